import type { Pipe } from "../../analyses/pipe/inputs.ts";
import { type Design, DESIGN_FORMAT } from "../../design/design.ts";
import { ACPA, PIPE_SURCHARGE } from "../../results/sources.ts";
import type { PublishedCase, PublishedFigure } from "./published-case.ts";

const MOSER = "Moser, Buried Pipe Design";

function only(pipe: Pipe): Design {
  return { format: DESIGN_FORMAT, units: "US", pipes: [pipe] };
}

function earthLoad(value: number, percent: number): PublishedFigure {
  return { label: "Earth load", path: "pipes.0.earthLoad", value, unit: "lb/ft", percent };
}

function dLoad(value: number, percent: number): PublishedFigure {
  return { label: "Required D-load", path: "pipes.0.requiredDLoad", value, unit: "lb/ft/ft", percent };
}

const IN_TRENCH: Pipe = {
  id: "pipe",
  insideDiameter: 36,
  cover: 5,
  unitWeight: 120,
  installation: { kind: "TRENCH", width: 5, backfill: "ORDINARY_CLAY" },
};

const ON_ROCK: Pipe = {
  id: "pipe",
  insideDiameter: 60,
  wallThickness: 6,
  cover: 6,
  unitWeight: 120,
  installation: { kind: "EMBANKMENT", projectionRatio: 1, foundation: "UNYIELDING" },
};

const UNDER_FILL = [
  ["1a", IN_TRENCH, 10, "EXPECTED", "COMPLETE", 6300],
  ["1b", IN_TRENCH, 25, "EXPECTED", "INCOMPLETE", 11_400],
  ["1c", IN_TRENCH, 10, "NONE", "NO_SETTLEMENT", 7260],
  ["2a", ON_ROCK, 6, "EXPECTED", "COMPLETE", 12_960],
  ["2b", ON_ROCK, 24, "EXPECTED", "INCOMPLETE", 36_300],
  ["2c", ON_ROCK, 6, "NONE", "NO_SETTLEMENT", 11_580],
] as const;

/** r_sd·p, and the coefficient that its printed line gives at H/Bc = 10. */
const SPANGLER_LINES = [
  [0.1, 12.28],
  [0.3, 13.85],
  [0.5, 14.93],
  [0.7, 15.81],
  [1, 16.78],
] as const;

const BEDDED = [
  ["B", 1637],
  ["C", 2074],
  ["D", 2828],
] as const;

/** A 1,000 psf mat's width and length, and Cs·p·Bc with the printed Cs. */
const MATS = [
  [5, 15, 2100],
  [10, 12, 2960],
] as const;

export const PIPE_CASES: PublishedCase[] = [
  ...UNDER_FILL.map(([number, pipe, height, settlement, condition, load]) => ({
    title: `${pipe === ON_ROCK ? "Embankment" : "Trench"} under ${height} ft of new fill, ${settlement === "NONE" ? "without" : "with"} settlement`,
    source: `${PIPE_SURCHARGE}, Example ${number}`,
    design: only({ ...pipe, newFill: { height }, settlement }),
    figures: [{ label: "Condition", path: "pipes.0.condition", value: condition }, earthLoad(load, 1)],
  })),
  ...SPANGLER_LINES.map(([settlementRatio, value]) => ({
    title: `Incomplete projection, settlement ratio ${settlementRatio}`,
    source: `${MOSER}, Table 2.2`,
    design: only({
      ...ON_ROCK,
      cover: 60,
      installation: { kind: "EMBANKMENT", projectionRatio: 1, settlementRatio },
    }),
    figures: [{ label: "Load coefficient", path: "pipes.0.coefficient", value, percent: 1 }],
  })),
  ...BEDDED.map(([bedding, required]) => ({
    title: `A 15 in pipe on class ${bedding} bedding`,
    source: `${MOSER}, Example 3.1`,
    design: only({
      ...IN_TRENCH,
      insideDiameter: 15,
      cover: 14,
      installation: { kind: "TRENCH", width: 3, backfill: "SAND_AND_GRAVEL" },
      bedding: `CLASS_${bedding}`,
      safetyFactor: 1.5,
      includeFluid: false,
    }),
    figures: [earthLoad(2592, 1.5), dLoad(required, 1.5)],
  })),
  {
    title: "Type 1 standard installation",
    source: `${ACPA} (2000), Example 4-2`,
    note: "Seen only as a third party quotes it.",
    design: only({
      ...ON_ROCK,
      insideDiameter: 48,
      wallThickness: 5,
      cover: 35,
      bedding: "TYPE_1",
      includeFluid: false,
    }),
    figures: [
      earthLoad(27_791, 0.3),
      { label: "Bedding factor", path: "pipes.0.beddingFactor", value: 3.93, within: 0.01 },
      dLoad(1768, 0.3),
    ],
  },
  ...MATS.map(([width, length, value]): PublishedCase => ({
    title: `A ${width} by ${length} ft mat centred over a pipe`,
    source: `${MOSER}, Table 2.6`,
    design: {
      ...only({ ...ON_ROCK, insideDiameter: 40, wallThickness: 4, cover: 5, setback: 50 }),
      loads: [
        {
          id: "mat",
          kind: "AREA",
          pressure: 1000,
          from: 50 - width / 2,
          to: 50 + width / 2,
          stationFrom: 0,
          stationTo: length,
        },
      ],
    },
    figures: [{ label: "Surface load", path: "pipes.0.surfaceLoad", value, unit: "lb/ft", percent: 1 }],
  })),
];
