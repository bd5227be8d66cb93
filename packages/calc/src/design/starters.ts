import { type Load, type LoadKind, loadSchema, modelOf } from "../loads/load.ts";
import type { UnitSystem } from "../units/units.ts";
import { convertField } from "./convert-design.ts";
import { type Design, DESIGN_FORMAT } from "./design.ts";
import { locate } from "./locate.ts";
import { type Pipe, pipeSchema } from "../analyses/pipe/inputs.ts";
import { type Layer, layerSchema } from "../site/soil.ts";
import { type Wall, wallSchema } from "../analyses/wall/model/inputs.ts";

// Typical parts for a form to start from. They are written in US units.

const INSTALLATIONS = {
  TRENCH: { kind: "TRENCH", width: 5, backfill: "ORDINARY_CLAY" },
  EMBANKMENT: { kind: "EMBANKMENT", projectionRatio: 0.7 },
} as const;

const WALLS = {
  SHEET_PILE: { kind: "SHEET_PILE" },
  SOLDIER_PILE: { kind: "SOLDIER_PILE", spacing: 8, width: 2 },
} as const;

/** The part at `path` of a US document, in `units`. Converted numbers are rounded as an engineer would choose them. */
function inUnits(document: object, path: string, units: UnitSystem): unknown {
  const { field, value } = locate(document, path);
  if (units === "US") return value;
  const round = (_key: string, item: unknown): unknown =>
    typeof item === "number" ? Number(item.toPrecision(2)) : item;
  return JSON.parse(JSON.stringify(convertField(field, value, "US", units), round));
}

export function emptyDesign(units: UnitSystem): Design {
  return { format: DESIGN_FORMAT, units, excavation: { depth: units === "US" ? 15 : 4.5 }, loads: [] };
}

export function starterLoad(kind: LoadKind, id: string, units: UnitSystem): Load {
  return loadSchema.parse(inUnits({ loads: [{ id, ...modelOf(kind).starter }] }, "loads.0", units));
}

export function starterLayer(units: UnitSystem): Layer {
  return layerSchema.parse(
    inUnits(
      { soil: { layers: [{ thickness: 20, unitWeight: 120, frictionAngle: 30 }] } },
      "soil.layers.0",
      units,
    ),
  );
}

/** It has no bedding and no strength, because those are the engineer's to give. */
export function starterPipe(
  id: string,
  units: UnitSystem,
  kind: Pipe["installation"]["kind"] = "TRENCH",
): Pipe {
  const pipe = { id, insideDiameter: 36, cover: 5, unitWeight: 120, installation: INSTALLATIONS[kind] };
  return pipeSchema.parse(inUnits({ pipes: [pipe] }, "pipes.0", units));
}

export function starterInstallation(
  kind: Pipe["installation"]["kind"],
  units: UnitSystem,
): Pipe["installation"] {
  return starterPipe("pipe", units, kind).installation;
}

export function starterWall(kind: Wall["kind"], units: UnitSystem): Wall {
  return wallSchema.parse(inUnits({ wall: WALLS[kind] }, "wall", units));
}

/** `prefix-1`, `prefix-2` and so on: the first that is not taken. */
export function freshId(prefix: string, takenIds: Iterable<string>): string {
  const taken = new Set(takenIds);
  let count = 1;
  while (taken.has(`${prefix}-${count}`)) count += 1;
  return `${prefix}-${count}`;
}
