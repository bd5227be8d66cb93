// The API's speed and memory, on the built product over loopback.
import { fork } from "node:child_process";
import { once } from "node:events";
import { createProject, createToken, issueDesign, TestClient } from "@shorebook/api/test-server";
import { usualDesign } from "@shorebook/calc/internal";
import { TestSite } from "@shorebook/cli/test-site";
import { createDatabase, type Database, findRunningPostgres } from "@shorebook/database";
import { type Call, interleave, latency, post, throughput } from "./api/load.ts";
import { peakMemory } from "./api/peak-memory.ts";
import { stockSite } from "./api/stock-site.ts";
import { reportTarget } from "./report-target.ts";

const CLIENTS = 50;

const READ = `query ($id: ID!) { revision(id: $id) { results {
  checks { id title status demand capacity unit utilization }
  envelope { points { depth total caseId } }
} } }`;

const FAILING = `{ checks(statuses: [FAIL], first: 50) {
  nodes { title utilization revision { id number } design { name } project { name } }
  pageInfo { hasNextPage endCursor }
} }`;

interface Stocked {
  site: TestSite;
  server: Awaited<ReturnType<TestSite["serve"]>>;
  database: Database;
  owner: TestClient;
  bearer: Record<string, string>;
  revisionIds: string[];
}

const undo: (() => unknown)[] = [];
const round = (value: number): string => Number(value.toPrecision(3)).toLocaleString("en-US");
const report = (name: string, figure: string): void => console.log(`        ${name}: ${figure}`);

async function startStocked(revisions: number): Promise<Stocked> {
  const site = await TestSite.create();
  undo.push(() => site.remove());
  const server = await site.serve();
  const database = createDatabase(String(await findRunningPostgres(`${site.dataDir}/postgres`)));
  undo.push(database.close);
  const owner = new TestClient(server.url);
  const account = { name: "Sample Designer", email: "designer@example.com", password: "a sample password" };
  await owner.post("/api/auth/sign-up/email", account);
  const revisionIds = await stockSite(owner, database, revisions);
  const bearer = { authorization: `Bearer ${await createToken(owner, "READ")}` };
  return { site, server, database, owner, bearer, revisionIds };
}

/** Reads every stored revision in turn, in no order, so that no cache holds them all. */
function readAny({ server, bearer, revisionIds }: Stocked): Call {
  let next = 0;
  return () =>
    post(server.url, bearer, { query: READ, variables: { id: revisionIds[next++ % revisionIds.length] } });
}

async function againstBareServer({
  server,
  database,
  owner,
  bearer,
  revisionIds: [id = ""],
}: Stocked): Promise<void> {
  const read = { query: READ, variables: { id } };
  const payload = (await post(server.url, bearer, read)).toString();
  await database.prisma.siteValue.create({
    data: { name: id, value: JSON.stringify(JSON.parse(payload).data.revision) },
  });
  const child = fork(new URL("./api/bare-server.ts", import.meta.url), {
    env: { ...process.env, NODE_ENV: "production", BARE_DATABASE_URL: database.url },
  });
  undo.push(() => child.kill());
  const bareUrl = `http://127.0.0.1:${(await once(child, "message"))[0]}`;
  if ((await post(bareUrl, {}, read)).toString() !== payload) throw new Error("The two payloads differ.");

  const { headers: cookie } = owner;
  const sides = {
    bare: () => throughput(() => post(bareUrl, {}, read), CLIENTS, 1000),
    token: () => throughput(() => post(server.url, bearer, read), CLIENTS, 1000),
    cookie: () => throughput(() => post(server.url, cookie, read), CLIENTS, 1000),
  };
  await interleave(4, sides);
  const rate = await interleave(7, sides);
  report(
    `bare Apollo and Prisma, ${round(payload.length / 1000)} kB a reply`,
    `${round(rate("bare"))} a second`,
  );
  for (const credential of ["token", "cookie"] as const) {
    reportTarget({
      name: `checks and envelope by ${credential} (${round(rate(credential))} a second), over the bare server`,
      measured: rate(credential) / rate("bare"),
      atLeast: 0.5,
    });
  }
}

async function withTenTimesTheRevisions(small: Stocked, large: Stocked): Promise<void> {
  const failing =
    ({ server, bearer }: Stocked): Call =>
    () =>
      post(server.url, bearer, { query: FAILING });
  for (const { owner } of [small, large]) {
    if (!(await owner.data(FAILING)).checks.pageInfo.hasNextPage)
      throw new Error("The first page is not full.");
  }
  const reads = { "checks and envelope": readAny, "first page of failing checks": failing };
  for (const [name, callOf] of Object.entries(reads)) {
    const [few, many] = [callOf(small), callOf(large)];
    const sides = { few: () => latency(few), many: () => latency(many) };
    await interleave(300, sides);
    const ms = await interleave(400, sides);
    reportTarget({
      name: `${name} at 10,000 revisions (${round(ms("many"))} ms), over 1,000 (${round(ms("few"))} ms)`,
      measured: ms("many") / ms("few"),
      atMost: 1.3,
    });
  }
}

