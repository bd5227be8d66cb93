import {
  describeSafetyFactor,
  type Design,
  nameOf,
  type Quantity,
  type Results,
  type StageExtreme,
  unitLabel,
  VERDICT_NAMES,
  verdictOf,
  wallExtremes,
  type WallResults,
} from "@shorebook/calc";
import { checksOfPipe, CONDITIONS, METHODS, STATUSES, wallQuantities } from "../../wording/results.ts";
import { headingOf, type Table, tableOf, type Value } from "./table.ts";

type Heading = (label: string, quantity: Quantity) => string;
type CaseName = (id: string | null) => string | null;

function pressureTables(
  design: Design,
  { cases, envelope }: Results,
  heading: Heading,
  caseName: CaseName,
): Table[] {
  const loads = design.loads ?? [];
  const columnOf = new Map(loads.map(({ id }, index) => [id, index]));
  const pressures = tableOf(
    "Pressures",
    cases.flatMap(({ name, points }) => points.map((point) => ({ name, ...point }))),
    [
      ["Case", ({ name }) => name],
      [heading("Depth", "length"), ({ depth }) => depth],
      [heading("Total", "pressure"), ({ total }) => total],
      [heading("Soil", "pressure"), ({ soil }) => soil],
      [heading("Water", "pressure"), ({ water }) => water],
      [heading("Surcharge", "pressure"), ({ surcharge }) => surcharge],
      ["Minimum governs", ({ minimumGoverns }) => (minimumGoverns ? "yes" : "no")],
    ],
  );
  pressures.headings.push(...loads.map((load) => heading(nameOf(load), "pressure")));
  cases
    .flatMap(({ points }) => points)
    .forEach((point, row) => {
      const cells = new Array<Value>(loads.length).fill(null);
      for (const { id, pressure } of point.loads) cells[columnOf.get(id) ?? 0] = pressure;
      pressures.rows[row]?.push(...cells);
    });
  return [
    tableOf("Cases", cases, [
      ["Case", ({ name }) => name],
      [heading("Station", "length"), ({ station }) => station],
      [heading("Thrust", "forcePerLength"), ({ thrust }) => thrust],
      [heading("Depth of thrust", "length"), ({ thrustDepth }) => thrustDepth],
      [heading("From surcharge", "forcePerLength"), ({ surchargeThrust }) => surchargeThrust],
      [heading("From soil", "forcePerLength"), ({ soilThrust }) => soilThrust],
      [heading("From water", "forcePerLength"), ({ waterThrust }) => waterThrust],
    ]),
    tableOf("Envelope", envelope.points, [
      [heading("Depth", "length"), ({ depth }) => depth],
      [heading("Total", "pressure"), ({ total }) => total],
      ["Case", ({ caseId }) => caseName(caseId)],
      [heading("Station", "length"), ({ station }) => station],
    ]),
    pressures,
  ];
}

function wallTables(
  design: Design,
  wall: WallResults,
  results: Results,
  heading: Heading,
  caseName: CaseName,
): Table[] {
  const { force, moment, modulus, basis } = wallQuantities(wall);
  const stages = [...wall.stages, wall];
  const supports = stages.flatMap(({ title, supports }) =>
    supports.map((support) => ({ title, ...support })),
  );
  const points = stages.flatMap(({ title, diagrams }) =>
    diagrams.flatMap(({ caseId, points }) => points.map((point) => ({ title, caseId, ...point }))),
  );
  const extremes = wallExtremes(wall);
  const totals: [string, Quantity, StageExtreme][] = [
    ["Required length, all stages", "length", { ...extremes.embedment, value: wall.requiredLength }],
    [
      `Required section modulus, ${basis}`,
      modulus,
      { ...extremes.moment, value: wall.requiredSectionModulus },
    ],
    ["Required embedment below the final cut", "length", extremes.embedment],
    [`Greatest moment, ${basis}`, moment, extremes.moment],
    [`Greatest shear, ${basis}`, force, extremes.shear],
    ["Greatest deflection", "smallLength", extremes.deflection],
  ];
  return [
    tableOf("Wall", totals, [
      ["Result", ([label]) => label],
      ["Value", ([, , { value }]) => value],
      ["Unit", ([, quantity]) => unitLabel(quantity, results.units)],
      [
        "Governing stage",
        ([, , { value, stage }]) => (value === null && stage.noEquilibrium === null ? null : stage.title),
      ],
      ["No equilibrium", ([, , { value, stage }]) => (value === null ? stage.noEquilibrium : null)],
    ]),
    tableOf("Wall stages", stages, [
      ["Stage", ({ title }) => title],
      [heading("Cut", "length"), ({ cutDepth }) => cutDepth],
      ["Method", ({ method }) => METHODS[method]],
      [heading("Required embedment", "length"), ({ requiredEmbedment }) => requiredEmbedment],
      ["Case for embedment", ({ governing }) => caseName(governing.embedment)],
      [heading(`Moment ${basis}`, moment), ({ maxMoment }) => maxMoment],
      [heading("Depth of moment", "length"), ({ maxMomentDepth }) => maxMomentDepth],
      ["Case for moment", ({ governing }) => caseName(governing.moment)],
      [heading(`Shear ${basis}`, force), ({ maxShear }) => maxShear],
      ["Case for shear", ({ governing }) => caseName(governing.shear)],
      [heading("Deflection", "smallLength"), ({ maxDeflection }) => maxDeflection],
      ["Case for deflection", ({ governing }) => caseName(governing.deflection)],
      ["Fixity", ({ fixity }) => fixity],
      ["No equilibrium", ({ noEquilibrium }) => noEquilibrium],
    ]),
    tableOf("Support loads", supports, [
      ["Stage", ({ title }) => title],
      ["Support", ({ id }) => nameOf(design.supports?.find((support) => support.id === id) ?? { id })],
      [heading("Depth", "length"), ({ depth }) => depth],
      [heading(`Horizontal ${basis}`, force), ({ horizontalLoad }) => horizontalLoad],
      [heading("On the wale", "forcePerLength"), ({ loadPerLength }) => loadPerLength],
      [heading("Horizontal per support", "force"), ({ anchorLoad }) => anchorLoad],
      [heading("Along the support", "force"), ({ inclinedLoad }) => inclinedLoad],
      [heading("Vertical", "force"), ({ verticalLoad }) => verticalLoad],
      ["Case", ({ caseId }) => caseName(caseId)],
    ]),
    tableOf("Wall diagrams", points, [
      ["Stage", ({ title }) => title],
      ["Case", ({ caseId }) => caseName(caseId)],
      [heading("Depth", "length"), ({ depth }) => depth],
      [heading("Net pressure", "pressure"), ({ netPressure }) => netPressure],
      [heading("Shear", force), ({ shear }) => shear],
      [heading("Moment", moment), (point) => point.moment],
      [heading("Deflection", "smallLength"), ({ deflection }) => deflection],
    ]),
  ];
}

