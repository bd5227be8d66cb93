import { beforeAll, expect, it } from "vitest";
import { DAY } from "../../platform/input-rules.ts";
import { create, SITE, startDesign, startProject, tokenFor } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann, projectId, teamId;

beforeAll(async () => {
  ann = await api.signUp("Ann");
  ({ teamId, projectId } = await startProject(ann));
});

it("makes one thing of ten simultaneous tries, and gives them all its id", async () => {
  const designId = await startDesign(ann, projectId);
  const input = { designId, draftVersion: 1, idempotencyKey: "issue" };
  const ids = await Promise.all(
    Array.from({ length: 10 }, () => create(ann, "revisionCreate", input, "revision")),
  );
  expect(new Set(ids).size).toBe(1);
  expect(await api.prisma.revision.count({ where: { designId } })).toBe(1);
  expect(await api.prisma.auditEvent.count({ where: { designId, type: "REVISION_CREATED" } })).toBe(1);
});

it("knows a retry whose keys are in another order", async () => {
  const input = { projectId, name: "Twin", document: SITE, idempotencyKey: "order" };
  const first = await create(ann, "designCreate", input, "design");
  const document = Object.fromEntries(Object.entries(SITE).reverse());
  expect(await create(ann, "designCreate", { ...input, document }, "design")).toBe(first);
});

it("refuses a key that was used for something else", async () => {
  await ann.mutate("projectCreate", { teamId, name: "One", idempotencyKey: "used" });
  const { userErrors } = await ann.attempt("projectCreate", { teamId, name: "Two", idempotencyKey: "used" });
  expect(userErrors).toMatchObject([{ code: "CONFLICT", field: "idempotencyKey" }]);
});

it("does not spend a key on a refusal", async () => {
  expect((await ann.attempt("teamCreate", { name: " ", idempotencyKey: "again" })).userErrors).toHaveLength(
    1,
  );
  expect((await ann.attempt("teamCreate", { name: "Mended", idempotencyKey: "again" })).userErrors).toEqual(
    [],
  );
});

it("gives a secret again without storing it in the clear", async () => {
  const input = { teamId, role: "VIEWER", idempotencyKey: "secret" };
  const { token } = await ann.mutate("invitationCreate", input, "token");
  expect((await ann.mutate("invitationCreate", input, "token")).token).toBe(token);
  const stored = await api.prisma.idempotencyKey.findMany();
  expect(stored.some(({ sealedAnswer }) => Buffer.from(sealedAnswer).includes(token))).toBe(false);
});

it("keeps each person's and each token's keys apart", async () => {
  const callers = [ann, await api.signUp("Ben"), await tokenFor(api, ann, { access: "WRITE" })];
  const ids = await Promise.all(
    callers.map((caller) => create(caller, "teamCreate", { name: "Same", idempotencyKey: "shared" }, "team")),
  );
  expect(new Set(ids).size).toBe(3);
});

it("forgets a key after a day", async () => {
  const input = { name: "Daily", idempotencyKey: "daily" };
  const first = await create(ann, "teamCreate", input, "team");
  await api.prisma.idempotencyKey.updateMany({ data: { createdAt: new Date(Date.now() - DAY - 1000) } });
  expect(await create(ann, "teamCreate", input, "team")).not.toBe(first);
});
