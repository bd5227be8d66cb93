import {
  type Checkpoint,
  EXPORT_FORMAT,
  type ExportedRevision,
  keyFingerprint,
  publicKeyPem,
  signCheckpoint,
} from "@shorebook/audit";
import type { PrismaClient } from "@shorebook/database";
import type { Services } from "../../platform/services.ts";
import { readTrail, type TrailRecords } from "./read-trail.ts";

async function* withTexts(
  prisma: PrismaClient,
  revisions: TrailRecords["revisions"],
): AsyncGenerator<ExportedRevision> {
  for (const revision of revisions) {
    const content = await prisma.revisionContent.findUnique({ where: { revisionId: revision.id } });
    yield { ...revision, text: content?.text ?? "" };
  }
}

async function* listMember(
  name: string,
  items: Iterable<object> | AsyncIterable<object>,
): AsyncGenerator<string> {
  yield `,\n"${name}": [`;
  let separator = "\n";
  for await (const item of items) {
    yield separator + JSON.stringify(item);
    separator = ",\n";
  }
  yield "\n]";
}

/**
 * A project's export file in pieces, one record a line, so that its size does not bear on memory.
 * The caller has checked access. Records go out as they are stored: damage is for the verifier to name.
 */
export async function* exportProject(
  { database: { prisma }, signingKey }: Pick<Services, "database" | "signingKey">,
  projectId: string,
): AsyncGenerator<string> {
  const { name } = await prisma.project.findUniqueOrThrow({ where: { id: projectId } });
  const { end, events, revisions, decisions } = await readTrail(prisma, projectId);
  const checkpoint: Checkpoint = {
    format: EXPORT_FORMAT,
    project: { id: projectId, name },
    length: end.length,
    head: end.head,
    at: new Date().toISOString(),
    keyFingerprint: keyFingerprint(signingKey),
  };
  const signature = signCheckpoint(checkpoint, signingKey);
  const heading = { format: EXPORT_FORMAT, checkpoint, signature, publicKey: publicKeyPem(signingKey) };
  const members = Object.entries(heading).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  yield `{\n${members.join(",\n")}`;
  yield* listMember("decisions", decisions);
  yield* listMember("events", events);
  yield* listMember("revisions", withTexts(prisma, revisions));
  yield "\n}\n";
}
