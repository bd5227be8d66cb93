import { authorizeProject, authorizeTeam, type Naming } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { type Scope, trailOf } from "../../trail/scope.ts";
import { findProject } from "../projects/nodes.ts";

export function authorizeScope(
  change: Change,
  scope: Scope,
  permission: "view" | "manage",
  naming?: Naming,
): Promise<{ id: string; name: string }> {
  return (scope.teamId === null ? authorizeProject : authorizeTeam)(
    change,
    trailOf(scope),
    permission,
    naming,
  );
}

export async function holdsInScope(
  context: Context,
  scope: Scope,
  permission: "view" | "manage",
): Promise<boolean> {
  const access = await context.access();
  if (scope.teamId !== null) return access.holdsOnTeam(permission, scope.teamId);
  const project = await findProject(context, trailOf(scope));
  return project !== null && access.holds(permission, project);
}
