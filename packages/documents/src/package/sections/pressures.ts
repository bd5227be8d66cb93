import { type CaseResults, peakOf, type PressurePoint } from "@shorebook/calc";
import { envelopeDiagram, surchargeDiagram, thrustAlongWallDiagram, totalDiagram } from "@shorebook/drawing";
import { steps, stepsOrLast, workedInFull } from "../parts/steps.ts";
import { figureOf, type Subject } from "../parts/subject.ts";
import { tabulated } from "../parts/table-depths.ts";
import {
  aside,
  type Block,
  chapter,
  type ColumnOf,
  figure,
  FULL_WIDTH,
  section,
  table,
  topic,
  whenAny,
  words,
} from "../typeset/blocks.ts";

/** How many loads fit beside the totals, and how many in a table of their own. */
const LOADS_ACROSS = { besideTotals: 5, alone: 11 };
/** From the total pressure to the depth of the thrust. */
const CLOSING_STEPS = 4;

function depthColumn({ numbers }: Subject): ColumnOf<{ depth: number }> {
  return { ...numbers("Depth", "length", () => null), cell: ({ depth }) => figureOf(depth, 5) };
}

/** Depths at which a diagram bends. */
function keyDepthsOf({ design, results }: Subject): number[] {
  return [
    results.minimum?.depth,
    design.soil?.waterDepth,
    design.soil?.frontWaterDepth,
    peakOf(results)?.depth,
  ].filter((depth) => depth !== undefined);
}

function pressureTables(subject: Subject, { points }: CaseResults, itemised: boolean): Block[] {
  const { numbers, loadNumber, design, results, amount } = subject;
  const peak = points.reduce((best, point) => (point.total >= best.total ? point : best));
  const rows = tabulated(points, [...keyDepthsOf(subject), peak.depth]);
  const loads = itemised
    ? peak.loads.map(({ id }, place) =>
        numbers<PressurePoint>(loadNumber(id), "pressure", (point) => point.loads[place]?.pressure ?? null),
      )
    : [];
  const beside = loads.length <= LOADS_ACROSS.besideTotals ? loads : [];
  const apart: Block[] = [];
  for (let first = beside.length; first < loads.length; first += LOADS_ACROSS.alone) {
    apart.push(table(rows, [depthColumn(subject), ...loads.slice(first, first + LOADS_ACROSS.alone)]));
  }
  const notes = [
    itemised
      ? "Each load's pressure includes its impact and its factor."
      : "Each load's pressure is in the results spreadsheet.",
    rows.some(({ minimumGoverns }) => minimumGoverns) &&
      `* The minimum surcharge of ${amount(results.minimum?.pressure ?? null, "pressure")} governs.`,
    rows.some(({ depth }, index) => depth === rows[index - 1]?.depth) &&
      "A depth that is listed twice is a step: just above it, then just below.",
  ];
  return [
    topic("Pressures"),
    aside(notes.filter(Boolean).join(" ")),
    table<PressurePoint>(rows, [
      depthColumn(subject),
      ...beside,
      {
        ...numbers("Surcharge", "pressure", () => null),
        cell: (point) => (point.minimumGoverns ? "*" : "") + figureOf(point.surcharge),
      },
      numbers("Soil", "pressure", ({ soil }) => (design.soil ? soil : null)),
      numbers("Water", "pressure", ({ water }) => (points.some((point) => point.water !== 0) ? water : null)),
      {
        ...numbers("Total", "pressure", () => null),
        cell: ({ total }) => ({ text: figureOf(total), tone: "strong" }),
      },
    ]),
    ...apart,
  ];
}

function caseBlocks(subject: Subject, loadCase: CaseResults, inFull: boolean): Block[] {
  const { design, results, amount } = subject;
  const { name, station, thrustAlongWall } = loadCase;
  const size = { width: design.soil ? FULL_WIDTH / 2 : FULL_WIDTH, height: 270 };
  const where = thrustAlongWall.length > 0 ? `, at station ${amount(station, "length")}` : "";
  return [
    section(`Case: ${name}`),
    figure(
      `${name}${where}.`,
      surchargeDiagram(design, results, loadCase, size),
      design.soil && totalDiagram(loadCase, results.units, size),
    ),
    ...(inFull && where
      ? [
          figure(
            `${name}: the thrust at other stations.`,
            thrustAlongWallDiagram(loadCase, results.units, { width: FULL_WIDTH, height: 150 }),
          ),
        ]
      : []),
    ...pressureTables(subject, loadCase, inFull),
    topic("Working"),
    aside(
      "The row with the greatest total pressure, then the thrust. Every other row follows from the same formulas at its own depth.",
    ),
    ...stepsOrLast(loadCase.steps, inFull, CLOSING_STEPS),
  ];
}

export function pressures(subject: Subject): Block[] {
  const { results, numbers, caseName } = subject;
  const { cases, envelope, soilSteps } = results;
  if (cases.length === 0) return [];
  const inFull = workedInFull(cases.toSorted((a, b) => b.thrust - a.thrust));
  const alongWall = cases.some(({ thrustAlongWall }) => thrustAlongWall.length > 0);
  return [
    chapter("Pressure on the wall", true),
    section("Envelope"),
    figure(
      "The greatest total pressure at each depth, over all cases and stations.",
      envelopeDiagram(results, { width: FULL_WIDTH, height: 270 }),
    ),
    table(tabulated(envelope.points, keyDepthsOf(subject)), [
      depthColumn(subject),
      numbers("Envelope", "pressure", ({ total }) => total),
      numbers("At station", "length", ({ station }) => (alongWall ? station : null)),
      words("Governing case", 1, ({ caseId }) => caseName(caseId)),
    ]),
    section("Thrust"),
    aside("The area of each case's diagram from the top of the wall to the cut, per unit length of wall."),
    table(cases, [
      words("Case", 1, ({ name }) => name),
      numbers("Station", "length", ({ station }) => (alongWall ? station : null)),
      numbers("Surcharge", "forcePerLength", ({ surchargeThrust }) => surchargeThrust),
      numbers("Soil", "forcePerLength", ({ soilThrust }) => soilThrust),
      numbers("Water", "forcePerLength", ({ waterThrust }) => waterThrust),
      numbers("Thrust", "forcePerLength", ({ thrust }) => thrust),
      numbers("At depth", "length", ({ thrustDepth }) => thrustDepth),
    ]),
    ...whenAny(soilSteps, section("Soil and water"), steps(soilSteps)),
    ...cases.flatMap((loadCase) => caseBlocks(subject, loadCase, inFull.has(loadCase))),
  ];
}
