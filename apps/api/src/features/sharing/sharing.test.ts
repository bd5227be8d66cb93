import { beforeAll, expect, it } from "vitest";
import { DAY } from "../../platform/input-rules.ts";
import { edit, issue, join, SITE, startDesign, startProject } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann, projectId, designId, revisionId;

beforeAll(async () => {
  ann = await api.signUp("Ann");
  ({ projectId } = await startProject(ann));
  designId = await startDesign(ann, projectId);
  revisionId = await issue(ann, designId);
});

const share = (input = {}) =>
  ann.mutate("shareLinkCreate", { revisionId, ...input }, "token url shareLink { id expiresAt }");
const open = async (token, selection = "number") =>
  (
    await api.anonymous.query(`query ($token: String!) { sharedRevision(token: $token) { ${selection} } }`, {
      token,
    })
  ).sharedRevision;
const record = async ({ id }) =>
  (await ann.query(`{ node(id: "${id}") { ... on ShareLink { standing lastUsedAt } } }`)).node;

it("shows one revision to someone with no account, and says when it is superseded", async () => {
  const { token, url, shareLink } = await share();
  expect(url).toBe(`https://shorebook.example.com/shared/${token}`);
  expect(await record(shareLink)).toEqual({ standing: "ACTIVE", lastUsedAt: null });
  const selection = "number designName issuedByName status isLatest document results { checks { status } }";
  const shown = {
    number: 1,
    designName: "North wall",
    issuedByName: "Ann",
    status: "ISSUED",
    document: SITE,
    results: { checks: [{ status: "PASS" }] },
  };
  expect(await open(token, selection)).toEqual({ ...shown, isLatest: true });
  expect((await record(shareLink)).lastUsedAt).not.toBeNull();

  await edit(ann, designId, (document) => document.loads.pop());
  await issue(ann, designId);
  expect(await open(token, selection)).toEqual({ ...shown, isLatest: false });
});

it("has a 256-bit secret that is stored nowhere, and opens for nothing else", async () => {
  const { token, shareLink } = await share();
  expect(Buffer.from(token, "base64url")).toHaveLength(32);
  const rows = [await api.prisma.shareLink.findMany(), await api.prisma.auditEvent.findMany()];
  expect(JSON.stringify(rows)).not.toContain(token);
  for (const guess of ["", token.slice(1), shareLink.id, revisionId, rows[0][0].secretHash])
    expect(await open(guess)).toBeNull();
});

it("stops working when it is revoked, and the trail records both ends once", async () => {
  const { token, shareLink } = await share({ label: "For the county" });
  for (let times = 0; times < 2; times++) await ann.mutate("shareLinkRevoke", { shareLinkId: shareLink.id });
  expect(await open(token)).toBeNull();
  expect((await record(shareLink)).standing).toBe("REVOKED");
  const events = await api.prisma.auditEvent.findMany({
    where: { data: { contains: shareLink.id } },
    orderBy: { sequence: "asc" },
  });
  expect(events.map(({ type }) => type)).toEqual(["SHARE_LINK_CREATED", "SHARE_LINK_REVOKED"]);
});

it("expires: in thirty days unless told, and never in the past or years ahead", async () => {
  const { token, shareLink } = await share();
  expect((Date.parse(shareLink.expiresAt) - Date.now()) / DAY).toBeCloseTo(30, 1);
  await api.prisma.shareLink.update({
    where: { id: shareLink.id },
    data: { expiresAt: new Date(Date.now() - 1) },
  });
  expect(await open(token)).toBeNull();
  for (const days of [-1, 400]) {
    const expiresAt = new Date(Date.now() + days * DAY).toISOString();
    expect((await ann.attempt("shareLinkCreate", { revisionId, expiresAt })).userErrors).toMatchObject([
      { code: "INVALID", field: "expiresAt" },
    ]);
  }
});

it("is listed, newest first, only for those who may share", async () => {
  const { shareLink } = await share();
  const links = "shareLinks(first: 1) { nodes { id } }";
  const list = async (client) =>
    (await client.query(`{ revision(id: "${revisionId}") { ${links} project { ${links} } } }`)).revision;
  const holding = (nodes) => ({ shareLinks: { nodes }, project: { shareLinks: { nodes } } });
  expect(await list(ann)).toEqual(holding([{ id: shareLink.id }]));
  expect(await list(await join(api, ann, { projectId }, "REVIEWER"))).toEqual(holding([]));
});

it("can be revoked after its project is archived", async () => {
  const { token, shareLink } = await share();
  await ann.mutate("projectArchive", { projectId });
  await ann.mutate("shareLinkRevoke", { shareLinkId: shareLink.id });
  expect(await open(token)).toBeNull();
});
