import { canonicalJson } from "@shorebook/audit";
import { type Design as DesignDocument, parseDesign } from "@shorebook/calc";
import { mergeDesigns } from "@shorebook/changes";
import type { Design, Revision } from "@shorebook/database";
import { authorizeDesign, authorizeRevision } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { Refusal, refusal, type UserError } from "../../platform/refusal.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { readStoredDocument } from "../stored-content/content.ts";
import { type Draft, originOf, readDraft, readDraftVersion, writeDraft } from "./draft-store.ts";
import { type FieldOf, validDocument, withinDocument } from "./valid-document.ts";

export interface Edit {
  document: unknown;
  fieldOf: FieldOf;
}

/** Makes an edit in the draft as it was at `baseVersion`, and merges that with what others have saved since. */
export async function editDraft(
  change: Change,
  { designId, baseVersion }: { designId: string; baseVersion?: number | null },
  edit: (base: DesignDocument) => Edit,
): Promise<{ draft: string }> {
  const design = await authorizeDesign(change, designId, "edit");
  const draft = await readDraft(change.tx, designId);
  const behind = baseVersion != null && baseVersion !== draft.version;
  const base = behind ? await readDraftVersion(change.tx, designId, baseVersion) : draft.document;
  if (!base) {
    throw refusal(
      "INVALID",
      "baseVersion",
      `The draft has no version ${baseVersion}. It is at version ${draft.version}.`,
    );
  }
  const { document, fieldOf } = edit(base);
  const mine = validDocument(document, fieldOf);
  await saveDraft(change, design, draft, behind ? merge(base, mine, draft, fieldOf) : mine);
  return { draft: draft.id };
}

function merge(base: DesignDocument, mine: DesignDocument, draft: Draft, fieldOf: FieldOf): DesignDocument {
  const refuse = (errors: Omit<UserError, "code">[]): Refusal =>
    new Refusal(
      errors.map((error) => ({ code: "CONFLICT", ...error })),
      { draft: draft.id },
    );
  const { document, conflicts } = mergeDesigns(base, mine, draft.document);
  if (conflicts.length > 0) {
    throw refuse(
      conflicts.map((conflict) => ({
        field: fieldOf(conflict.path),
        message: `${conflict.label}: you have ${conflict.mineText}, but someone else has saved ${conflict.theirsText}. Choose one.`,
        conflict,
      })),
    );
  }
  const merged = parseDesign(document);
  if (merged.ok) return merged.design;
  throw refuse(
    merged.errors.map(({ path, message }) => ({
      field: fieldOf(path),
      message: `This does not fit with what someone else has saved. ${message}`,
    })),
  );
}

export function updateDraft(
  change: Change,
  input: { designId: string; baseVersion: number; document: unknown },
): Promise<{ draft: string }> {
  return editDraft(change, input, () => ({ document: input.document, fieldOf: withinDocument }));
}

/** For a change that takes the draft whole, and so must be made by someone who has seen its latest version. */
export function requireVersion(draft: Pick<Draft, "id" | "version">, seen: number, field: string): void {
  if (draft.version === seen) return;
  const message = `The draft is at version ${draft.version}, not ${seen}. Look at what it holds now, then try again.`;
  throw new Refusal([{ code: "CONFLICT", field, message }], { draft: draft.id });
}

export async function restoreDraft(
  change: Change,
  input: { revisionId: string; baseVersion: number },
): Promise<{ draft: string }> {
  const revision = await authorizeRevision(change, input.revisionId, "edit");
  const { id, design } = revision;
  const draft = await readDraft(change.tx, design.id);
  requireVersion(draft, input.baseVersion, "baseVersion");
  const document = validDocument(await readStoredDocument(change.tx, id), () => "revisionId");
  await saveDraft(change, design, draft, document, revision);
  return { draft: draft.id };
}

/** A save that changes nothing leaves no version and no event, so a retry is harmless. */
async function saveDraft(
  { tx, actor }: Change,
  design: Design,
  draft: Draft,
  document: DesignDocument,
  restored?: Revision,
): Promise<void> {
  if (canonicalJson(document) === canonicalJson(draft.document)) return;
  const origin = restored && originOf(restored);
  const version = await writeDraft(
    tx,
    { designId: design.id, document, authorId: actor.userId, origin },
    draft,
  );
  const before = { version: draft.version, document: draft.document };
  const event = { trailId: design.projectId, designId: design.id, actor, subject: design, before };
  await recordEvent(
    tx,
    restored
      ? { ...event, type: "DRAFT_RESTORED", after: { version, document, revisionNumber: restored.number } }
      : { ...event, type: "DRAFT_UPDATED", after: { version, document } },
  );
}