/** The results as they are stored, with no rounding. Tables with no rows are left out. */
export function resultTables(design: Design, results: Results): Table[] {
  const heading: Heading = (label, quantity) => headingOf(label, quantity, results.units);
  const caseName: CaseName = (id) =>
    id === null
      ? null
      : nameOf(
          [...results.cases, ...(design.loadCases ?? [])].find((loadCase) => loadCase.id === id) ?? { id },
        );
  const remarks = [
    ...results.warnings.map(({ message }) => ["Warning", message] as const),
    ...results.notChecked.map((text) => ["Not checked", text] as const),
  ];
  return [
    tableOf("Checks", results.checks, [
      ["Check", ({ title }) => title],
      ["Status", ({ status }) => STATUSES[status]],
      ["Demand", ({ demand }) => demand],
      ["Capacity", ({ capacity }) => capacity],
      ["Unit", ({ unit }) => unit],
      ["Utilization", ({ status, utilization }) => (status === "NOT_CHECKED" ? null : utilization)],
      ["Case", ({ caseId }) => caseName(caseId)],
      ["Stage", ({ stage }) => stage],
      ["Reason", ({ reason }) => reason],
      ["Safety factor", describeSafetyFactor],
    ]),
    ...pressureTables(design, results, heading, caseName),
    tableOf("Pipe loads", results.pipes, [
      ["Pipe", ({ name }) => name],
      ["Condition", ({ condition }) => CONDITIONS[condition]],
      ["Coefficient", ({ coefficient }) => coefficient],
      [heading("Earth load", "forcePerLength"), ({ earthLoad }) => earthLoad],
      [heading("Fluid load", "forcePerLength"), ({ fluidLoad }) => fluidLoad],
      [heading("Surface load", "forcePerLength"), ({ surfaceLoad }) => surfaceLoad],
      [heading("Total load", "forcePerLength"), ({ totalLoad }) => totalLoad],
      ["Bedding factor", ({ beddingFactor }) => beddingFactor],
      [heading("Required D-load", "dLoad"), ({ requiredDLoad }) => requiredDLoad],
      [heading("Capacity", "dLoad"), ({ capacity }) => capacity],
      ["Utilization", ({ utilization }) => utilization],
      ["Lowest class", ({ lowestClass }) => lowestClass],
      [heading("Total load before", "forcePerLength"), ({ before }) => before.totalLoad],
      ["Utilization before", ({ before }) => before.utilization],
      ["Case", ({ caseId }) => caseName(caseId)],
      [heading("Station", "length"), ({ station }) => station],
      ["Verdict", ({ id }) => VERDICT_NAMES[verdictOf({ checks: checksOfPipe(results, id) })]],
    ]),
    ...(results.wall ? wallTables(design, results.wall, results, heading, caseName) : []),
    tableOf("Remarks", remarks, [
      ["Kind", ([kind]) => kind],
      ["Remark", ([, text]) => text],
    ]),
  ].filter(({ rows }) => rows.length > 0);
}
