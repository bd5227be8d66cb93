import type { WallModel } from "../model/model.ts";

/** A cut in plan. `width` is the shorter side, and a trench's `length` is Infinity. */
export interface CutPlan {
  width: number;
  length: number;
}

/** Undefined where the design gives no width. */
export function cutPlanOf({ design }: WallModel): CutPlan | undefined {
  const { width: across, length: along = Infinity } = design.excavation ?? {};
  if (across === undefined) return undefined;
  return { width: Math.min(across, along), length: Math.max(across, along) };
}
