import { nameOf } from "../../../fields/names.ts";
import { check } from "../../../results/check.ts";
import type { Check } from "../../../results/results.ts";
import { anchorLoads } from "../model/anchor-loads.ts";
import type { Support, WallDesign } from "../model/inputs.ts";
import { anchorSpacing } from "../model/model.ts";
import { governing, type Measure, supportLoad } from "../solution/governing.ts";
import type { SolvedWall } from "../solution/solution.ts";
import { inclinedLoadSteps } from "../steps/anchor-steps.ts";
import { WALL_STANDS } from "./assumptions.ts";
import { comparedForce } from "./comparison.ts";
import type { WallCheck } from "./wall-check.ts";

function titleOf(support: Support): string {
  return `${nameOf(support)}: support load`;
}

/** A capacity is given to be checked, and without a wall there is no load to check it against. */
export function supportChecksWithoutWall({ supports = [], units }: WallDesign): Check[] {
  return supports.flatMap(({ capacity, ...support }) =>
    capacity === undefined
      ? []
      : check(units, {
          id: `wall:${supportCheck.key}:${support.id}`,
          title: titleOf(support),
          subject: "SUPPORT",
          subjectId: support.id,
          quantity: "force",
          demand: null,
          capacity,
          reason: "Add a wall: a support's load comes from the wall's analysis.",
        }),
  );
}

function checkOf({ model, solutions }: SolvedWall, support: Support): Check {
  const greatest = governing(solutions, supportLoad(support));
  const { inclinedLoad } = anchorLoads(model, support, greatest.value);
  const wanted = [
    ...(anchorSpacing(model.wall, support) === undefined ? ["a spacing"] : []),
    ...(support.capacity === undefined ? ["a capacity"] : []),
  ];
  return comparedForce(model, greatest, {
    key: `${supportCheck.key}:${support.id}`,
    supportId: support.id,
    title: titleOf(support),
    quantity: "force",
    // A reversed load has its own warning, and must not pass by its sign alone.
    demand: inclinedLoad === null ? null : Math.abs(inclinedLoad),
    capacity: support.capacity ?? null,
    missing: `Give ${nameOf(support)} ${wanted.join(" and ")}.`,
    steps: inclinedLoadSteps(model, support, greatest.value),
  });
}

/** The load along one strut or anchor of each level, at its worst stage, against what it may carry. */
export const supportCheck: WallCheck = {
  key: "support",
  // The least load shows whether it reverses.
  follows: ({ supports }) =>
    supports.map(supportLoad).flatMap((load): Measure[] => [load, (solution) => -load(solution)]),
  assumes: WALL_STANDS,
  make: (solved) => (solved.model.design.supports ?? []).map((support) => checkOf(solved, support)),
};
