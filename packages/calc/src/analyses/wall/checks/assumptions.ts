// What the wall's methods take for granted. Each function says why that is not so, or gives undefined.
import { nameOf } from "../../../fields/names.ts";
import type { Support } from "../model/inputs.ts";
import type { Check } from "../../../results/results.ts";
import { takesClayEnvelope } from "../../../soil/clay.ts";
import { isSurelyReached } from "../../../soil/soil-column.ts";
import { formatQuantity } from "../../../units/format.ts";
import type { Solution, SolvedWall } from "../solve/solve.ts";
import { holdsAt, isToe } from "../solution/toe.ts";

/** The soil's pressure must take in the slope that is drawn. */
export function whyNoPressure({ model, final }: SolvedWall): string | undefined {
  const { backslope = 0, state } = model.column.soil;
  if (backslope <= 0) return undefined;
  const exposed = model.column.strata.filter(({ top }) => top < model.cutDepth);
  if (final.stage.earth.apparent && exposed.some(takesClayEnvelope))
    return "The envelope for clay takes no account of the backslope. Enter the slope as a stockpile instead.";
  const sliding = model.column.strata.find(
    (stratum) => backslope > stratum.layer.frictionAngle && isSurelyReached(model.design, stratum),
  );
  if (!sliding) return undefined;
  const remedy =
    state === "AT_REST"
      ? "Flatten it, or enter it as a stockpile"
      : "Enter it as a stockpile or, if the given Ka allows for the real slope, remove it";
  return `The backslope has no end, and is steeper than the friction angle of ${sliding.name}, so it could not stand. ${remedy}.`;
}

/** The supports whose load reverses in a solution. */
export function pulledSupports({ stage, supportLoads }: Solution): Support[] {
  const noise = 1e-9 * Math.max(...supportLoads.map(Math.abs));
  return stage.supports.filter((_, index) => (supportLoads[index] ?? 0) < -noise);
}

/** Every support must be pushed: a strut cannot pull, and an anchor goes slack. */
export function whyNoSupport(solutions: readonly Solution[]): string | undefined {
  for (const solution of solutions) {
    const [pulled] = pulledSupports(solution);
    if (pulled)
      return `The analysis has ${nameOf(pulled)} pull on the wall (${solution.stage.title}), which it cannot do. Space the supports more evenly.`;
  }
  return undefined;
}

/** The forces in the wall and its supports are those of a wall whose toe is held. */
export function whyNoToe({ model }: SolvedWall, solutions: readonly Solution[]): string | undefined {
  const { wall, cutDepth, units } = model;
  const opening = "This figure assumes that the ground holds the wall's toe";
  const tip = cutDepth + (wall.embedment ?? Infinity);
  let needed = 0;
  for (const { stage, working } of solutions) {
    if (!isToe(working) || (Number.isFinite(tip) && !holdsAt(stage, working, tip)))
      return `${opening}, and it does not (${stage.title}). See the embedment check.`;
    needed = Math.max(needed, stage.cutDepth + working.embedment);
  }
  if (needed <= tip * (1 + 1e-9)) return undefined;
  const length = formatQuantity(needed - cutDepth, "length", units);
  return `${opening}, which takes ${length} of embedment with no safety factor. With less, the real figure can be greater. Lengthen the wall.`;
}

/** The passive pressure in front of the wall needs a floor that the water does not lift. */
export function whyNoFloor(waterChecks: readonly Check[]): string | undefined {
  const lifted = waterChecks.some(({ status, capacity }) => status === "FAIL" && (capacity ?? 0) < 1);
  return lifted
    ? "This figure assumes that the floor of the cut resists the wall, and the water would lift that floor. See the uplift and piping checks."
    : undefined;
}
