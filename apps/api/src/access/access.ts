import {
  type Database,
  type Membership,
  Prisma,
  type Project,
  type Role,
  type Transaction,
} from "@shorebook/database";
import { prepared } from "../platform/prepared.ts";
import type { Caller } from "./caller.ts";
import {
  needsActive,
  PROJECT_PERMISSIONS,
  type ProjectPermission,
  reaches,
  ROLES,
  strongestRole,
  TEAM_PERMISSIONS,
  type TeamPermission,
} from "./roles.ts";

export type Grant = Pick<Membership, "teamId" | "projectId" | "role">;
export type ProjectScope = Pick<Project, "id" | "teamId" | "archivedAt">;

/** The one place that decides what a caller may see and do. Whatever no role grants is denied. */
export class Access {
  readonly #caller: Caller;
  readonly #grants: Grant[];
  readonly #onlyProjectId: string | null;
  readonly #readOnly: boolean;

  constructor(caller: Caller, grants: Grant[]) {
    this.#caller = caller;
    this.#grants = grants;
    this.#onlyProjectId = caller.kind === "token" ? caller.projectId : null;
    this.#readOnly = caller.kind === "token" && caller.access !== "WRITE";
  }

  /** A token confined to a project reaches no team, as a guest does not. */
  teamRole(teamId: string): Role | null {
    if (this.#onlyProjectId !== null) return null;
    return strongestRole(this.#grants.filter((grant) => grant.teamId === teamId));
  }

  projectRole({ id, teamId }: Pick<Project, "id" | "teamId">): Role | null {
    if (this.#onlyProjectId !== null && this.#onlyProjectId !== id) return null;
    return strongestRole(this.#grants.filter((grant) => grant.projectId === id || grant.teamId === teamId));
  }

  can(permission: ProjectPermission, project: ProjectScope): boolean {
    return this.denial(permission, project) === undefined;
  }

  /** Whether the caller's role grants a permission, and so sight of its records, even to a token that only reads. */
  holds(permission: ProjectPermission, project: Pick<Project, "id" | "teamId">): boolean {
    return reaches(this.projectRole(project), PROJECT_PERMISSIONS[permission]);
  }

  holdsOnTeam(permission: TeamPermission, teamId: string): boolean {
    return reaches(this.teamRole(teamId), TEAM_PERMISSIONS[permission]);
  }

  canOnTeam(permission: TeamPermission, teamId: string): boolean {
    return this.denialOnTeam(permission, teamId) === undefined;
  }

  /** Why the caller may not do this on a project, or undefined if they may. */
  denial(permission: ProjectPermission, project: ProjectScope): string | undefined {
    if (permission === "review" && this.#caller.kind !== "person")
      return "A decision takes a signed-in person.";
    const denial = this.#denial(permission, this.projectRole(project), PROJECT_PERMISSIONS[permission]);
    if (denial === undefined && project.archivedAt && needsActive(permission)) {
      return "This project is archived. An owner can restore it.";
    }
    return denial;
  }

  denialOnTeam(permission: TeamPermission, teamId: string): string | undefined {
    return this.#denial(permission, this.teamRole(teamId), TEAM_PERMISSIONS[permission]);
  }

  /** Whether the caller may start or join a team, which lies outside any one project. */
  get actsForWholeAccount(): boolean {
    return this.#caller.kind !== "anonymous" && this.#onlyProjectId === null;
  }

  get visibleTeamIds(): string[] {
    return this.#onlyProjectId === null ? this.#granted("teamId") : [];
  }

  /** The same decision as `can("view", …)`, for the database to apply. */
  get visibleProjects(): Prisma.ProjectWhereInput {
    return {
      id: this.#onlyProjectId ?? undefined,
      OR: [{ teamId: { in: this.#granted("teamId") } }, { id: { in: this.#granted("projectId") } }],
    };
  }

  /** The same again, as a condition on a query's `"Project" p`. */
  get visibleProjectsSql(): Prisma.Sql {
    const granted = Prisma.sql`(p."teamId" = ANY(${this.#granted("teamId")}) OR p.id = ANY(${this.#granted("projectId")}))`;
    return this.#onlyProjectId === null ? granted : Prisma.sql`p.id = ${this.#onlyProjectId} AND ${granted}`;
  }

  #granted(scope: "teamId" | "projectId"): string[] {
    return this.#grants.flatMap((grant) => grant[scope] ?? []);
  }

  #denial(permission: string, role: Role | null, least: Role): string | undefined {
    if (!reaches(role, least)) {
      return `This takes the ${least.toLowerCase()} role${least === "OWNER" ? "" : " or a higher one"}.`;
    }
    return this.#readOnly && permission !== "view" ? "This token can only read." : undefined;
  }
}

const selectGrants = prepared<Grant>(
  `SELECT "userId" AS key, "teamId", "projectId", role FROM "Membership" WHERE "userId" = ANY($1)`,
);

/** The caller's access as it stands in the database, or within a change's transaction. */
export async function loadAccess(source: Database | Transaction, caller: Caller): Promise<Access> {
  if (caller.kind === "anonymous") return new Access(caller, []);
  const { userId } = caller;
  const grants =
    "pool" in source ? selectGrants(source, userId) : source.membership.findMany({ where: { userId } });
  return new Access(caller, await grants);
}

/** The memberships that give people a permission on a project. */
export function grantsOf(
  permission: ProjectPermission,
  { id, teamId }: Pick<Project, "id" | "teamId">,
): Prisma.MembershipWhereInput {
  const roles = ROLES.filter((role) => reaches(role, PROJECT_PERMISSIONS[permission]));
  return { role: { in: roles }, OR: [{ projectId: id }, { teamId }] };
}
