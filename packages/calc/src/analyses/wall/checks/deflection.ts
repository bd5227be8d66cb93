import { deflectionWith } from "../model/section.ts";
import { deflection, governing } from "../solution/governing.ts";
import { WALL_STANDS } from "./assumptions.ts";
import { compared, comparedForce } from "./comparison.ts";
import type { WallCheck } from "./wall-check.ts";

/** The greatest deflection of any stage, against the limit given. */
export const deflectionCheck: WallCheck = {
  key: "deflection",
  demandIs: "maxDeflection",
  follows: () => [deflection],
  assumes: WALL_STANDS,
  make({ model, solutions }, section) {
    const greatest = governing(solutions, deflection);
    const hasInertia = section.momentOfInertia !== undefined;
    const limit = model.wall.deflectionLimit ?? null;
    const wanted = [
      ...(hasInertia ? [] : ["the section's moment of inertia"]),
      ...(limit === null ? ["a deflection limit"] : []),
    ];
    const draft = {
      key: deflectionCheck.key,
      title: "Wall: deflection",
      quantity: "smallLength",
      demand: deflectionWith(model, section, greatest.value),
      capacity: limit,
      missing: `Give ${wanted.join(" and ")}.`,
    } as const;
    return [hasInertia ? comparedForce(model, greatest, draft) : compared(model, draft)];
  },
};
