import { type Change, valueAfter } from "@shorebook/audit";
import type { AuditEvent } from "@shorebook/database";
import { z } from "zod";
import type { Context } from "../../toolkit/graphql/context.ts";
import { required, rowLoader } from "../../toolkit/graphql/loader.ts";
import { inputChanges } from "../../trail/list-changes.ts";
import { dataOf } from "../../trail/stored-event.ts";
import type { RunEnd } from "./list-events.ts";

const keyOf = (id: string | null, number: number): string => `${id} ${number}`;

function parseKey(key: string): [string, number] {
  const [id = "", number] = key.split(" ");
  return [id, Number(number)];
}

const loadEventAt = rowLoader(
  ({ prisma }, keys) =>
    prisma.auditEvent.findMany({
      where: { OR: keys.map(parseKey).map(([trailId, sequence]) => ({ trailId, sequence })) },
    }),
  ({ trailId, sequence }) => keyOf(trailId, sequence),
);

const loadDraftVersion = rowLoader(
  ({ prisma }, keys) =>
    prisma.draftVersion.findMany({
      where: { OR: keys.map(parseKey).map(([designId, version]) => ({ designId, version })) },
    }),
  ({ designId, version }) => keyOf(designId, version),
);

export async function firstOfRun(context: Context, last: RunEnd): Promise<AuditEvent> {
  if (last.firstSequence === last.sequence) return last;
  return required(loadEventAt(context, keyOf(last.trailId, last.firstSequence)));
}

/** The draft's versions before and after a run of edits. Each edit makes the next version. */
async function versionsAround(context: Context, last: RunEnd): Promise<[number, number]> {
  const versionOf = (event: AuditEvent): number => z.int().parse(valueAfter(dataOf(event), "version"));
  return [versionOf(await firstOfRun(context, last)) - 1, versionOf(last)];
}

export async function lengthOfRun(context: Context, last: RunEnd): Promise<number> {
  if (last.firstSequence === last.sequence) return 1;
  const [before, after] = await versionsAround(context, last);
  return after - before;
}

/** What a run changed in all: a value that was typed digit by digit shows once, and one put back does not show. */
export async function changesOfRun(context: Context, last: RunEnd): Promise<Change[]> {
  if (last.firstSequence === last.sequence) return dataOf(last).changes;
  const [before, after] = await Promise.all(
    (await versionsAround(context, last)).map(async (version): Promise<unknown> => {
      const { document } = await required(loadDraftVersion(context, keyOf(last.designId, version)));
      return JSON.parse(document);
    }),
  );
  return inputChanges(before, after);
}
