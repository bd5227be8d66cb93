import type { Design } from "@shorebook/database";
import { authorizeDesign } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { newId } from "../../platform/ids.ts";
import { checkText } from "../../platform/input-rules.ts";
import { refusal } from "../../platform/refusal.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { draftIdOf, readDraftVersion } from "../designs/draft-store.ts";
import { findDesign } from "../designs/nodes.ts";
import { requireVersion } from "../designs/update-draft.ts";
import { invalidDesign } from "../designs/valid-document.ts";
import { findProject } from "../projects/nodes.ts";
import { turnOf } from "../results/run-task.ts";
import type { Frozen } from "../results/tasks.ts";
import { setCurrentRevision } from "./set-status.ts";

export const MESSAGE_LENGTH = 5000;

interface Input {
  designId: string;
  draftVersion: number;
  message?: string | null;
}

/** Calculates the version asked for. It gives nothing where `createRevision` is about to refuse, and to say why. */
export async function freezeDraft(
  context: Context,
  { designId, draftVersion }: Input,
): Promise<Frozen | undefined> {
  const design = await findDesign(context, designId);
  const project = design && (await findProject(context, design.projectId));
  if (!project || !(await context.access()).can("edit", project)) return undefined;
  const document = await readDraftVersion(context.prisma, designId, draftVersion);
  if (!document) return undefined;
  const frozen = await context.workers.run(turnOf(context), "freeze", document);
  if (!frozen.ok) throw invalidDesign(frozen.errors, () => "designId");
  return frozen.value;
}

export async function createRevision(
  change: Change,
  input: Input,
  frozen: Frozen | undefined,
): Promise<{ revision: string }> {
  const design = await authorizeDesign(change, input.designId, "edit");
  const message = checkText("message", input.message ?? "", MESSAGE_LENGTH);
  const { version } = await change.tx.draft.findUniqueOrThrow({
    where: { designId: design.id },
    select: { version: true },
  });
  requireVersion({ id: draftIdOf(design.id), version }, input.draftVersion, "draftVersion");
  if (!frozen)
    throw refusal(
      "CONFLICT",
      "draftVersion",
      "The design changed while the revision was being issued. Try again.",
    );
  return { revision: await storeRevision(change, design, { message, draftVersion: version }, frozen) };
}

/** The project's trail is locked, so the next number is free and leaves no gap. */
export async function storeRevision(
  { tx, actor }: Pick<Change, "tx" | "actor">,
  { id: designId, projectId, name }: Design,
  { message, draftVersion }: { message: string; draftVersion: number },
  { text, overview, hash, engine, checks }: Frozen,
): Promise<string> {
  const latest = await tx.revision.findFirst({ where: { designId }, orderBy: { number: "desc" } });
  const [id, number] = [newId("revision"), (latest?.number ?? 0) + 1];
  const { at } = await recordEvent(tx, {
    trailId: projectId,
    designId,
    actor,
    type: "REVISION_CREATED",
    subject: { id, name },
    after: { number, hash, message, draftVersion },
  });
  await tx.revision.createMany({
    data: {
      id,
      designId,
      projectId,
      number,
      message,
      draftVersion,
      engine,
      hash,
      issuedById: actor.userId,
      issuedAt: at,
    },
  });
  await tx.revisionContent.createMany({ data: { revisionId: id, text, overview } });
  await tx.revisionState.createMany({ data: { revisionId: id, status: "ISSUED" } });
  // As JSON, because Prisma writes only sixteen digits of a number and the rows must equal the results.
  const rows = checks.map((check, position) => ({ ...check, revisionId: id, checkId: check.id, position }));
  await tx.$executeRaw`
    INSERT INTO "RevisionCheck"
    SELECT * FROM json_populate_recordset(NULL::"RevisionCheck", ${JSON.stringify(rows)}::json)`;
  await setCurrentRevision(tx, designId, "LATEST", id);
  return id;
}
