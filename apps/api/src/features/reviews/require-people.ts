import type { Project } from "@shorebook/database";
import { loadAccess } from "../../access/access.ts";
import type { Change } from "../../access/change.ts";
import { PROJECT_PERMISSIONS, type ProjectPermission, reaches } from "../../access/roles.ts";
import { refusal } from "../../platform/refusal.ts";
import { type Person, readPeople } from "../members/people.ts";

/** The people with these ids, each of whom must have the permission and be known to the caller. */
export async function requirePeople(
  { tx, caller }: Change,
  project: Project,
  ids: string[],
  { permission, field }: { permission: Extract<ProjectPermission, "view" | "review">; field: string },
): Promise<Person[]> {
  if (ids.length === 0) return [];
  const people = (await readPeople(tx, await loadAccess(tx, caller), [project])).filter(
    ({ id, role }) => ids.includes(id) && reaches(role, PROJECT_PERMISSIONS[permission]),
  );
  const stranger = ids.find((id) => !people.some((person) => person.id === id));
  if (stranger === undefined) return people;
  const needed = permission === "review" ? "the reviewer role or a higher one" : "a role";
  throw refusal(
    "INVALID",
    field,
    `No one with the id ${JSON.stringify(stranger)} has ${needed} on this project.`,
  );
}
