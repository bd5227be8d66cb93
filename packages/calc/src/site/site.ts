import type { Vertex } from "../numerics/polyline.ts";
import { radians } from "../units/units.ts";
import type { GroundLine } from "./ground-line.ts";
import type { SiteDesign } from "./site-design.ts";
import { type PlacedLayer, placeLayers } from "./strata.ts";

/** The ground and the water on one side of the wall. */
export interface Side {
  ground: GroundLine;
  /** Infinity without water. */
  waterDepth: number;
}

/**
 * Where the ground, its layers and its water are, with the cut at one depth: what is calculated, and what is drawn.
 * Depths are below the top of the wall, in the design's units. How the soil behaves is in `soil/`.
 */
export interface Site {
  /** 0 without an excavation. */
  cutDepth: number;
  /** Infinity where it is not given. */
  cutWidth: number;
  behind: Side;
  front: Side;
  /** From the top down, and level across both sides. The first takes in any ground above the wall. None without soil. */
  strata: PlacedLayer[];
}

/** The height of the water on one side above a depth. */
export function headAt({ waterDepth }: Side, depth: number): number {
  return Math.max(depth - waterDepth, 0);
}

/** The floor of the cut, and the far side where it has one. */
function floorOf(cutDepth: number, cutWidth: number): GroundLine {
  const farSide: Vertex[] = [
    [cutWidth, -cutDepth],
    [cutWidth, 0],
  ];
  return { vertices: [[0, -cutDepth], ...(Number.isFinite(cutWidth) ? farSide : [])], grade: 0 };
}

/** The water in a cut that is pumped just dry: at its floor, unless the water table is lower still. */
function pumpedDepth(cutDepth: number, behind: Side): number {
  return Math.max(cutDepth, behind.waterDepth);
}

/** The site with the cut at its full depth. A backslope starts at the wall, so there is none without an excavation. */
export function resolveSite({ excavation, soil }: Pick<SiteDesign, "excavation" | "soil">): Site {
  const { depth: cutDepth = 0, width: cutWidth = Infinity } = excavation ?? {};
  const { layers = [], backslope = 0, waterDepth = Infinity, frontWaterDepth } = soil ?? {};
  const behind: Side = {
    ground: { vertices: [[0, 0]], grade: excavation ? Math.tan(radians(backslope)) : 0 },
    waterDepth,
  };
  const front: Side = {
    ground: floorOf(cutDepth, cutWidth),
    waterDepth: frontWaterDepth ?? pumpedDepth(cutDepth, behind),
  };
  return { cutDepth, cutWidth, behind, front, strata: placeLayers(layers) };
}

/**
 * The finished site as it stood on the way down. Pumping is taken to follow the dig: water drawn down early would
 * lend a stage passive resistance that it may not have.
 */
export function dugTo(finished: Site, cutDepth: number): Site {
  const { cutWidth, behind, front } = finished;
  const waterDepth = Math.min(front.waterDepth, pumpedDepth(cutDepth, behind));
  return { ...finished, cutDepth, front: { ground: floorOf(cutDepth, cutWidth), waterDepth } };
}
