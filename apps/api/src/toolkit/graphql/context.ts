import type { PrismaClient } from "@shorebook/database";
import { type Access, loadAccess } from "../../access/access.ts";
import type { Caller } from "../../access/caller.ts";
import type { Services } from "../../platform/services.ts";

export interface Context extends Services {
  prisma: PrismaClient;
  caller: Caller;
  /** What the caller may see and do. */
  access(): Promise<Access>;
  /** The key under which loaders keep what they have read since the last refresh. */
  epoch(): object;
  /** Forgets what was read, roles included. Needed after a change, and before each event of a subscription. */
  refresh(): void;
}

export function createContext(services: Services, caller: Caller): Context {
  const { prisma } = services.database;
  let epoch = {};
  let access: Promise<Access> | undefined;
  return {
    ...services,
    prisma,
    caller,
    epoch: () => epoch,
    access: () => (access ??= loadAccess(services.database, caller)),
    refresh() {
      access = undefined;
      epoch = {};
    },
  };
}
