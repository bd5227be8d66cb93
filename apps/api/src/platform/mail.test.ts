import { text as readAll } from "node:stream/consumers";
import { freePort } from "@shorebook/database/testing";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { afterEach, beforeEach, expect, test } from "vitest";
import { SITE } from "../testing/fixtures.ts";
import { createProject, issueDesign, startTestServer } from "../testing/test-server.ts";

const UNRATED = { ...SITE, pipes: [{ ...SITE.pipes[0], strengthClass: undefined }] };
const patiently = { timeout: 60_000 };
let site, smtp, port, inbox;

/** Answers a recipient named like "550@example.com" with that code. */
async function startSmtp() {
  smtp = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 1,
    onAuth: ({ username, password }, _session, done) =>
      password === "sample secret" ? done(null, { user: username }) : done(new Error("Wrong password")),
    onRcptTo({ address }, _session, done) {
      const responseCode = parseInt(address);
      done(responseCode ? Object.assign(new Error("Refused"), { responseCode }) : undefined);
    },
    async onData(stream, { envelope }, done) {
      const letter = await PostalMime.parse(await readAll(stream));
      inbox.push({ ...letter, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  await new Promise((resolve) => smtp.listen(port, "127.0.0.1", resolve));
}
const stopSmtp = () => new Promise((resolve) => smtp.close(resolve));

beforeEach(async () => {
  inbox = [];
  port = await freePort();
  await startSmtp();
  site = await startTestServer({
    env: {
      SHOREBOOK_URL: "http://shorebook.example.com",
      SHOREBOOK_SMTP_URL: `smtp://shorebook:sample%20secret@127.0.0.1:${port}`,
      SHOREBOOK_MAIL_FROM: "Shorebook <shorebook@example.com>",
    },
  });
});
afterEach(async () => {
  await site.stop();
  await stopSmtp();
});

async function letterTo(address, subject) {
  const find = () => inbox.find((letter) => letter.recipients[0] === address && subject.test(letter.subject));
  await expect.poll(find, patiently).toBeDefined();
  return find();
}
const linkIn = ({ text }) => new URL(/^http:\/\/shorebook\.example\.com\S+/m.exec(text)[0]);

const jobs = async (server = site) =>
  (await server.services.database.pool.query("SELECT * FROM pgboss.job")).rows;
const states = async (server) => (await jobs(server)).map(({ state }) => state).sort();
const send = (to, fields, tx = site.prisma) =>
  site.services.mail.enqueue(tx, { to, subject: "Sample", text: "Sample", ...fields });

test("an invitation, a review request, a mention and a decision each reach the person concerned", async () => {
  const ann = await site.signUp("Zoë Sample");
  const { projectId } = await createProject(ann);
  await ann.mutate("invitationCreate", { projectId, role: "REVIEWER", email: "ben@example.com" });
  const invitation = await letterTo("ben@example.com", /Sample pump station/);
  expect(invitation).toMatchObject({
    from: { name: "Shorebook", address: "shorebook@example.com" },
    text: expect.stringContaining("Zoë Sample"),
  });
  const ben = await site.signUp("Sample Reviewer", { email: "ben@example.com" });
  await ben.mutate("invitationAccept", { token: linkIn(invitation).pathname.split("/").at(-1) });

  const { revisionId } = await issueDesign(ann, projectId, UNRATED);
  await ann.mutate("reviewRequest", { revisionId, reviewerIds: [ben.id] });
  await ben.mutate("threadCreate", { revisionId, body: "Is the road this close?", mentionIds: [ann.id] });
  await ben.mutate("reviewSubmit", { revisionId, decision: "REJECTED", note: "Move the road." });

  const request = await letterTo(ben.email, /review requested/i);
  const mention = await letterTo(ann.email, /mention/i);
  const decision = await letterTo(ann.email, /rejected/i);
  expect(mention.text).toContain("Is the road this close?");
  expect(decision.text).toContain("Move the road.");
  for (const { text } of [request, decision])
    expect(text).toMatch(/Its verdict is Incomplete: \d not checked\.\s+- Not checked: Storm sewer/);
  for (const letter of [request, mention, decision])
    expect(linkIn(letter).pathname).toBe(`/revisions/${revisionId}`);
  expect(await jobs()).toHaveLength(4);
});

test("a reset link arrives and works, and an unknown address gets the same answer and no letter", async () => {
  const ann = await site.signUp();
  const ask = async (email) =>
    (await site.anonymous.post("/api/auth/request-password-reset", { email })).json();
  expect(await ask("nobody@example.com")).toEqual(await ask(ann.email));
  const token = linkIn(await letterTo(ann.email, /reset/i)).searchParams.get("token");

  expect(await jobs()).toHaveLength(1);
  expect(JSON.stringify([await jobs(), site.log])).not.toContain(token);
  const password = "another sample password";
  await site.anonymous.post("/api/auth/reset-password", { token, newPassword: password });
  expect((await site.anonymous.post("/api/auth/sign-in/email", { email: ann.email, password })).status).toBe(
    200,
  );
});

test("an outage blocks nothing, and its letters are sent once afterwards, even by another copy", async () => {
  await stopSmtp();
  const ann = await site.signUp();
  const { teamId } = await createProject(ann);
  const emails = ["ben@example.com", "cy@example.com"];
  for (const email of emails) await ann.mutate("invitationCreate", { teamId, role: "VIEWER", email });
  await expect.poll(() => states(), patiently).toEqual(["retry", "retry"]);
  await site.stopServer();

  await startSmtp();
  const [copy] = await Promise.all([site.startCopy(), site.startCopy()]);
  await copy.services.database.pool.query("UPDATE pgboss.job SET start_after = now()");
  await expect.poll(() => states(copy), patiently).toEqual(["completed", "completed"]);
  expect(inbox.flatMap(({ recipients }) => recipients).sort()).toEqual(emails);
  expect(JSON.stringify(site.log)).not.toMatch(/sample(%20| )secret/);
});

test("a change that is rolled back sends nothing", async () => {
  const change = site.prisma.$transaction(async (tx) => {
    await send("ben@example.com", {}, tx);
    throw new Error("Refused");
  });
  await expect(change).rejects.toThrow("Refused");
  expect(await jobs()).toEqual([]);
});

test("a mailbox that is gone is given up, one that is full is tried again, and neither holds up the rest", async () => {
  for (const to of ["550@example.com", "452@example.com", "ben@example.com"]) await send(to);
  await expect.poll(() => states(), patiently).toEqual(["completed", "completed", "retry"]);
  expect(inbox).toMatchObject([{ recipients: ["ben@example.com"] }]);
  expect(site.log).toContainEqual(expect.objectContaining({ msg: "mail refused" }));
});

test("what a user typed cannot add a header, a recipient or markup", async () => {
  await send("ben@example.com", { subject: "Wall\r\nBcc: cy@example.com", text: "<b>Wall</b>\n.\nmore" });
  const letter = await letterTo("ben@example.com", /Wall/);
  expect(letter.recipients).toEqual(["ben@example.com"]);
  expect([letter.bcc, letter.html]).toEqual([undefined, undefined]);
  expect(letter.text.trim()).toBe("<b>Wall</b>\n.\nmore");
});
