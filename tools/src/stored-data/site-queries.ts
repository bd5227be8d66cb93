import type { TestClient, TestServer } from "@shorebook/api/test-server";
import type { WaysIn } from "./sample-site.ts";

/** A question to a site, and who asks it. */
export interface Question {
  as: "person" | "token" | "anonymous";
  query: string;
}

export function ask(
  site: TestServer,
  waysIn: WaysIn,
  { as, query }: Question,
): ReturnType<TestClient["data"]> {
  const headers = {
    person: { cookie: waysIn.cookie },
    token: { authorization: `Bearer ${waysIn.apiToken}` },
    anonymous: {},
  };
  return site.anonymous.with(headers[as]).data(query);
}

const TRAIL = `
  auditVerification { intact head eventCount revisionCount decisionCount }
  auditEvents(first: 100) { nodes { sequence type at hash previousHash actor { name } token { name } } }
  members { nodes { role user { name } } }
  invitations { nodes { role email expiresAt acceptedAt revokedAt } }`;

const DESIGN = `
  name archivedAt draft { version document } latestApprovedRevision { number }
  threads { nodes { subject { kind id depth name } resolvedAt comments { nodes {
    body author { name } mentions { name } earlierVersions(first: 5) { nodes { body } } } } } }
  revisions { nodes {
    id number message hash engine status issuedAt issuedBy { name }
    results { checks { id status demand capacity utilization } cases { id thrust } wall { requiredEmbedment } }
    reviews { reviewer { name } dueOn isPending }
    decisions(first: 5) { nodes { decision note reservations revisionHash reviewer { name } } } } }`;

/** Questions that between them read all of a sample site that was stored, and nothing that is worded afresh. */
export async function siteQuestions(site: TestServer, waysIn: WaysIn): Promise<Question[]> {
  const { prisma } = site;
  const nodes = (rows: { id: string }[], field: string, selection: string): string[] =>
    rows.map(({ id }) => `{ ${field}(id: "${id}") { ${selection} } }`);
  const signedIn = [
    "{ viewer { name email apiTokens { nodes { name access hint revokedAt } } inbox { nodes { kind at } } } }",
    ...nodes(await prisma.team.findMany(), "team", `name ${TRAIL}`),
    ...nodes(await prisma.project.findMany(), "project", `name shareLinks { nodes { label } } ${TRAIL}`),
    ...nodes(await prisma.design.findMany(), "design", DESIGN),
    "{ signingKey { pem } }",
  ];
  const questions: Question[] = [
    ...signedIn.map((query): Question => ({ as: "person", query })),
    { as: "token", query: "{ events(first: 100) { edges { cursor node { hash } } } }" },
    { as: "token", query: "{ checks(basis: LATEST_APPROVED) { nodes { checkId status utilization } } }" },
    { as: "anonymous", query: `{ sharedRevision(token: "${waysIn.shareToken}") { hash document } }` },
    { as: "anonymous", query: `{ invitation(token: "${waysIn.invitationToken}") { role } }` },
  ];
  return questions.map(({ as, query }) => ({ as, query: query.replace(/\s+/g, " ") }));
}
