import type { Design as DesignDocument } from "@shorebook/calc";
import type { Role, TokenAccess } from "@shorebook/database";
import { authenticateToken } from "../access/authenticate.ts";
import { Client } from "./client.ts";
import type { TestApi } from "./test-api.ts";

/** The haul road and storage of Caltrans Appendix C, and a storm sewer that passes its check. */
export const SITE: DesignDocument = {
  format: "shorebook.design/1",
  units: "US",
  excavation: { depth: 20 },
  loads: [
    { id: "road", name: "Haul road", kind: "TRAFFIC", from: 9, to: 21 },
    { id: "storage", kind: "STRIP", pressure: 1000, from: 30, to: 60 },
  ],
  pipes: [
    {
      id: "storm",
      name: "Storm sewer",
      insideDiameter: 36,
      cover: 5,
      unitWeight: 120,
      installation: { kind: "TRENCH", width: 5, backfill: "ORDINARY_CLAY" },
      newFill: { height: 2 },
      bedding: "CLASS_B",
      strengthClass: "III",
      clearOfLoads: true,
    },
  ],
};

/** Runs a mutation, and gives the id of one of its outputs. */
export async function create(
  client: Client,
  mutation: string,
  input: Record<string, unknown>,
  output: string,
): Promise<string> {
  const { made } = await client.mutate<{ made: { id: string } }>(mutation, input, `made: ${output} { id }`);
  return made.id;
}

export async function startProject(
  owner: Client,
  name = "Harbour Street",
): Promise<{ teamId: string; projectId: string }> {
  const teamId = await create(owner, "teamCreate", { name: "Sample Engineers" }, "team");
  return { teamId, projectId: await create(owner, "projectCreate", { teamId, name }, "project") };
}

export function startDesign(
  designer: Client,
  projectId: string,
  document: unknown = SITE,
  name = "North wall",
): Promise<string> {
  return create(designer, "designCreate", { projectId, name, document }, "design");
}

interface DraftState {
  id: string;
  version: number;
  document: DesignDocument;
}

export async function draftOf(client: Client, designId: string): Promise<DraftState> {
  const source = "query ($designId: ID!) { design(id: $designId) { draft { id version document } } }";
  return (await client.query<{ design: { draft: DraftState } }>(source, { designId })).design.draft;
}

/** Saves the draft after `alter` has changed it in place. */
export async function edit(
  designer: Client,
  designId: string,
  alter: (document: DesignDocument) => void,
): Promise<void> {
  const { version, document } = await draftOf(designer, designId);
  alter(document);
  await designer.mutate("draftUpdate", { designId, baseVersion: version, document });
}

export async function issue(designer: Client, designId: string, message = "For review"): Promise<string> {
  const { version } = await draftOf(designer, designId);
  return create(designer, "revisionCreate", { designId, draftVersion: version, message }, "revision");
}

/** A new person, invited to a team or to one project. */
export async function join(
  api: TestApi,
  owner: Client,
  scope: { teamId: string } | { projectId: string },
  role: Role,
  name = `Sample ${role.toLowerCase()}`,
): Promise<Client> {
  const { token } = await owner.mutate("invitationCreate", { ...scope, role }, "token");
  const person = await api.signUp(name);
  await person.mutate("invitationAccept", { token });
  return person;
}

export async function tokenFor(
  api: TestApi,
  person: Client,
  limits: { access: TokenAccess; projectId?: string },
): Promise<Client> {
  const { token } = await person.mutate<{ token: string }>(
    "apiTokenCreate",
    { name: "Sample script", ...limits },
    "token",
  );
  const caller = await authenticateToken(api.services.database, token);
  if (!caller) throw new Error("A new token was not accepted.");
  return new Client(api.services, caller);
}

/** Gives a project a record of every kind. `label` is in all of their text. */
export async function furnish(
  owner: Client,
  reviewer: Client,
  projectId: string,
  label: string,
): Promise<{ designId: string; revisionId: string }> {
  const designId = await startDesign(owner, projectId, SITE, `${label} design`);
  await issue(owner, designId, `${label} first`);
  await edit(owner, designId, (document) => (document.excavation = { depth: 18 }));
  const revisionId = await issue(owner, designId, `${label} second`);
  await owner.mutate("reviewRequest", { revisionId, reviewerIds: [reviewer.id] });
  const threadId = await create(
    reviewer,
    "threadCreate",
    { revisionId, body: `${label} question`, mentionIds: [owner.id] },
    "thread",
  );
  const commentId = await create(owner, "commentAdd", { threadId, body: `${label} answer` }, "comment");
  await owner.mutate("commentEdit", { commentId, body: `${label} better answer` });
  await reviewer.mutate("reviewSubmit", { revisionId, decision: "APPROVED", note: `${label} note` });
  await owner.mutate("shareLinkCreate", { revisionId, label });
  await owner.mutate("invitationCreate", { projectId, role: "VIEWER", email: "invited@example.com" });
  await owner.mutate("apiTokenCreate", { projectId, name: `${label} script`, access: "READ" });
  return { designId, revisionId };
}
