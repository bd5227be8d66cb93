import {
  type CaseResults,
  type Check,
  describeSafetyFactor,
  describeVerdict,
  type Design,
  formatCheck,
  formatNumber,
  formatQuantity,
  formatUtilization,
  nameOf,
  type Quantity,
  type Results,
  supportExtreme,
  unitLabel,
  type UnitSystem,
  wallExtremes,
  type WallResults,
  withUnit,
} from "@shorebook/calc";
import { textTable } from "../terminal/text-table.ts";

/** Past this many loads, a column for each would not fit a terminal. */
const MOST_LOAD_COLUMNS = 6;

function figure(value: number | null): string {
  return value === null ? "-" : formatNumber(value);
}

function pressure(value: number, units: UnitSystem): string {
  return value.toFixed(units === "US" ? 1 : 2);
}

function describeCase({ loads = [], units, soil }: Design, loadCase: CaseResults): string {
  const { name, station, thrust, thrustDepth, points, thrustAlongWall } = loadCase;
  const held = points[0]?.loads ?? [];
  const shown = held.length > MOST_LOAD_COLUMNS ? [] : held;
  const loadNames = shown.map(({ id }) => nameOf(loads.find((load) => load.id === id) ?? { id }));
  const rows = points.map((point) => [
    formatNumber(point.depth),
    ...point.loads.slice(0, shown.length).map((load) => pressure(load.pressure, units)),
    `${point.minimumGoverns ? "min " : ""}${pressure(point.surcharge, units)}`,
    ...(soil ? [point.soil, point.water, point.total] : [point.total]).map((value) => pressure(value, units)),
  ]);
  const header = [`Depth, ${unitLabel("length", units)}`, ...loadNames, "Surcharge"];
  const place = thrustAlongWall.length > 0 ? `, at station ${formatQuantity(station, "length", units)}` : "";
  return [
    `Load case: ${name}${place}. Pressures in ${unitLabel("pressure", units)}.`,
    textTable([...header, ...(soil ? ["Soil", "Water"] : []), "Total"], rows),
    `Thrust ${formatQuantity(thrust, "forcePerLength", units)}, at a depth of ${formatQuantity(thrustDepth, "length", units)}.`,
  ].join("\n");
}

function describeEnvelope({ cases, envelope, units }: Results): string[] {
  const addsNothing = envelope.points.every(({ total }, index) => total === cases[0]?.points[index]?.total);
  if (addsNothing && cases.length < 2) return [];
  const rows = envelope.points.map(({ depth, total, caseId, station }) => [
    formatNumber(depth),
    pressure(total, units),
    cases.find(({ id }) => id === caseId)?.name ?? caseId,
    formatNumber(station),
  ]);
  const [length, stress] = [unitLabel("length", units), unitLabel("pressure", units)];
  return [
    `Envelope\n${textTable([`Depth, ${length}`, `Total, ${stress}`, "Case", `Station, ${length}`], rows)}`,
  ];
}

function describePipes({ pipes, units }: Results): string[] {
  if (pipes.length === 0) return [];
  const header = [
    "Pipe",
    "Condition",
    "Earth",
    "Fluid",
    "Surface",
    "Bedding factor",
    "D-load",
    "Lowest class",
  ];
  const rows = pipes.map((pipe) => [
    pipe.name,
    pipe.condition.toLowerCase().replace("_", " "),
    ...[pipe.earthLoad, pipe.fluidLoad, pipe.surfaceLoad, pipe.beddingFactor, pipe.requiredDLoad].map(figure),
    pipe.lowestClass ?? "-",
  ]);
  const title = `Pipes. Loads in ${unitLabel("forcePerLength", units)}, the required D-load in ${unitLabel("dLoad", units)}.`;
  return [`${title}\n${textTable(header, rows)}`];
}

function describeWall(design: Design, wall: WallResults): string {
  const perPile = wall.basis === "PER_PILE";
  const force = perPile ? "force" : "forcePerLength";
  const title = (text: string, quantity: Quantity): string => `${text}, ${unitLabel(quantity, design.units)}`;
  const supports = design.supports ?? [];
  const header = [
    "Stage",
    title("Embedment", "length"),
    title("Moment", perPile ? "moment" : "momentPerLength"),
    title("Shear", force),
    ...supports.map((support) => title(nameOf(support), force)),
  ];
  const rows = [...wall.stages, wall].map((stage) => [
    stage.title,
    ...[stage.requiredEmbedment, stage.maxMoment, stage.maxShear].map(figure),
    ...supports.map(({ id }) =>
      figure(stage.supports.find((load) => load.id === id)?.horizontalLoad ?? null),
    ),
  ]);
  const { embedment, moment, shear } = wallExtremes(wall);
  const worst = [embedment, moment, shear, ...supports.map(({ id }) => supportExtreme(wall, id))];
  if (wall.stages.length > 0)
    rows.push(["Worst stage (embedment below the final cut)", ...worst.map(({ value }) => figure(value))]);
  return `Wall, ${perPile ? "per pile" : "per unit length"}\n${textTable(header, rows)}`;
}

function describeNumbers(check: Check): string {
  const factors = describeSafetyFactor(check);
  if (factors !== null) return `${factors}.`;
  const { demand, capacity } = formatCheck(check);
  if (demand === null) return "";
  const amount = (figure: string): string => withUnit(figure, check.unit);
  return capacity === null ? `Needs ${amount(demand)}.` : `${amount(demand)} against ${amount(capacity)}.`;
}

function describeCheck(check: Check): string {
  const { title, status, utilization, reason, stage } = check;
  const share =
    utilization === null || status === "NOT_CHECKED" ? "" : `Utilization ${formatUtilization(utilization)}.`;
  return [
    `${status.replace("_", " ").padEnd(11)}  ${title}${stage ? ` (${stage})` : ""}.`,
    describeNumbers(check),
    share,
    reason,
  ]
    .filter(Boolean)
    .join(" ");
}

function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [[title, ...lines.map((line) => `  ${line}`)].join("\n")];
}

/** The results for a person at a terminal, ending in the verdict. */
export function describeResults(design: Design, results: Results): string {
  return [
    `${results.units} units, engine ${results.engine}`,
    ...results.cases.map((loadCase) => describeCase(design, loadCase)),
    ...describeEnvelope(results),
    ...describePipes(results),
    ...(results.wall ? [describeWall(design, results.wall)] : []),
    ...section("Not checked here", results.notChecked),
    ...section(
      "Warnings",
      results.warnings.map(({ message }) => message),
    ),
    ...section("Checks", results.checks.map(describeCheck)),
    `Verdict\n  ${describeVerdict(results)}.`,
  ].join("\n\n");
}
