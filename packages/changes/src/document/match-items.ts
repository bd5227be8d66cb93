import { idOf } from "@shorebook/calc/internal";
import { keysOf, member, same } from "./json.ts";

/** For each matched item of the later list, by its position, its position in the earlier one. */
export type Matches = Map<number, number>;

/** Two ids tell two items apart, whatever else they share. */
function mayMatch(a: unknown, b: unknown): boolean {
  return idOf(a) === undefined || idOf(b) === undefined;
}

function matchById(earlier: unknown[], later: unknown[]): Matches {
  const positions = new Map<string, number[]>();
  earlier.forEach((item, index) => {
    const id = idOf(item);
    if (id !== undefined) positions.set(id, [...(positions.get(id) ?? []), index]);
  });
  const matches: Matches = new Map();
  later.forEach((item, index) => {
    const id = idOf(item);
    const position = id === undefined ? undefined : positions.get(id)?.shift();
    if (position !== undefined) matches.set(index, position);
  });
  return matches;
}

/** An untouched item with no twin is itself, wherever it has moved to. */
function matchUntouched(earlier: unknown[], later: unknown[], matches: Matches): void {
  later.forEach((item, index) => {
    if (idOf(item) !== undefined) return;
    const twinsIn = (items: unknown[]): number[] =>
      items.flatMap((other, position) => (same(item, other) ? [position] : []));
    const [position, ...others] = twinsIn(earlier);
    if (position !== undefined && others.length === 0 && twinsIn(later).length === 1)
      matches.set(index, position);
  });
}

/** The share of their fields on which two items agree. */
function likeness(a: unknown, b: unknown): number {
  const keys = keysOf(a, b);
  return keys.filter((key) => same(member(a, key), member(b, key))).length / Math.max(keys.length, 1);
}

interface Alignment {
  score: number;
  last?: { from: number; to: number; previous: Alignment };
}

const NOTHING_ALIGNED: Alignment = { score: 0 };

/** Pairs off the rest in order, between the items already matched, so that the pairs are most alike. */
function matchAlike(earlier: unknown[], later: unknown[], matches: Matches): void {
  const taken = new Set(matches.values());
  if (taken.size === earlier.length || taken.size === later.length) return;
  const worth = (from: number, to: number): number => {
    if (matches.get(to) === from) return 2 * later.length;
    if (matches.has(to) || taken.has(from) || !mayMatch(earlier[from], later[to])) return -Infinity;
    // Even a wholly rewritten item is an edit of the one it stands in for; a tie goes to the nearer place.
    return 0.01 + likeness(earlier[from], later[to]) - 1e-6 * Math.abs(from - to);
  };

  let row: Alignment[] = [];
  for (let from = 0; from < earlier.length; from++) {
    const above = row;
    row = [];
    for (let to = 0; to < later.length; to++) {
      const previous = above[to - 1] ?? NOTHING_ALIGNED;
      const paired = { score: previous.score + worth(from, to), last: { from, to, previous } };
      const options = [above[to] ?? NOTHING_ALIGNED, row[to - 1] ?? NOTHING_ALIGNED, paired];
      row.push(options.reduce((best, option) => (option.score > best.score ? option : best)));
    }
  }
  for (let pair = row.at(-1)?.last; pair; pair = pair.previous.last) matches.set(pair.to, pair.from);
}

/** Which items of two versions of a list are the same thing. Likeness decides for those with no id. */
export function matchItems(earlier: unknown[], later: unknown[]): Matches {
  const matches = matchById(earlier, later);
  matchUntouched(earlier, later, matches);
  matchAlike(earlier, later, matches);
  return matches;
}
