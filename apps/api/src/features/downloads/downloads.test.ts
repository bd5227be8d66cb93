import { readPublicKey, verifyExport } from "@shorebook/audit";
import { extractText } from "unpdf";
import { afterAll, beforeAll, expect, it } from "vitest";
import { SITE } from "../../testing/fixtures.ts";
import { createProject, issueDesign, startTestServer } from "../../testing/test-server.ts";

let site, ann, projectId, designId, revisionId, shared;
const EDITED = { ...SITE, excavation: { depth: 18 } };

beforeAll(async () => {
  site = await startTestServer();
  ann = await site.signUp("Ann");
  ({ projectId } = await createProject(ann));
  ({ designId, revisionId } = await issueDesign(ann, projectId, SITE));
  await ann.mutate("draftUpdate", { designId, baseVersion: 1, document: EDITED });
  const second = (await ann.mutate("revisionCreate", { designId, draftVersion: 2 }, "revision { id }"))
    .revision.id;
  await ann.mutate("threadCreate", { revisionId: second, body: "A private doubt" });
  const { token, shareLink } = await ann.mutate(
    "shareLinkCreate",
    { revisionId: second },
    "token shareLink { id }",
  );
  shared = { id: shareLink.id, base: `/api/shared/${token}`, twin: `/api/revisions/${second}` };
});
afterAll(() => site.stop());

it.each([
  ["package.pdf", "application/pdf", "%PDF-"],
  ["results.xlsx", "spreadsheetml", "PK"],
  ["inputs.xlsx", "spreadsheetml", "PK"],
  ["results.csv", "text/csv", "Storm sewer"],
  ["inputs.csv", "text/csv", "Haul road"],
  ["design.json", "application/json", "shorebook.design/1"],
])(
  "sends %s of a revision and of a draft, as an attachment that is never cached",
  async (file, type, mark) => {
    for (const base of [`/api/revisions/${revisionId}`, `/api/designs/${designId}/draft`]) {
      const response = await ann.fetch(`${base}/${file}`);
      expect(Object.fromEntries(response.headers)).toMatchObject({
        "content-type": expect.stringContaining(type),
        "content-disposition": expect.stringMatching(/^attachment; filename="North wall/),
        "cache-control": "private, no-store",
        "x-content-type-options": "nosniff",
      });
      expect(await response.text()).toContain(mark);
    }
  },
);

it("gives a revision's own document, and the draft as it stands", async () => {
  expect(await (await ann.fetch(`/api/revisions/${revisionId}/design.json`)).json()).toEqual(SITE);
  expect(await (await ann.fetch(`/api/designs/${designId}/draft/design.json`)).json()).toEqual(EDITED);
});

it("sets the package on the paper asked for", async () => {
  const widthOf = async (query) =>
    Number(
      /MediaBox\s*\[\s*0 0 ([\d.]+)/.exec(
        await (await ann.fetch(`/api/revisions/${revisionId}/package.pdf${query}`)).text(),
      )[1],
    );
  expect([await widthOf(""), await widthOf("?paper=A4")]).toEqual([612, expect.closeTo(595.3, 0)]);
});

async function textOf(client, base) {
  const bytes = new Uint8Array(await (await client.fetch(`${base}/package.pdf`)).arrayBuffer());
  return (await extractText(bytes, { mergePages: true })).text;
}

it("leaves the project, the other revisions and the comments out of a shared package", async () => {
  const [own, outside] = [await textOf(ann, shared.twin), await textOf(site.anonymous, shared.base)];
  for (const secret of ["Sample pump station", "A private doubt", "since revision 1"]) {
    expect(own).toContain(secret);
    expect(outside).not.toContain(secret);
  }
  expect(outside).toContain("North wall");
});

it("sends nothing by a revoked link", async () => {
  await ann.mutate("shareLinkRevoke", { shareLinkId: shared.id });
  expect((await site.anonymous.fetch(`${shared.base}/design.json`)).status).toBe(404);
});

it("keeps an awkward name inside its header", async () => {
  const name = `壁 "a/b\\c"; filename=x.exe`;
  await ann.mutate("designRename", { designId, name });
  await ann.mutate("projectRename", { projectId, name });
  for (const path of [`/api/revisions/${revisionId}/design.json`, `/api/projects/${projectId}/export`]) {
    const disposition = (await ann.fetch(path)).headers.get("content-disposition");
    const [, encoded] = /^attachment; filename="(?:[^"\\]|\\.)*"; filename\*=UTF-8''([^;\s]+)$/.exec(
      disposition,
    );
    expect(decodeURIComponent(encoded)).toMatch(/^壁[^/\\]*\.json$/);
  }
});

it("exports a project that verifies against the site's key", async () => {
  const text = await (await ann.fetch(`/api/projects/${projectId}/export`)).text();
  const key = readPublicKey(await (await site.anonymous.fetch("/public-key.pem")).text());
  expect(await verifyExport(text, key)).toMatchObject({ intact: true, signerConfirmed: true });
});

it.each([
  [() => `/api/revisions/${revisionId}/secrets.txt`, 404, "package.pdf"],
  [() => `/api/revisions/${revisionId}/package.pdf?paper=legal`, 400, "letter or a4"],
  [() => `/api/revisions/${revisionId}/package.pdf?paper=a4&paper=letter`, 400, "letter or a4"],
  [() => "/api/revisions/%00/design.json", 404, "no such revision"],
  [() => "/api/projects/%ff/export", 400, "malformed"],
])("refuses a bad address, and says why (%#)", async (pathOf, status, cause) => {
  const response = await ann.fetch(pathOf());
  expect(response.status).toBe(status);
  expect((await response.json()).errors[0].message).toContain(cause);
});

it("prints what was approved despite, and earlier revisions' decisions to all but a share link", async () => {
  const { projectId } = await createProject(ann);
  const ben = await site.signUp("Ben");
  const invitation = await ann.mutate("invitationCreate", { projectId, role: "REVIEWER" }, "token");
  await ben.mutate("invitationAccept", { token: invitation.token });
  async function decide(revisionId, decision, note) {
    await ann.mutate("reviewRequest", { revisionId, reviewerIds: [ben.id] });
    await ben.mutate("reviewSubmit", { revisionId, decision, note });
  }
  const unrated = { ...SITE, pipes: [{ ...SITE.pipes[0], strengthClass: undefined }] };
  const { designId, revisionId: first } = await issueDesign(ann, projectId, unrated);
  await decide(first, "REJECTED", "Move the road.");
  await ben.mutate("threadCreate", {
    revisionId: first,
    subject: { kind: "LOAD", id: "road" },
    body: "Why?",
  });
  const { id } = (await ann.mutate("revisionCreate", { designId, draftVersion: 1 }, "revision { id }"))
    .revision;
  await decide(id, "APPROVED", "The pipe is to be rated on site.");
  const { token } = await ann.mutate("shareLinkCreate", { revisionId: id }, "token");

  const recordOf = async (client, base) => (await textOf(client, base)).split("Review record").at(-1);
  const own = await recordOf(ann, `/api/revisions/${id}`);
  const outside = await recordOf(site.anonymous, `/api/shared/${token}`);
  expect(own).toMatch(/Approved despite:\s+• Not checked: Storm sewer[^]*Open thread: Haul road/);
  expect(own).toMatch(/Revision 1\s+Ben[^]*Rejected\s+Move the road\./);
  expect(outside).toMatch(/Approved despite:\s+• Not checked: Storm sewer[^]*Open thread/);
  expect(outside).not.toMatch(/Move the road|Haul road|Rejected/);
});
