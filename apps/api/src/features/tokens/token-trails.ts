import type { ApiToken, Transaction } from "@shorebook/database";

/** The trails that record a token: of everything that it reaches, in the order in which they are locked. */
export async function trailsOfToken(tx: Transaction, { userId, projectId }: ApiToken): Promise<string[]> {
  if (projectId !== null) return [projectId];
  const memberships = await tx.membership.findMany({ where: { userId } });
  return [
    ...memberships.flatMap((membership) => membership.teamId ?? []).sort(),
    ...memberships.flatMap((membership) => membership.projectId ?? []).sort(),
  ];
}
