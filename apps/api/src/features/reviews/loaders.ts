import { batchLoader, groupLoader } from "../../toolkit/graphql/loader.ts";
import { findEditors } from "./authors.ts";
import { findOpenThreads, findReservations } from "./reservations.ts";

// Each is keyed by a revision's id.

const revisionIdOf = ({ revisionId }: { revisionId: string }): string => revisionId;

export const loadRequests = groupLoader(
  ({ prisma }, ids) =>
    prisma.reviewRequest.findMany({ where: { revisionId: { in: ids } }, orderBy: { id: "asc" } }),
  revisionIdOf,
);

export const loadDecisions = groupLoader(
  ({ prisma }, ids) =>
    prisma.reviewDecision.findMany({ where: { revisionId: { in: ids } }, orderBy: { eventSequence: "asc" } }),
  revisionIdOf,
);

export const loadEditors = groupLoader(({ prisma }, ids) => findEditors(prisma, ids), revisionIdOf);

export const loadOpenThreads = groupLoader(({ prisma }, ids) => findOpenThreads(prisma, ids), revisionIdOf);

export const loadReservations = batchLoader(({ prisma }, ids) => findReservations(prisma, ids));