/** What the database grows by, indexes and audit events included, for each of some writes. */
async function bytesStored({ owner, database: { pool } }: Stocked): Promise<void> {
  const COUNT = 200;
  async function growth(name: string, write: (count: number) => Promise<unknown>): Promise<void> {
    const size = async (): Promise<number> =>
      Number((await pool.query("SELECT pg_database_size(current_database()) AS size")).rows[0].size);
    const before = await size();
    for (let count = 0; count < COUNT; count++) await write(count);
    report(`stored for ${name}`, `${round(((await size()) - before) / COUNT / 1000)} kB`);
  }

  const { projectId } = await createProject(owner);
  for (const wall of [false, true]) {
    const document = usualDesign({ wall });
    const { designId, draftVersion } = await issueDesign(owner, projectId, document);
    await growth(`a revision${wall ? " with a wall" : ""}`, () =>
      owner.mutate("revisionCreate", { designId, draftVersion, message: "For review" }),
    );
    if (!wall) continue;
    await growth("a saved edit", (count) => {
      const edited = { ...document, excavation: { ...document.excavation, length: 101 + count } };
      return owner.mutate("draftUpdate", { designId, baseVersion: draftVersion + count, document: edited });
    });
  }
}

/** What one copy does with every guard on, and the memory that it takes to do it. */
async function oneCopyUnderLoad({ site, database, owner: signedIn, revisionIds }: Stocked): Promise<void> {
  const { url, pid } = await site.serve({ DATABASE_URL: database.url, SHOREBOOK_RATE_LIMIT: "on" });
  const owner = signedIn.with({}, url);
  const document = usualDesign();
  const clients = [];
  for (let n = 0; n < CLIENTS; n++) {
    const client = new TestClient(url, { authorization: `Bearer ${await createToken(owner, "WRITE")}` });
    clients.push({
      client,
      saves: 0,
      ...(await issueDesign(owner, (await createProject(owner)).projectId, document)),
    });
  }
  type Worker = (typeof clients)[number];
  const workers: Worker[] = clients;
  let next = 0;
  const anyRevision = (): string | undefined => revisionIds[next++ % revisionIds.length];

  async function download({ client }: Worker, path: string): Promise<void> {
    const response = await client.fetch(path);
    await response.arrayBuffer();
    if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  }

  const kinds: Record<string, (worker: Worker) => Promise<unknown>> = {
    "reads of checks and envelope": ({ client }) =>
      post(url, client.headers, { query: READ, variables: { id: anyRevision() } }),
    "pages of failing checks": ({ client }) => post(url, client.headers, { query: FAILING }),
    "web pages": (worker) => download(worker, `/revisions/${anyRevision()}`),
    "draft saves": async (worker) => {
      const edited = { ...document, excavation: { ...document.excavation, length: 100 + ++worker.saves } };
      const input = { designId: worker.designId, baseVersion: worker.draftVersion, document: edited };
      worker.draftVersion = (
        await worker.client.mutate("draftUpdate", input, "draft { version }")
      ).draft.version;
    },
    "what-if calculations": ({ client }) =>
      client.data(
        "query ($document: DesignDocument!) { calculate(document: $document) { checks { status } } }",
        {
          document,
        },
      ),
    "revisions issued": ({ client, designId, draftVersion }) =>
      client.mutate("revisionCreate", { designId, draftVersion, message: "For review" }),
    "PDF packages": (worker) => download(worker, `/api/revisions/${worker.revisionId}/package.pdf`),
  };

  const megabytes = await peakMemory(pid, async () => {
    for (const [name, send] of Object.entries(kinds)) {
      const call: Call = async (n) => workers[n] && send(workers[n]);
      await throughput(call, 4, 2000);
      report(`${name}, one copy`, `${round(await throughput(call, CLIENTS, 4000))} a second`);
    }
  });
  reportTarget({
    name: `peak memory with ${CLIENTS} clients doing all of these`,
    measured: megabytes,
    unit: "MB",
    atMost: 600,
  });
}

try {
  const small = await startStocked(1_000);
  const large = await startStocked(10_000);
  await withTenTimesTheRevisions(small, large);
  await againstBareServer(small);
  await bytesStored(small);
  await oneCopyUnderLoad(large);
} finally {
  for (const step of undo.reverse()) await step();
}
