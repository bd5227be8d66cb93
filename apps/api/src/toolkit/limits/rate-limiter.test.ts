import { afterAll, beforeAll, expect, test } from "vitest";
import { startTestServer } from "../../testing/test-server.ts";
import { addressKey, RATES } from "./rate-limiter.ts";

let site, copy;
beforeAll(async () => {
  site = await startTestServer({ env: { SHOREBOOK_RATE_LIMIT: "on", SHOREBOOK_TRUST_PROXY: "1" } });
  copy = await site.startCopy();
});
afterAll(() => site.stop());

const from = (address, server = site) => server.anonymous.with({ "x-forwarded-for": address });
const signIn = (client, email, password) => client.post("/api/auth/sign-in/email", { email, password });
const statuses = (responses) => responses.map(({ status }) => status).sort();

/** Moves every count of a kind to `left` uses short of its limit, in a window that will outlast the test. */
const leave = (rate, left) =>
  site.prisma.rateLimit.updateMany({
    where: { key: { startsWith: `${rate}:` } },
    data: { points: RATES[rate].points - left, expire: Date.now() + RATES[rate].seconds * 1000 },
  });
const endWindows = () => site.prisma.rateLimit.updateMany({ data: { expire: Date.now() - 1 } });

test("a caller's limit holds across copies, names a retry time, spares others and ends", async () => {
  const ann = await site.signUp();
  await ann.data("{ __typename }");
  await leave("caller", 4);
  const replies = await Promise.all(
    [site, copy, site, copy, site, copy].map(({ url }) => ann.with({}, url).graphql("{ __typename }")),
  );
  expect(statuses(replies)).toEqual([200, 200, 200, 200, 429, 429]);

  const { errors, headers } = replies.find(({ status }) => status === 429);
  const { code, retryAfter } = errors[0].extensions;
  expect(code).toBe("RATE_LIMITED");
  expect(retryAfter).toBeGreaterThan(0);
  expect(retryAfter).toBeLessThanOrEqual(RATES.caller.seconds);
  expect(headers.get("retry-after")).toBe(String(retryAfter));

  expect((await (await site.signUp()).graphql("{ __typename }")).status).toBe(200);
  expect((await ann.fetch("/healthz")).status).toBe(200);
  await endWindows();
  expect((await ann.graphql("{ __typename }")).status).toBe(200);
});

test("operations on a socket count too", async () => {
  const ann = await site.signUp();
  const socket = ann.socket({ lazy: false });
  const ask = () => socket.iterate({ query: "{ __typename }" }).next();
  await ask();
  await leave("caller", 0);
  await expect(ask()).rejects.toMatchObject([{ extensions: { code: "RATE_LIMITED" } }]);
});

test("callers with no account, or a bad token, are counted by address", async () => {
  await from("192.0.2.1").data("{ __typename }");
  await leave("anonymous", 1);
  const guess = () =>
    from("192.0.2.1", copy).with({ authorization: "Bearer guess" }).graphql("{ __typename }");
  expect([(await guess()).status, (await guess()).status]).toEqual([401, 429]);
  expect((await from("192.0.2.2").graphql("{ __typename }")).status).toBe(200);
});

test("guesses sent together to two copies stop at the limit, without locking the owner out", async () => {
  const ann = await site.signUp();
  const guesses = await Promise.all(
    Array.from({ length: RATES.password.points + 3 }, (_, n) =>
      signIn(
        from("192.0.2.3", n % 2 ? copy : site),
        n % 3 ? ann.email : ann.email.toUpperCase(),
        `guess ${n}`,
      ),
    ),
  );
  expect(statuses(guesses)).toEqual([...Array(RATES.password.points).fill(401), 429, 429, 429]);

  const right = await signIn(from("192.0.2.3"), ann.email, ann.password);
  expect(await right.json()).toMatchObject({ code: "RATE_LIMITED", retryAfter: expect.any(Number) });
  expect(Number(right.headers.get("retry-after"))).toBeGreaterThan(0);
  expect((await signIn(from("192.0.2.4"), ann.email, ann.password)).status).toBe(200);
});

test("a right password clears the count", async () => {
  const ann = await site.signUp();
  await signIn(from("192.0.2.5"), ann.email, "wrong");
  await leave("password", 1);
  for (let n = 0; n < 2; n++)
    expect((await signIn(from("192.0.2.5"), ann.email, ann.password)).status).toBe(200);
});

test("guesses at one account from many addresses, and at many accounts from one, stop too", async () => {
  await signIn(from("192.0.2.6"), "target@example.com", "wrong");
  await leave("account", 0);
  expect((await signIn(from("192.0.2.7"), "target@example.com", "wrong")).status).toBe(429);
  expect((await signIn(from("192.0.2.7"), "second@example.com", "wrong")).status).toBe(401);
  await leave("credentials", 0);
  expect((await signIn(from("192.0.2.7"), "third@example.com", "wrong")).status).toBe(429);
});

test.each([
  ["192.0.2.1", "::ffff:192.0.2.1", true],
  ["192.0.2.1", "192.0.2.2", false],
  ["2001:db8:0:1::1", "2001:db8:0:1:a:b:c:d", true],
  ["2001:db8::1", "2001:db8:0:0:1::", true],
  ["2001:db8:0:1::1", "2001:db8:0:2::1", false],
])("%s and %s share a count: %s", (one, other, shared) => {
  expect(addressKey(one) === addressKey(other)).toBe(shared);
});
