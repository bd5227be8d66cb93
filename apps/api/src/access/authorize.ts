import type { Design, Project, Revision, Team } from "@shorebook/database";
import { notFound, refusal } from "../platform/refusal.ts";
import { lockTrail } from "../trail/record-event.ts";
import { type Access, loadAccess } from "./access.ts";
import type { Change } from "./change.ts";
import { needsActive, type ProjectPermission, type TeamPermission } from "./roles.ts";

// Every change begins with one of these. Each takes the trail's lock before it reads what it
// returns, so that roles, versions and numbers cannot move until the transaction ends.

/** The input field that named a thing, and what to call the thing if it cannot be found. */
export interface Naming {
  field: string;
  noun: string;
}

export async function authorizeTeam(
  { tx, caller }: Change,
  teamId: string,
  permission: TeamPermission,
  { field = "teamId", noun = "team" }: Partial<Naming> = {},
): Promise<Team> {
  if (!(await tx.team.count({ where: { id: teamId } }))) throw notFound(field, noun);
  await lockTrail(tx, teamId);
  const access = await loadAccess(tx, caller);
  if (!access.canOnTeam("view", teamId)) throw notFound(field, noun);
  const denial = access.denialOnTeam(permission, teamId);
  if (denial) throw refusal("FORBIDDEN", field, denial);
  return tx.team.findUniqueOrThrow({ where: { id: teamId } });
}

export async function authorizeProject(
  change: Change,
  projectId: string,
  permission: ProjectPermission,
  { field = "projectId", noun = "project" }: Partial<Naming> = {},
): Promise<Project> {
  if (!(await change.tx.project.count({ where: { id: projectId } }))) throw notFound(field, noun);
  return lockProject(change, projectId, permission, { field, noun });
}

export async function authorizeDesign(
  change: Change,
  designId: string,
  permission: ProjectPermission,
  { field = "designId", noun = "design", evenIfArchived = false }: DesignOptions = {},
): Promise<Design & { project: Project }> {
  const found = await change.tx.design.findUnique({ where: { id: designId }, select: { projectId: true } });
  if (!found) throw notFound(field, noun);
  const project = await lockProject(change, found.projectId, permission, { field, noun });
  const design = await change.tx.design.findUniqueOrThrow({ where: { id: designId } });
  if (design.archivedAt && !evenIfArchived && needsActive(permission)) {
    throw refusal("FORBIDDEN", field, "This design is archived. Restore it first.");
  }
  return { ...design, project };
}

type DesignOptions = Partial<Naming> & { evenIfArchived?: boolean };

export async function authorizeRevision(
  change: Change,
  revisionId: string,
  permission: ProjectPermission,
  { field = "revisionId", noun = "revision" }: Partial<Naming> = {},
): Promise<Revision & { design: Design & { project: Project } }> {
  const revision = await change.tx.revision.findUnique({ where: { id: revisionId } });
  if (!revision) throw notFound(field, noun);
  return {
    ...revision,
    design: await authorizeDesign(change, revision.designId, permission, { field, noun }),
  };
}

export function requirePermission(
  access: Access,
  project: Project | null,
  permission: ProjectPermission,
  { field, noun }: Naming,
): Project {
  if (!project || !access.can("view", project)) throw notFound(field, noun);
  const denial = access.denial(permission, project);
  if (denial) throw refusal("FORBIDDEN", field, denial);
  return project;
}

export async function requireWholeAccount({ tx, caller }: Change): Promise<void> {
  if (!(await loadAccess(tx, caller)).actsForWholeAccount) {
    throw refusal("FORBIDDEN", null, "This token is confined to one project.");
  }
}

async function lockProject(
  { tx, caller }: Change,
  projectId: string,
  permission: ProjectPermission,
  naming: Naming,
): Promise<Project> {
  await lockTrail(tx, projectId);
  const project = await tx.project.findUnique({ where: { id: projectId } });
  return requirePermission(await loadAccess(tx, caller), project, permission, naming);
}
