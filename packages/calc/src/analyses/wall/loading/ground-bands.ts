import { pairs, sortedUnique } from "../../../numerics/polyline.ts";
import { LEAST_COHESIVE_COEFFICIENT, usesCohesion } from "../../../soil/active-pressure.ts";
import type { SoilColumn, Stratum } from "../../../soil/soil-column.ts";
import { waterUnitWeight } from "../../../units/units.ts";
import { type Piece, straight } from "../beam/piece.ts";
import { passiveWidth, type WallModel } from "../model/model.ts";
import type { Stage } from "../model/stages.ts";

/** A stretch of wall over which the pressures of the soil and the water are straight. */
export interface Band {
  top: number;
  bottom: number;
  stratum: Stratum;
  /** The width that every pressure but the passive acts on. */
  width: number;
  passiveWidth: number;
  /** Behind less in front. */
  water: Piece;
  /** With the wall moving towards the excavation: active behind it and passive in front. */
  active: Piece;
  passive: Piece;
  /** With the toe moving back: passive behind it and active in front. Nothing above the cut. */
  passiveBehind: Piece;
  activeInFront: Piece;
}

/** Depths closer than this share of the cut differ only by rounding error. */
export const SAME_DEPTH = 1e-9;

export function activeFrom(column: SoilColumn, stratum: Stratum, stress: number): number {
  const k = stratum.driving.value;
  if (!usesCohesion(column, stratum)) return k * stress;
  return Math.max(LEAST_COHESIVE_COEFFICIENT * stress, k * stress - 2 * stratum.cohesion * Math.sqrt(k));
}

export function passiveFrom({ passive, cohesion }: Stratum, stress: number): number {
  return passive.value * stress + 2 * cohesion * Math.sqrt(passive.value);
}

/** The vertical effective stress in front of the wall. */
export function stressInFront({ earth, cutDepth }: Stage, depth: number): number {
  return earth.column.effectiveStress(depth, cutDepth, earth.site.front.waterDepth);
}

/** Where, on either side of the wall, a cohesive soil's active pressure rises off its floor. */
function cohesionBends(stage: Stage, top: number, bottom: number): number[] {
  const { column } = stage.earth;
  const stratum = column.stratumAt((top + bottom) / 2);
  const k = stratum.driving.value;
  if (top < stage.cutDepth || !usesCohesion(column, stratum) || k <= LEAST_COHESIVE_COEFFICIENT) return [];
  const stress = (2 * stratum.cohesion * Math.sqrt(k)) / (k - LEAST_COHESIVE_COEFFICIENT);
  const sides = [
    [column.effectiveStress(top), column.effectiveStress(bottom)],
    [stressInFront(stage, top), stressInFront(stage, bottom)],
  ] as const;
  return sides
    .filter(([upper, lower]) => upper < stress && stress < lower)
    .map(([upper, lower]) => top + ((bottom - top) * (stress - upper)) / (lower - upper));
}

function bandDepths(stage: Stage): number[] {
  const { cutDepth, reach, supports, earth } = stage;
  const depths = [0, cutDepth, reach, ...supports.map(({ depth }) => depth)];
  const add = (depth: number): void => {
    if (depth < reach && depths.every((other) => Math.abs(other - depth) > SAME_DEPTH * cutDepth))
      depths.push(depth);
  };
  earth.breaks.forEach(add);
  for (const [top, bottom] of pairs(sortedUnique(depths))) cohesionBends(stage, top, bottom).forEach(add);
  return sortedUnique(depths);
}

/** From the top of the wall to the stage's reach. Each support, and the cut, is at the top of a band. */
export function groundBands({ wall, spacing, confined, units }: WallModel, stage: Stage): Band[] {
  const { earth, cutDepth } = stage;
  const { column } = earth;
  const rise = confined ? Math.max(earth.site.front.waterDepth - confined.headDepth, 0) : 0;
  const confinedExcess = waterUnitWeight(units) * rise;
  return pairs(bandDepths(stage)).map(([top, bottom]) => {
    const stratum = column.stratumAt((top + bottom) / 2);
    const line = (upper: number, lower: number): Piece => straight(top, bottom, upper, lower);
    const waterAt = top < cutDepth ? earth.water : earth.hydrostatic;
    const excess = confined && (top + bottom) / 2 > confined.from ? confinedExcess : 0;
    const water = line(waterAt(top) - excess, waterAt(bottom) - excess);
    const band = { top, bottom, stratum, water, passiveWidth: passiveWidth(wall, stratum) };
    if (top < cutDepth) {
      // The pressure may step at either end, so it is read inside them.
      const [upper, lower] = [earth.active((3 * top + bottom) / 4), earth.active((top + 3 * bottom) / 4)];
      const active = line((3 * upper - lower) / 2, (3 * lower - upper) / 2);
      const none = line(0, 0);
      return { ...band, width: spacing, active, passive: none, passiveBehind: none, activeInFront: none };
    }
    const behind = [column.effectiveStress(top), column.effectiveStress(bottom)] as const;
    const effective = (depth: number): number => Math.max(stressInFront(stage, depth) - excess, 0);
    const inFront = [effective(top), effective(bottom)] as const;
    const active = ([upper, lower]: typeof behind): Piece =>
      line(activeFrom(column, stratum, upper), activeFrom(column, stratum, lower));
    const passive = ([upper, lower]: typeof behind): Piece =>
      line(passiveFrom(stratum, upper), passiveFrom(stratum, lower));
    return {
      ...band,
      width: wall.kind === "SOLDIER_PILE" ? wall.width : 1,
      active: active(behind),
      passive: passive(inFront),
      passiveBehind: passive(behind),
      activeInFront: active(inFront),
    };
  });
}
