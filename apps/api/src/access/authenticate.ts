import { sha256 } from "@shorebook/audit";
import type { ApiToken, Database } from "@shorebook/database";
import { prepared } from "../platform/prepared.ts";
import type { Caller, TokenCaller } from "./caller.ts";
import { standingOf, useIsWorthNoting } from "./secrets.ts";

const selectToken = prepared<Omit<ApiToken, "secretHash" | "hint" | "name" | "createdAt">>(`
  SELECT "secretHash" AS key, id, "userId", access, "projectId", "expiresAt", "revokedAt", "lastUsedAt" FROM "ApiToken" WHERE "secretHash" = ANY($1)`);

const selectSession = prepared<{ expiresAt: Date }>(
  `SELECT id AS key, "expiresAt" FROM "Session" WHERE id = ANY($1)`,
);

/** The caller that a bearer token stands for, or null if it is unknown, expired or revoked. */
export async function authenticateToken(database: Database, secret: string): Promise<TokenCaller | null> {
  const [token] = await selectToken(database, sha256(secret));
  if (!token || standingOf(token) !== "ACTIVE") return null;
  if (useIsWorthNoting(token.lastUsedAt)) {
    await database.prisma.apiToken.update({ where: { id: token.id }, data: { lastUsedAt: new Date() } });
  }
  const { id: tokenId, userId, access, projectId } = token;
  return { kind: "token", userId, tokenId, access, projectId };
}

/** Whether the sign-in or token behind a caller who was identified earlier still holds. */
export async function isStillAuthenticated(database: Database, caller: Caller): Promise<boolean> {
  if (caller.kind === "anonymous") return false;
  if (caller.kind === "person") {
    const [session] = await selectSession(database, caller.sessionId);
    return session !== undefined && session.expiresAt.getTime() > Date.now();
  }
  const token = await database.prisma.apiToken.findUnique({ where: { id: caller.tokenId } });
  return token !== null && standingOf(token) === "ACTIVE";
}
