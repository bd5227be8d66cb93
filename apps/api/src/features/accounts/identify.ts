import type { IncomingMessage } from "node:http";
import type { Database, PrismaClient } from "@shorebook/database";
import type { Auth } from "better-auth";
import { LRUCache } from "lru-cache";
import { authenticateToken, isStillAuthenticated } from "../../access/authenticate.ts";
import { ANONYMOUS, type Caller, type PersonCaller } from "../../access/caller.ts";
import { ApiError } from "../../platform/api-error.ts";
import type { EXPECTED_USER } from "./expected-user.ts";

export interface Identity {
  caller: Caller;
  /** Set-Cookie values that prolong the sign-in, for the reply. */
  cookies: string[];
}

export type Credentials = Pick<IncomingMessage["headers"], "authorization" | "cookie"> & {
  [EXPECTED_USER]?: unknown;
};

/** Who is calling. A bad token is refused outright, and never falls back to the cookie or to anonymous. */
export type Identify = (credentials: Credentials) => Promise<Identity>;

/** Other schemes belong to a proxy in front, and are passed over. */
export function bearerTokenOf({ authorization }: Credentials): string | undefined {
  return /^Bearer(?:\s+|$)(.*)$/i.exec(authorization ?? "")?.[1]?.trim();
}

export function identifyWith(auth: Auth, database: Database): Identify {
  // Which sign-in a cookie names never changes, and is slow to work out. Whether it holds is asked every time.
  const readCookies = new LRUCache<string, PersonCaller>({ max: 2_000, ttl: 60_000 });

  async function byCookie(cookie: string): Promise<Identity> {
    const known = readCookies.get(cookie);
    if (known)
      return { caller: (await isStillAuthenticated(database, known)) ? known : ANONYMOUS, cookies: [] };
    const { response, headers } = await auth.api
      .getSession({ headers: new Headers({ cookie }), returnHeaders: true })
      .catch((error: unknown) => explainFailure(database.prisma, error));
    if (!response) return { caller: ANONYMOUS, cookies: [] };
    const caller: PersonCaller = { kind: "person", userId: response.user.id, sessionId: response.session.id };
    readCookies.set(cookie, caller);
    return { caller, cookies: headers.getSetCookie() };
  }

  return async (credentials) => {
    const token = bearerTokenOf(credentials);
    if (token === undefined) {
      return credentials.cookie ? byCookie(credentials.cookie) : { caller: ANONYMOUS, cookies: [] };
    }
    const caller = await authenticateToken(database, token);
    if (!caller) throw new ApiError("UNAUTHENTICATED", "This API token is unknown, expired or revoked.");
    return { caller, cookies: [] };
  };
}

/** better-auth wraps or replaces a database's error. Asking the database tells an outage from a bug. */
export async function explainFailure(prisma: PrismaClient, error: unknown): Promise<never> {
  await prisma.$queryRaw`SELECT 1`;
  throw error;
}
