import type { Design } from "@shorebook/calc";
import { catchUp, type Choices, type OpenConflict, sameDocument } from "@shorebook/changes";
import type { Work } from "../../workspace/editor/editor-store.ts";
import { isDesign } from "../../workspace/editor/paths.ts";
import type { Draft } from "./draft.ts";

export interface Intake {
  design: Design;
  /** What `design` now differs from by the user's own edits. It is the incoming draft once no conflict is left. */
  base: Draft;
  /** The paths of unread text that a choice has given up. */
  givenUp: string[];
  conflicts: OpenConflict[];
}

type Desk = Work & { cursor: string | undefined };

const AS_A_WHOLE = { path: "", mine: null, theirs: null, held: [] };

/** For two edits that are each sound but have no sound merge, as when each removes one of the last two layers. */
const WHOLE_DESIGN: OpenConflict = {
  ...AS_A_WHOLE,
  key: "whole design",
  label: "The two sets of edits cannot be combined",
  mineText: "the whole design as you have it",
  theirsText: "the whole design as they saved it",
};

/** A restored revision is meant to be the whole draft, so older edits go on top of it only by choice. */
function restoreConflict(
  base: Draft,
  { design, unread }: Work,
  { restore }: Draft,
): OpenConflict | undefined {
  if (!restore || restore.version <= Math.max(base.version, base.restore?.version ?? 0)) return undefined;
  if (sameDocument(design, base.design) && Object.keys(unread).length === 0) return undefined;
  return {
    ...AS_A_WHOLE,
    key: "restore",
    label: `Revision ${restore.revisionNumber} was restored while you had unsaved edits`,
    mineText: "my edits on top of it",
    theirsText: "the draft without my edits",
  };
}

/** What the user sees in a field is its unread text, and not the value behind it. */
function asTyped(conflict: OpenConflict, { unread }: Work): OpenConflict {
  const text = conflict.held.map((path) => (path === conflict.path ? unread[path] : undefined)).find(Boolean);
  return text === undefined ? conflict : { ...conflict, mineText: `“${text}”` };
}

/** Brings a later draft into the editor, as far as it leaves the user's edits and cursor alone. */
export function takeIn(base: Draft, desk: Desk, incoming: Draft, choices: Choices): Intake {
  const typedAt = Object.keys(desk.unread);
  const waitFor = (conflict: OpenConflict): Intake => ({
    design: desk.design,
    base,
    givenUp: [],
    conflicts: [conflict],
  });
  const allTheirs = { design: incoming.design, base: incoming, givenUp: typedAt, conflicts: [] };

  const restored = restoreConflict(base, desk, incoming);
  if (restored && choices[restored.key] === "THEIRS") return allTheirs;
  if (restored && choices[restored.key] === undefined) return waitFor(restored);

  const versions = { base: base.design, mine: desk.design, theirs: incoming.design };
  const held = [...new Set([desk.cursor ?? [], typedAt].flat())];
  const { document, base: ground, conflicts } = catchUp(versions, held, choices);
  if (!isDesign(document) || !isDesign(ground)) {
    const side = choices[WHOLE_DESIGN.key];
    if (side === undefined) return { ...waitFor(WHOLE_DESIGN), base: { ...base, restore: incoming.restore } };
    return side === "THEIRS"
      ? allTheirs
      : { design: desk.design, base: incoming, givenUp: [], conflicts: [] };
  }

  const asked = Object.values(choices).includes("THEIRS") ? catchUp(versions, held).conflicts : [];
  const givenUp = asked.flatMap(({ key, held }) => (choices[key] === "THEIRS" ? held : []));
  return {
    design: document,
    base:
      conflicts.length === 0
        ? incoming
        : { version: base.version, design: ground, restore: incoming.restore },
    givenUp: givenUp.filter((path) => typedAt.includes(path)),
    conflicts: conflicts.map((conflict) => asTyped(conflict, desk)),
  };
}
