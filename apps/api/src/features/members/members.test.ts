import { beforeEach, describe, expect, it } from "vitest";
import { issue, join, startDesign, startProject, tokenFor } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann, teamId, projectId;

beforeEach(async () => {
  ann = await api.signUp("Ann");
  ({ teamId, projectId } = await startProject(ann));
});

const memberIdOf = async ({ id }) =>
  (await api.prisma.membership.findFirstOrThrow({ where: { userId: id, teamId } })).id;
const roleOf = async (client) =>
  (await client.query(`{ project(id: "${projectId}") { viewerRole } }`)).project?.viewerRole;

describe("a team's last owner", () => {
  it("can neither leave nor step down until there is another", async () => {
    const memberId = await memberIdOf(ann);
    const refused = [{ code: "CONFLICT", message: expect.stringContaining("last owner") }];
    await join(api, ann, { projectId }, "OWNER");
    expect((await ann.attempt("memberRemove", { memberId })).userErrors).toMatchObject(refused);
    expect((await ann.attempt("memberUpdate", { memberId, role: "DESIGNER" })).userErrors).toMatchObject(
      refused,
    );
    await join(api, ann, { teamId }, "OWNER");
    await ann.mutate("memberRemove", { memberId });
    expect(await roleOf(ann)).toBeUndefined();
  });

  it("remains when all the owners leave at once", async () => {
    const owners = [ann];
    for (let count = 0; count < 4; count++) owners.push(await join(api, ann, { teamId }, "OWNER"));
    const ids = await Promise.all(owners.map(memberIdOf));
    await Promise.all(owners.map((owner, index) => owner.attempt("memberRemove", { memberId: ids[index] })));
    expect(await api.prisma.membership.count({ where: { teamId, role: "OWNER" } })).toBe(1);
  });
});

it("gives the higher of a person's roles on the team and the project", async () => {
  const ben = await join(api, ann, { teamId }, "VIEWER");
  const { token } = await ann.mutate("invitationCreate", { projectId, role: "DESIGNER" }, "token");
  await ben.mutate("invitationAccept", { token });
  expect(await roleOf(ben)).toBe("DESIGNER");
  await ann.mutate("memberUpdate", { memberId: await memberIdOf(ben), role: "OWNER" });
  expect(await roleOf(ben)).toBe("OWNER");
});

it("lets no one raise their own role", async () => {
  const ben = await join(api, ann, { teamId }, "DESIGNER");
  const { userErrors } = await ben.attempt("memberUpdate", {
    memberId: await memberIdOf(ben),
    role: "OWNER",
  });
  expect(userErrors).toMatchObject([{ code: "FORBIDDEN" }]);
});

it("ends all of a removed member's access, their tokens' too, and keeps their name on their work", async () => {
  const ben = await join(api, ann, { teamId }, "DESIGNER", "Ben");
  const { token } = await ann.mutate("invitationCreate", { projectId, role: "OWNER" }, "token");
  await ben.mutate("invitationAccept", { token });
  const script = await tokenFor(api, ben, { access: "READ", projectId });
  const revisionId = await issue(ben, await startDesign(ben, projectId));

  await ann.mutate("memberRemove", { memberId: await memberIdOf(ben) });
  expect([await roleOf(ben), await roleOf(script)]).toEqual([undefined, undefined]);
  expect(
    (await ann.query(`{ revision(id: "${revisionId}") { issuedBy { name } } }`)).revision.issuedBy.name,
  ).toBe("Ben");
});

it("tells a guest only of the people who have worked on the project", async () => {
  await join(api, ann, { teamId }, "REVIEWER", "Ben");
  const guest = await join(api, ann, { projectId }, "VIEWER", "Cat");
  const names = async (client, canReview) =>
    (
      await client.query(
        `{ project(id: "${projectId}") { people(canReview: ${canReview}) { nodes { name } } } }`,
      )
    ).project.people.nodes.map(({ name }) => name);
  expect(await names(ann, false)).toEqual(["Ann", "Ben", "Cat"]);
  expect(await names(ann, true)).toEqual(["Ann", "Ben"]);
  expect(await names(guest, false)).toEqual(["Ann", "Cat"]);
});

it("makes an archived project read-only, and takes it off the lists, until it is brought back", async () => {
  const designId = await startDesign(ann, projectId);
  const listed = async () =>
    (await ann.query("{ viewer { projects { nodes { id } } } }")).viewer.projects.nodes;
  await ann.mutate("projectArchive", { projectId });
  expect(await listed()).toEqual([]);
  expect(await roleOf(ann)).toBe("OWNER");
  const { userErrors } = await ann.attempt("revisionCreate", { designId, draftVersion: 1 });
  expect(userErrors).toMatchObject([{ code: "FORBIDDEN", message: expect.stringContaining("archived") }]);
  await ann.mutate("projectUnarchive", { projectId });
  expect(await listed()).toEqual([{ id: projectId }]);
});
