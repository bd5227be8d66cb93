import { SITE } from "../testing/fixtures.ts";
import { createProject, issueDesign, type TestPerson, type TestServer } from "../testing/test-server.ts";

export interface SampleSite {
  designer: TestPerson;
  projectId: string;
  designId: string;
  revisionId: string;
}

/** What the published examples are run against: an approved revision, then a later one whose pipe fails. */
export async function stockSampleSite(site: TestServer): Promise<SampleSite> {
  const [designer, reviewer] = await Promise.all([site.signUp(), site.signUp("Sample Reviewer")]);
  const { projectId } = await createProject(designer);
  const { token } = await designer.mutate("invitationCreate", { projectId, role: "REVIEWER" }, "token");
  await reviewer.mutate("invitationAccept", { token });

  const { designId, draftVersion, revisionId } = await issueDesign(designer, projectId, SITE);
  await designer.mutate("reviewRequest", { revisionId, reviewerIds: [reviewer.id] });
  await reviewer.mutate("reviewSubmit", { revisionId, decision: "APPROVED" });

  const pipes = SITE.pipes?.map((pipe) => ({ ...pipe, newFill: { height: 20 } }));
  const edit = { designId, baseVersion: draftVersion, document: { ...SITE, pipes } };
  const { draft } = await designer.mutate("draftUpdate", edit, "draft { version }");
  await designer.mutate("revisionCreate", { designId, draftVersion: draft.version, message: "More fill" });
  return { designer, projectId, designId, revisionId };
}
