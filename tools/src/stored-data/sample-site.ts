import { createPasswordResetLink } from "@shorebook/api";
import { createProject, issueDesign, type TestPerson, type TestServer } from "@shorebook/api/test-server";
import { convertDesign, ENGINE_VERSION, EXAMPLES } from "@shorebook/calc";
import { usualDesign } from "@shorebook/calc/internal";

/** The secrets that a site gave out, each of which must still work on its data. */
export interface WaysIn {
  email: string;
  password: string;
  cookie: string;
  apiToken: string;
  shareToken: string;
  invitationToken: string;
}

interface Cast {
  designer: TestPerson;
  reviewer: TestPerson;
  teamId: string;
  projectId: string;
}

/** Fills an empty site, through its API, with every kind of record. */
export async function fillSampleSite(site: TestServer): Promise<WaysIn> {
  const designer = await site.signUp("Sample Designer", { email: "designer@example.com" });
  const reviewer = await site.signUp("Sample Reviewer (Zoë, 李)", { email: "reviewer@example.com" });
  const cast = { designer, reviewer, ...(await createProject(designer)) };
  const { projectId } = cast;
  const invitationToken = await changeMembers(site, cast);
  const { designId, revisionId } = await review(cast);

  const retired = await designer.mutate(
    "apiTokenCreate",
    { name: "Old script", access: "READ" },
    "apiToken { id }",
  );
  await designer.mutate("apiTokenRevoke", { apiTokenId: retired.apiToken.id });
  const script = { name: "Sample script", access: "WRITE", projectId, idempotencyKey: "a sample key" };
  const { token: apiToken } = await designer.mutate("apiTokenCreate", script, "token");
  const copy = { designId, name: '=1+1 "copy", φ′' };
  const { design } = await site.withToken(apiToken).mutate("designCopy", copy, "design { id }");
  await designer.mutate("designArchive", { designId: design.id });
  const link = { revisionId, label: "For the inspector" };
  const { token: shareToken } = await designer.mutate("shareLinkCreate", link, "token");
  for (const example of EXAMPLES) await issueDesign(designer, projectId, example.design);

  await createPasswordResetLink({ ...site.services, email: reviewer.email });
  const query = "subscription ($designId: ID!) { designPresence(designId: $designId) { id } }";
  await reviewer.socket().iterate({ query, variables: { designId } }).next();
  // The API writes one of these only after an upgrade of the engine.
  await site.prisma.recalculation.create({ data: { revisionId, engine: ENGINE_VERSION, differences: [] } });

  const cookie = String(designer.headers.cookie);
  const { email, password } = designer;
  return { email, password, cookie, apiToken, shareToken, invitationToken };
}

/** Returns the token of an invitation that is left open. */
async function changeMembers(
  site: TestServer,
  { designer, reviewer, teamId, projectId }: Cast,
): Promise<string> {
  const invite = (input: object): ReturnType<TestPerson["mutate"]> =>
    designer.mutate("invitationCreate", input, "token invitation { id }");
  await reviewer.mutate("invitationAccept", { token: (await invite({ projectId, role: "REVIEWER" })).token });
  const leaver = await site.signUp("Sample Leaver", { email: "leaver@example.com" });
  await leaver.mutate("invitationAccept", { token: (await invite({ teamId, role: "DESIGNER" })).token });
  await issueDesign(leaver, projectId, convertDesign(usualDesign(), "SI"));

  const query = "query ($teamId: ID!) { team(id: $teamId) { members { nodes { id role } } } }";
  const { nodes } = (await designer.data(query, { teamId })).team.members;
  const memberId = nodes.find(({ role }: { role: string }) => role === "DESIGNER").id;
  await designer.mutate("memberUpdate", { memberId, role: "VIEWER" });
  await designer.mutate("memberRemove", { memberId });
  const withdrawn = await invite({ teamId, role: "OWNER" });
  await designer.mutate("invitationRevoke", { invitationId: withdrawn.invitation.id });
  return (await invite({ teamId, role: "VIEWER", email: "newcomer@example.com" })).token;
}

/** Revision 1 is sent back and revision 2 approved; revision 3 waits for its review. Returns revision 2. */
async function review({
  designer,
  reviewer,
  projectId,
}: Cast): Promise<{ designId: string; revisionId: string }> {
  const document = usualDesign({ wall: true });
  const { designId, ...first } = await issueDesign(designer, projectId, document);
  let version = first.draftVersion;
  const ask = (revisionId: string): Promise<unknown> =>
    designer.mutate("reviewRequest", { revisionId, reviewerIds: [reviewer.id], dueOn: "2099-01-31" });

  async function reissue(length: number): Promise<string> {
    const edited = { ...document, excavation: { ...document.excavation, length } };
    const update = { designId, baseVersion: version, document: edited };
    version = (await designer.mutate("draftUpdate", update, "draft { version }")).draft.version;
    const input = { designId, draftVersion: version, message: `The cut is ${length} ft long` };
    const { revision } = await designer.mutate("revisionCreate", input, "revision { id }");
    await ask(revision.id);
    return revision.id;
  }

  await ask(first.revisionId);
  const pin = async (subject: object, body: string): Promise<string> => {
    const input = { revisionId: first.revisionId, subject, body, mentionIds: [designer.id] };
    return (await reviewer.mutate("threadCreate", input, "thread { id }")).thread.id;
  };
  await pin({ kind: "DEPTH", depth: 12.1 }, "Why the step here?");
  const threadId = await pin({ kind: "LOAD", id: document.loads?.[0]?.id }, "Is this the setback\non site?");
  const { comment } = await designer.mutate("commentAdd", { threadId, body: "Yes" }, "comment { id }");
  await designer.mutate("commentEdit", { commentId: comment.id, body: "Yes, as surveyed." });
  await reviewer.mutate("threadResolve", { threadId });
  const sendBack = {
    revisionId: first.revisionId,
    decision: "REVISE_AND_RESUBMIT",
    note: "Give the cut's length.",
  };
  await reviewer.mutate("reviewSubmit", sendBack);

  const revisionId = await reissue(80.1);
  await reviewer.mutate("reviewSubmit", {
    revisionId,
    decision: "APPROVED_AS_NOTED",
    note: "Sample decision.",
  });
  await reissue(90.7);
  return { designId, revisionId };
}
