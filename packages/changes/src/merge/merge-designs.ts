import { DESIGN_FIELDS } from "@shorebook/calc";
import { isRecord } from "@shorebook/calc/internal";
import { type JsonObject, member, same } from "../document/json.ts";
import { vocabularyOf } from "../document/wording.ts";
import { inCommonUnits, unitsOf } from "./common-units.ts";
import { type Choices, type Conflict, Referee, type Trail, type Versions } from "./conflict.ts";
import { mergeValue } from "./merge-values.ts";
import { settleRemovedLoads } from "./removed-loads.ts";

export interface Merge {
  /** Not validated: two valid edits can contradict each other. At each open conflict it holds mine. */
  document: JsonObject;
  conflicts: Conflict[];
}

function mergeWhole(
  versions: Versions,
  choices: Choices,
  held: readonly Trail[],
): { document: unknown; conflicts: Conflict[] } {
  if (same(versions.base, versions.theirs)) return { document: versions.mine, conflicts: [] };
  if ((held.length === 0 && same(versions.base, versions.mine)) || same(versions.mine, versions.theirs))
    return { document: versions.theirs, conflicts: [] };

  const common = inCommonUnits(versions);
  const { base, mine, theirs } = common ?? versions;
  const referee = new Referee(vocabularyOf(unitsOf(mine) ?? "US", mine, theirs, base), choices, held);
  const top = { trail: [], path: "", label: DESIGN_FIELDS.label, field: DESIGN_FIELDS };
  if (common !== undefined)
    return {
      document: mergeValue(top, settleRemovedLoads(common, referee), referee),
      conflicts: referee.open,
    };

  const whole = (document: unknown): string =>
    `the whole design, in ${String(member(document, "units"))} units`;
  const place = { ...top, path: "units", label: "Units, changed without converting the numbers" };
  const document = referee.pick(place, versions, { MINE: whole(mine), THEIRS: whole(theirs) });
  return { document, conflicts: referee.open };
}

export function mergeHolding(versions: Versions, choices: Choices, held: readonly Trail[]): Merge {
  const { document, conflicts } = mergeWhole(versions, choices, held);
  return { document: isRecord(document) ? document : {}, conflicts };
}

/**
 * Merges two edits of one design, by id and field. The documents need not be valid, since one may be half
 * typed. To settle the conflicts, call it again with a choice for each.
 */
export function mergeDesigns(base: object, mine: object, theirs: object, choices: Choices = {}): Merge {
  return mergeHolding({ base, mine, theirs }, choices, []);
}
