import { idOf, locate } from "@shorebook/calc/internal";
import { itemsOf, member, same, updateAt } from "../document/json.ts";
import { casesHolding, joinCases, leaveCases } from "../document/references.ts";
import { describe } from "../document/wording.ts";
import { isAlong, type Referee, type Trail, type Versions } from "./conflict.ts";
import { identityOf } from "./line-up.ts";
import { mapVersions } from "./merge-values.ts";

/** A trail into a load case's list of loads, as the trail to the load itself. */
export function fromLoads(trail: Trail): Trail {
  return trail[0] === "loadCases" ? trail.slice(2) : trail;
}

/**
 * Removing a load also takes it out of its cases, so it clashes with the other side's editing that load or
 * putting it in a case. Each such clash is settled here as one conflict, by making the losing side agree:
 * a load that is kept must be back in its cases, or it would quietly stop acting.
 */
export function settleRemovedLoads(documents: Versions, referee: Referee): Versions {
  const settled = { ...documents };
  itemsOf(member(documents.base, "loads")).forEach((load, index) => {
    const id = idOf(load);
    if (id === undefined) return;
    const isIt = (item: unknown): boolean => idOf(item) === id;
    const loads = mapVersions(documents, (document) => itemsOf(member(document, "loads")).find(isIt));
    if ((loads.mine === undefined) === (loads.theirs === undefined)) return;

    const [keeper, remover] =
      loads.mine === undefined ? (["theirs", "mine"] as const) : (["mine", "theirs"] as const);
    const formerCases = casesHolding(documents.base, id);
    const newlyUsed = casesHolding(documents[keeper], id).some((caseId) => !formerCases.includes(caseId));
    const trail = ["loads", identityOf(id)];
    // Its factor in a case goes with it, so being at work there holds the load too.
    const held = keeper === "mine" && referee.held.some((other) => isAlong(trail, fromLoads(other)));
    if (!newlyUsed && !held && same(load, loads[keeper])) return;

    const { field } = locate(documents.base, `loads.${index}`);
    const kept = describe(field, loads[keeper], referee.words) + (newlyUsed ? ", put in a load case" : "");
    const place = { trail, path: "loads", label: referee.words.loadName(id), field };
    const texts = keeper === "mine" ? { MINE: kept, THEIRS: "removed" } : { MINE: "removed", THEIRS: kept };
    if ((referee.decide(place, loads, texts) === "MINE") === (keeper === "mine")) {
      const restored = updateAt(settled[remover], "loads", (items) =>
        itemsOf(items).toSpliced(index, 0, load),
      );
      settled[remover] = joinCases(restored, id, documents.base);
    } else {
      const without = updateAt(settled[keeper], "loads", (items) =>
        itemsOf(items).filter((item) => !isIt(item)),
      );
      settled[keeper] = leaveCases(without, (other) => other === id);
    }
  });
  return settled;
}
