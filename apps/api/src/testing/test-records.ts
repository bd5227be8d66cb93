import type { TestClient } from "./test-client.ts";

export async function createProject(owner: TestClient): Promise<{ teamId: string; projectId: string }> {
  const { team } = await owner.mutate("teamCreate", { name: "Sample Engineering" }, "team { id }");
  const input = { teamId: team.id, name: "Sample pump station" };
  const { project } = await owner.mutate("projectCreate", input, "project { id }");
  return { teamId: team.id, projectId: project.id };
}

/** Creates a design and issues its first revision. */
export async function issueDesign(
  designer: TestClient,
  projectId: string,
  document: unknown,
): Promise<{ designId: string; draftVersion: number; revisionId: string }> {
  const input = { projectId, name: "North wall", document };
  const { design } = await designer.mutate("designCreate", input, "design { id draft { version } }");
  const draft = { designId: design.id, draftVersion: design.draft.version };
  const { revision } = await designer.mutate(
    "revisionCreate",
    { ...draft, message: "For review" },
    "revision { id }",
  );
  return { ...draft, revisionId: revision.id };
}

export async function createToken(person: TestClient, access: "READ" | "WRITE"): Promise<string> {
  return (await person.mutate("apiTokenCreate", { name: "Sample script", access }, "token")).token;
}
