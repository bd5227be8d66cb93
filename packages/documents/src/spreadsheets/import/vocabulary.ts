import type { ChoiceField } from "@shorebook/calc";
import { type Column, inputColumns } from "./columns.ts";
import { standIns } from "./stand-ins.ts";
import type { TableName } from "./table-import.ts";

/** Text with its case, accents, spaces and punctuation gone, for matching. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

const UNIT_WEIGHT = "γ, gamma, unit wt, density, bulk density, wet density, total density, ρ, rho";

/** What else engineers call each column, besides its label and its key. The first to claim a heading gets it. */
const HEADINGS: Record<TableName, Record<string, string>> = {
  loads: {
    name: "load name, load, label, description, item",
    kind: "load type, load kind, type of load",
    pressure: "q, surcharge, surcharge pressure, bearing pressure, uniform load",
    intensity: "line load, load per length",
    force: "p, point load, concentrated load",
    from: "start, starts, near edge, near, x1, from x, start distance",
    to: "end, ends, far edge, far, x2, to x, end distance",
    setback: "offset, distance, distance from wall, x",
    station: "sta, chainage",
    stationFrom: "station start, start station",
    stationTo: "station end, end station",
    coefficient: "k",
    depth: "footing depth",
    impact: "impact factor",
    unitWeight: UNIT_WEIGHT,
    sideSlope: "slope",
    magnitude: "load, value, load value",
    unit: "units",
    padWidth: "pad size, pad, mat width, mat size",
    padLength: "mat length",
  },
  layers: {
    name: "layer name, layer, soil, soil type, stratum, material, description",
    thickness: "layer thickness, h, t",
    unitWeight: `${UNIT_WEIGHT}, γt, γ unsat, γ total, γ bulk, γm, total unit weight, moist unit weight, bulk unit weight, wet unit weight`,
    saturatedUnitWeight: "γ sat, gamma sat, sat unit weight, sat unit wt, saturated density, ρ sat",
    frictionAngle: "φ, phi, friction, angle of friction, internal friction angle, angle of internal friction",
    cohesion: "c",
    behaviour: "behavior, behaves as, soil behaviour, soil behavior",
    undrainedStrength: "su, cu, undrained shear strength",
    waterContent: "w, moisture content, moisture, mc",
    wallFriction: "δ, delta, wall friction angle",
    top: "top depth, depth to top, from, depth from",
    bottom: "bottom depth, depth to bottom, base, to, depth to",
  },
  pipes: {
    name: "pipe name, pipe, label, description",
    insideDiameter:
      "diameter, dia, size, pipe size, pipe diameter, inner diameter, internal diameter, inside dia, id",
    wallThickness: "wall, thickness",
    cover: "depth of cover, cover depth, existing cover",
    unitWeight: `${UNIT_WEIGHT}, soil unit weight, soil density`,
    "installation.kind": "type, kind, installation type",
    "installation.width": "width, bd",
    "installation.backfill": "backfill type",
    "installation.projectionRatio": "projection",
    "installation.settlementRatio": "rsd",
    "newFill.height": "new fill, fill, fill height",
    "newFill.unitWeight": "fill unit weight",
    bedding: "bedding class, bedding type",
    strengthClass: "class, pipe class",
    safetyFactor: "factor of safety, fs",
    includeFluid: "fluid",
    setback: "offset, distance from wall",
  },
};

/** Columns that hold no input, and are left out with a note. */
const COMMENTARY =
  /^(notes?|comments?|remarks?|description|soil|soiltype|material|source|references?|ref|no|nr|row|index|unnamed\d*|uscs)$/;

export function isCommentary(heading: string): boolean {
  return heading === "#" || COMMENTARY.test(fold(heading));
}

/** A column that a file may have, with every heading that it goes by: first its own, then others. */
export interface KnownColumn extends Column {
  ownNames: string[];
  otherNames: string[];
}

export function knownColumns(table: TableName): KnownColumn[] {
  const columns = inputColumns(table);
  return [...columns, ...standIns(table)].map((column) => ({
    ...column,
    ownNames: [column.label, column.key].map(fold),
    otherNames: HEADINGS[table][column.key]?.split(",").map(fold) ?? [],
  }));
}

/** The fields that a column of a file can be matched to. */
export function columnsOf(table: TableName): Pick<Column, "key" | "label" | "required">[] {
  return knownColumns(table).map(({ key, label, required }) => ({ key, label, required }));
}

const CHOICES: Record<string, string> = {
  POINT: "concentrated, outrigger, outriggers, crane outrigger, outrigger pad",
  CLAY: "cohesive",
  SAND: "cohesionless, granular",
  TRUCK: "hs20",
  AREA: "rectangle, rectangular, mat",
  STOCKPILE: "spoil, spoil pile",
  RAILROAD: "rail, railway, e80, cooper e80",
  EMBANKMENT: "positive projecting, positive projection",
  SAND_AND_GRAVEL: "sand gravel",
  CLASS_A: "a",
  CLASS_B: "b",
  CLASS_C: "c",
  CLASS_D: "d",
  I: "1, class 1",
  II: "2, class 2",
  III: "3, class 3",
  IV: "4, class 4",
  V: "5, class 5",
};

/** The choice that a cell names, by its value, its label or a common word for it. */
export function matchChoice({ choices }: ChoiceField, text: string): string | undefined {
  const typed = fold(text).replace(/(?<=.)(load|surcharge)$/, "");
  return choices.find(({ value, label }) =>
    [value, label, label.replace(/\(.*/, ""), ...(CHOICES[value]?.split(",") ?? [])].some(
      (name) => fold(name) === typed,
    ),
  )?.value;
}
