/** Where a membership or an invitation applies. The database holds exactly one of the two. */
export interface Scope {
  teamId: string | null;
  projectId: string | null;
}

export function trailOf({ teamId, projectId }: Scope): string {
  const trailId = teamId ?? projectId;
  if (trailId === null) throw new Error("A scope names neither a team nor a project.");
  return trailId;
}
