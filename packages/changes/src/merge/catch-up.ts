import { DESIGN_LISTS, isRecord } from "@shorebook/calc/internal";
import { idAt, stepInto } from "../document/address.ts";
import { itemsOf, type JsonObject } from "../document/json.ts";
import { joinCases, leaveCases } from "../document/references.ts";
import { inCommonUnits, unitsOf } from "./common-units.ts";
import { type Choices, type Conflict, isAlong, type Trail, trailOfKey, type Versions } from "./conflict.ts";
import { identityOf, idInIdentity, lineUp } from "./line-up.ts";
import { mergeHolding } from "./merge-designs.ts";
import { fromLoads } from "./removed-loads.ts";

export interface OpenConflict extends Conflict {
  /** Those of the held paths that it is about. */
  held: string[];
}

export interface CatchUp {
  /** Mine with their edits in it, but for the open conflicts. Not validated. */
  document: JsonObject;
  /**
   * What to merge against from here on: theirs, but with the old values at the open conflicts. What has been
   * taken in or settled is thus common ground, and is not asked again.
   */
  base: JsonObject;
  conflicts: OpenConflict[];
}

const UNITS_KEY = JSON.stringify(["units"]);
/** The trails to the lists whose items need no id, with `*` for any item on the way. */
const LISTS_BY_PLACE = DESIGN_LISTS.filter(([, { identity }]) => identity === "place").map(([pattern]) =>
  pattern.split("."),
);

/** Where the merge comes across a path of mine. */
function trailOf(path: string, versions: Versions): Trail {
  let { base, mine } = versions;
  return path.split(".").map((step) => {
    const [id, next] = [idAt(step), stepInto(mine, step)];
    const rows = Array.isArray(mine) ? lineUp({ base: itemsOf(base), mine, theirs: [] }).rows : [];
    const row = rows.find((other) => other.mine === next);
    [base, mine] = [row ? row.base : stepInto(base, step), next];
    return row?.identity ?? (id === undefined ? step : identityOf(id));
  });
}

/** Their switch of units changes what every number that is being typed would mean. */
function unitsConflict(versions: Versions, held: readonly string[]): OpenConflict | undefined {
  const [base, mine, theirs] = [unitsOf(versions.base), unitsOf(versions.mine), unitsOf(versions.theirs)];
  if (held.length === 0 || mine !== base || theirs === base) return undefined;
  const texts = { mineText: `${mine} units`, theirsText: `${theirs} units` };
  return { key: UNITS_KEY, path: "units", label: "Units", mine, theirs, ...texts, held: [...held] };
}

/** Theirs without whatever is still in dispute. */
function commonGround({ base, theirs }: Versions, conflicts: Conflict[]): unknown {
  if (conflicts.length === 0) return theirs;
  const trails = conflicts.map(({ key }) => trailOfKey(key));
  const { document } = mergeHolding({ base, mine: base, theirs }, {}, trails);
  // A load's place in the cases is part of the dispute over whether it stays.
  return conflicts.reduce<unknown>((ground, { key, mine }) => {
    const [list, identity = "", ...below] = trailOfKey(key);
    const id = list === "loads" && below.length === 0 && mine === null ? idInIdentity(identity) : undefined;
    if (id === undefined) return ground;
    const without = leaveCases(ground, (other) => other === id);
    return joinCases(without, id, base);
  }, document);
}

/** For each conflict in a list whose items need no id, the key of that list. */
function listsAround(conflicts: Conflict[]): string[] {
  return conflicts.flatMap(({ key }) => {
    const trail = trailOfKey(key);
    const list = LISTS_BY_PLACE.find((steps) =>
      steps.every((step, index) => step === "*" || step === trail[index]),
    );
    return list ? JSON.stringify(trail.slice(0, list.length)) : [];
  });
}

/**
 * Items without ids are matched by likeness, so those of a merged list may pair off otherwise than they did,
 * and an open conflict would pass for settled. Such lists are chosen between whole.
 */
function listsLosingConflicts(versions: Versions, choices: Choices): Trail[] {
  const { document, conflicts } = mergeHolding(versions, choices, []);
  const before = listsAround(conflicts);
  if (before.length === 0) return [];
  const next = { base: commonGround(versions, conflicts), mine: document, theirs: versions.theirs };
  const after = listsAround(mergeHolding(next, {}, []).conflicts);
  const count = (lists: string[], list: string): number => lists.filter((other) => other === list).length;
  return [...new Set(before)].filter((list) => count(after, list) !== count(before, list)).map(trailOfKey);
}

const objectFrom = (value: unknown): JsonObject => (isRecord(value) ? value : {});

/**
 * Takes someone else's edits into a design that is being worked on. `held` are the paths or addresses in mine
 * where the user is at work: a change there, or the removal of what they are in, is a conflict even where the
 * user has changed nothing.
 */
export function catchUp(versions: Versions<object>, held: readonly string[], choices: Choices = {}): CatchUp {
  const units = unitsConflict(versions, held);
  const side = choices[UNITS_KEY];
  if (units && !side)
    return { document: objectFrom(versions.mine), base: objectFrom(versions.base), conflicts: [units] };
  // With the base in their units, it is mine that has switched, and so the merge comes out in my units.
  const rebased = units && side === "MINE" ? inCommonUnits(versions)?.base : undefined;
  const compared = { ...versions, base: rebased ?? versions.base };

  const trails = held.map((path) => trailOf(path, compared));
  const wholes = listsLosingConflicts(compared, choices);
  const { document, conflicts } = mergeHolding(compared, choices, [...trails, ...wholes]);
  const isAbout = (key: string, trail: Trail = []): boolean =>
    [trail, fromLoads(trail)].some((other) => isAlong(trailOfKey(key), other));
  return {
    document,
    base: objectFrom(commonGround(compared, conflicts)),
    conflicts: conflicts.map((conflict) => ({
      ...conflict,
      held: held.filter((_, index) => isAbout(conflict.key, trails[index])),
    })),
  };
}
