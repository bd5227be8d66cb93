import type { User } from "@shorebook/database";
import { ApiError } from "../../platform/api-error.ts";
import { newId } from "../../platform/ids.ts";
import { HEARTBEAT_MS } from "../../platform/live.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { required } from "../../toolkit/graphql/loader.ts";
import { findProject } from "../projects/nodes.ts";
import { requireDesign } from "./design-changes.ts";
import type { Source } from "./follow.ts";

const STALE_SECONDS = (3 * HEARTBEAT_MS) / 1000;

/** Room for the deepest address, which holds two ids, and short enough for an index. */
const LONGEST_FIELD = 700;

/**
 * A cursor is a presence whose id goes on, after this mark, to name its field. It lasts as long as its
 * subscription and never changes, so the triggers on coming and going tell every server copy of it.
 */
const AT = "@";

type Person = Pick<User, "id" | "name">;

export interface DraftCursor {
  user: Person;
  field: string;
}

interface Attendance<Answer> {
  id: string;
  /** Whether the caller is to be shown, or only watches. */
  isShown(projectId: string): Promise<boolean> | boolean;
  list(): Promise<Answer>;
}

/** Keeps the caller's presence up while subscribed, and sends the list whenever it differs. */
async function attend<Answer>(
  context: Context,
  designId: string,
  { id, isShown, list }: Attendance<Answer>,
): Promise<Source<Answer>> {
  await requireDesign(context, designId);
  const { prisma, caller, logger } = context;
  let lastSent: string | undefined;
  return {
    async read() {
      const { projectId } = await requireDesign(context, designId);
      if (caller.kind === "person" && (await isShown(projectId))) {
        await prisma.$executeRaw`
          INSERT INTO "Presence" (id, "designId", "userId", "seenAt")
          VALUES (${id}, ${designId}, ${caller.userId}, now())
          ON CONFLICT (id) DO UPDATE SET "seenAt" = now()`;
      }
      await prisma.$executeRaw`
        DELETE FROM "Presence"
        WHERE "designId" = ${designId} AND "seenAt" < now() - make_interval(secs => ${STALE_SECONDS})`;
      const answer = await list();
      const now = JSON.stringify(answer);
      const items = now === lastSent ? [] : [answer];
      lastSent = now;
      return { items, topics: [designId] };
    },
    async close() {
      await prisma.presence
        .deleteMany({ where: { id } })
        .catch((error: unknown) => logger.debug({ err: error }, "A presence was left to run out."));
    },
  };
}

/** Who has a design open. A person counts as present while subscribed; a token only watches. */
export function designPresence(context: Context, designId: string): Promise<Source<Person[]>> {
  return attend(context, designId, {
    id: newId("presence"),
    isShown: () => true,
    list: () =>
      context.prisma.user.findMany({
        where: { presences: { some: { designId } } },
        select: { id: true, name: true },
        orderBy: [{ name: "asc" }, { id: "asc" }],
      }),
  });
}

/** Who is in which of a draft's inputs. A person who may edit it is in `field` while subscribed. */
export function draftCursors(
  context: Context,
  designId: string,
  field: string | undefined,
): Promise<Source<DraftCursor[]>> {
  if (field !== undefined && (field === "" || field.length > LONGEST_FIELD))
    throw new ApiError(
      "INVALID",
      `The field must be an input's address, of 1 to ${LONGEST_FIELD} characters.`,
    );
  return attend(context, designId, {
    id: `${newId("presence")}${AT}${field ?? ""}`,
    async isShown(projectId) {
      if (field === undefined) return false;
      const [access, project] = await Promise.all([
        context.access(),
        required(findProject(context, projectId)),
      ]);
      return access.holds("edit", project);
    },
    async list() {
      const rows = await context.prisma.presence.findMany({
        where: { designId, id: { contains: AT } },
        select: { id: true, user: { select: { id: true, name: true } } },
        orderBy: { id: "asc" },
      });
      return rows.map(({ id, user }) => ({ user, field: id.slice(id.indexOf(AT) + AT.length) }));
    },
  });
}
