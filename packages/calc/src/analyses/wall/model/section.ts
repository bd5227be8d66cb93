import { fromCoherent, fromUS, toCoherent } from "../../../units/units.ts";
import { type Wall, WALL_DEFAULTS } from "./inputs.ts";
import type { WallModel } from "./model.ts";

/** A steel section with its defaults applied, in the units that it is typed in. No force in the wall depends on it. */
export interface Section {
  sectionModulus: number | undefined;
  momentOfInertia: number | undefined;
  shearArea: number | undefined;
  yieldStrength: number;
  elasticModulus: number;
  bendingRatio: number;
  shearRatio: number;
}

export function sectionOf({ units }: WallModel, given: Wall["section"] = {}): Section {
  return {
    sectionModulus: given.sectionModulus,
    momentOfInertia: given.momentOfInertia,
    shearArea: given.shearArea,
    yieldStrength: given.yieldStrength ?? fromUS(WALL_DEFAULTS.yieldStrength, "steelStress", units),
    elasticModulus: given.elasticModulus ?? fromUS(WALL_DEFAULTS.elasticModulus, "steelStress", units),
    bendingRatio: given.bendingRatio ?? WALL_DEFAULTS.bendingRatio,
    shearRatio: given.shearRatio ?? WALL_DEFAULTS.shearRatio,
  };
}

/** Turns EI·y into y, in inches or millimetres. Null without EI·y, or without a moment of inertia. */
export function deflectionWith(model: WallModel, section: Section, timesEI: number | null): number | null {
  const { units, quantities } = model;
  const { elasticModulus, momentOfInertia } = section;
  if (timesEI === null || momentOfInertia === undefined) return null;
  const stiffness =
    toCoherent(elasticModulus, "steelStress", units) * toCoherent(momentOfInertia, quantities.inertia, units);
  return fromCoherent(timesEI / stiffness, "smallLength", units);
}
