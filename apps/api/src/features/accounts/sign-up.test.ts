import { afterEach, describe, expect, test } from "vitest";
import { createProject, startTestServer } from "../../testing/test-server.ts";

let site;
afterEach(() => site.stop());

const account = (n) => ({
  name: `Sample ${n}`,
  email: `sample${n}@example.com`,
  password: "a sample password",
});
const signUp = async (fields, server = site) => {
  const response = await server.anonymous.post("/api/auth/sign-up/email", fields);
  return { status: response.status, ...(await response.json()) };
};
const mode = async () => (await site.anonymous.data("{ site { signUp } }")).site.signUp;

async function invite(owner) {
  const { teamId } = await createProject(owner);
  return owner.mutate("invitationCreate", { teamId, role: "VIEWER" }, "token invitation { id }");
}

describe("by invitation", () => {
  const start = async () => (site = await startTestServer({ env: { SHOREBOOK_SIGNUP: "invite" } }));

  test("the first account is free, and the second is not", async () => {
    await start();
    expect(await mode()).toBe("FIRST_ACCOUNT");
    expect(await signUp({ ...account(1), password: "short" })).toMatchObject({ status: 400 });
    expect(await signUp(account(1))).toMatchObject({ status: 200 });
    expect(await mode()).toBe("INVITATION");
    expect(await signUp(account(2))).toMatchObject({ status: 403, code: "INVITATION_REQUIRED" });
    expect(await signUp({ ...account(2), admission: null })).toMatchObject({ status: 403 });
    // An address that has an account gets the same answer as one that has none.
    expect(await signUp(account(1))).toMatchObject({ status: 403, code: "INVITATION_REQUIRED" });
    expect(await site.prisma.user.count()).toBe(1);
  });

  test("of many who race for the first account, on two copies, one gets it", async () => {
    await start();
    const copy = await site.startCopy();
    const answers = await Promise.all(
      Array.from({ length: 12 }, (_, n) => signUp(account(n), n % 2 ? copy : site)),
    );
    expect(answers.map(({ code }) => code).sort()).toEqual([
      ...Array(11).fill("INVITATION_REQUIRED"),
      undefined,
    ]);
    expect(await site.prisma.user.count()).toBe(1);
    expect(await site.prisma.account.count()).toBe(1);
  });

  test("an invitation admits one account, even in a race, which can then accept it", async () => {
    await start();
    const { token } = await invite(await site.signUp());
    const tries = await Promise.allSettled(
      Array.from({ length: 4 }, () => site.signUp("Sample Guest", { invitationToken: token })),
    );
    const admitted = tries.flatMap(({ value }) => value ?? []);
    expect(admitted).toHaveLength(1);
    for (const { reason } of tries.filter(({ reason }) => reason)) {
      expect(reason.message).toContain("INVITATION_INVALID");
    }
    await admitted[0].mutate("invitationAccept", { token });
    expect(await site.prisma.membership.count({ where: { userId: admitted[0].id } })).toBe(1);
  });

  test("an unknown, expired or withdrawn invitation admits nobody", async () => {
    await start();
    const owner = await site.signUp();
    const [expired, withdrawn] = [await invite(owner), await invite(owner)];
    const past = new Date(Date.now() - 1000);
    await site.prisma.invitation.update({ where: { id: expired.invitation.id }, data: { expiresAt: past } });
    await site.prisma.invitation.update({
      where: { id: withdrawn.invitation.id },
      data: { revokedAt: past },
    });
    for (const invitationToken of ["unknown", expired.token, withdrawn.token]) {
      expect(await signUp({ ...account(2), invitationToken })).toMatchObject({
        status: 403,
        code: "INVITATION_INVALID",
      });
    }
  });
});

describe("open to all", () => {
  test("anyone signs up, more at once than the pool has connections, but an address only once", async () => {
    site = await startTestServer({ env: { SHOREBOOK_POOL_SIZE: "2" } });
    expect(await mode()).toBe("OPEN");
    const answers = await Promise.all([1, 2, 3, 4, 5].map((n) => signUp(account(n))));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
    expect(await signUp({ ...account(1), email: "SAMPLE1@example.com" })).toMatchObject({
      status: 422,
      message: "An account has this mail address already. Sign in instead.",
    });
  });

  test("bad input is refused in words, and nothing is stored", async () => {
    site = await startTestServer();
    const faults = [
      [{ name: "  " }, /^Name: /],
      [{ name: "x".repeat(201) }, /^Name: .*200/],
      [{ name: "a\0b" }, /^name: .*NUL/],
      [{ name: { first: "a" } }, /^Name: /],
      [{ email: "nobody" }, /mail address/],
      [{ email: undefined }, /mail address/],
      [{ email: `${"x".repeat(250)}@example.com` }, /too long/],
      [{ password: "short" }, /at least 8/],
      [{ password: "" }, /at least 8/],
      [{ password: 12345678 }, /at least 8/],
      [{ password: "x".repeat(129) }, /at most 128/],
    ];
    for (const [fault, message] of faults) {
      expect(await signUp({ ...account(1), ...fault }), JSON.stringify(fault)).toMatchObject({
        status: 400,
        code: expect.stringMatching(/^[A-Z_]+$/),
        message: expect.stringMatching(message),
      });
    }
    expect(await signUp([])).toMatchObject({ status: 400 });
    expect(await site.prisma.user.count()).toBe(0);
  });
});
