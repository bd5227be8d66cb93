import { beforeAll, expect, it } from "vitest";
import { authenticateToken } from "../../access/authenticate.ts";
import { startDesign, startProject, tokenFor } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann, teamId, projectId;

beforeAll(async () => {
  ann = await api.signUp("Ann");
  ({ teamId, projectId } = await startProject(ann));
});

it("is stored as a hash, notes its use, and stops at once when revoked", async () => {
  const { token, apiToken } = await ann.mutate(
    "apiTokenCreate",
    { name: "Nightly", access: "READ" },
    "token apiToken { id hint }",
  );
  expect(token.endsWith(apiToken.hint)).toBe(true);
  expect(
    JSON.stringify([await api.prisma.apiToken.findMany(), await api.prisma.auditEvent.findMany()]),
  ).not.toContain(token);
  expect(await authenticateToken(api.services.database, token)).toMatchObject({
    userId: ann.id,
    access: "READ",
    projectId: null,
  });

  const revoked = await ann.mutate(
    "apiTokenRevoke",
    { apiTokenId: apiToken.id },
    "apiToken { standing lastUsedAt }",
  );
  expect(revoked.apiToken).toEqual({ standing: "REVOKED", lastUsedAt: expect.any(String) });
  expect(await authenticateToken(api.services.database, token)).toBeNull();
  const events = await api.prisma.auditEvent.findMany({
    where: { trailId: teamId, type: { startsWith: "TOKEN" } },
    orderBy: { sequence: "asc" },
  });
  expect(events.map(({ type }) => type)).toEqual(["TOKEN_CREATED", "TOKEN_REVOKED"]);
});

it("is named, with its owner, on what it changes", async () => {
  const designId = await startDesign(await tokenFor(api, ann, { access: "WRITE", projectId }), projectId);
  expect(await api.prisma.auditEvent.findFirst({ where: { designId } })).toMatchObject({
    actorName: "Ann",
    tokenName: "Sample script",
  });
});

it("cannot list its owner's tokens", async () => {
  const script = await tokenFor(api, ann, { access: "WRITE" });
  expect((await script.execute("{ viewer { apiTokens { nodes { id } } } }")).errors).toMatchObject([
    { extensions: { code: "FORBIDDEN" } },
  ]);
});

it("refuses an expiry that has passed", async () => {
  const { userErrors } = await ann.attempt("apiTokenCreate", {
    name: "Old",
    access: "READ",
    expiresAt: "2001-01-01T00:00:00Z",
  });
  expect(userErrors).toMatchObject([{ code: "INVALID", field: "expiresAt" }]);
});
