import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { schema } from "../../server/schema.ts";
import {
  COMMENTERS,
  EDITORS,
  expectOutcomes,
  isToken,
  KNOWN,
  MANAGERS,
  membershipOf,
  OWNERS,
  people,
  READERS,
  startAccessScene,
  TEAM,
  TEAM_EDITORS,
  tokenOf,
  WHOLE_ACCOUNTS,
} from "../../testing/access-scene.ts";
import { create, SITE, startDesign } from "../../testing/fixtures.ts";
import { issueDesign } from "../../testing/test-server.ts";

let site, callers, owner, teamId, projectId, designId, revisionId, threadId;

beforeAll(async () => {
  ({ site, callers, owner, teamId, projectId, designId, revisionId, threadId } = await startAccessScene());
});
afterAll(() => site.stop());

describe("mutations", () => {
  const design = async () => ({ designId: await startDesign(owner, projectId) });
  const name = () => ({ name: crypto.randomUUID() });
  const thread = async () => ({
    threadId: await create(owner, "threadCreate", { revisionId, body: "Why?" }, "thread"),
  });
  const after = (mutation, inputOf) => async () => {
    const input = await inputOf();
    await owner.mutate(mutation, input);
    return input;
  };
  /** The caller, if they may be asked to review, and otherwise the team's reviewer. */
  const commenter = (caller, who) => (people(COMMENTERS).includes(who) ? caller : callers.reviewer);
  const asked = async (reviewer) => {
    await owner.mutate("reviewRequest", { revisionId, reviewerIds: [reviewer.id] });
    return { revisionId };
  };
  const comment = async (author) => ({
    commentId: await create(author, "commentAdd", { threadId, body: "So." }, "comment"),
  });

  async function spareMember(scope) {
    const id = crypto.randomUUID();
    const user = { create: { id, name: "Spare", email: `${id}@example.com` } };
    const place = scope.teamId
      ? { team: { connect: { id: teamId } } }
      : { project: { connect: { id: projectId } } };
    await site.prisma.membership.create({
      data: { id: `member_${id.replaceAll("-", "")}`, role: "VIEWER", user, ...place },
    });
    return { memberId: await membershipOf(site, { id }) };
  }

  async function spareSignIn(caller) {
    const id = crypto.randomUUID();
    await site.prisma.session.create({
      data: { id, token: id, userId: caller.id ?? owner.id, expiresAt: new Date(Date.now() + 1e7) },
    });
    return { id };
  }

  async function strangersInvitation() {
    const { stranger, removedMember } = callers;
    return async (_caller, who) => {
      const host = who === "stranger" ? removedMember : stranger;
      const input = { teamId: await create(host, "teamCreate", name(), "team"), role: "VIEWER" };
      return { token: (await host.mutate("invitationCreate", input, "token")).token };
    };
  }

  const onTeam = { sees: TEAM };
  const onAccount = { sees: KNOWN };
  const scopes = [
    ["a team", () => ({ teamId }), OWNERS, onTeam],
    ["a project", () => ({ projectId }), MANAGERS, {}],
  ];

  // The mutation; who may; a fresh input for one caller; and who can see what it names, if not the project's readers.
  const rules = [
    ["teamCreate", WHOLE_ACCOUNTS, name, onAccount],
    ["teamRename", OWNERS, () => ({ teamId, ...name() }), onTeam],
    ["projectCreate", TEAM_EDITORS, () => ({ teamId, ...name() }), onTeam],
    ["projectRename", MANAGERS, () => ({ projectId, ...name() })],
    ["projectArchive", MANAGERS, after("projectUnarchive", () => ({ projectId }))],
    ["projectUnarchive", MANAGERS, after("projectArchive", () => ({ projectId }))],
    ...scopes.flatMap(([, scope, allowed, options]) => [
      ["invitationCreate", allowed, () => ({ ...scope(), role: "VIEWER" }), options],
      [
        "invitationRevoke",
        allowed,
        async () => ({
          invitationId: await create(owner, "invitationCreate", { ...scope(), role: "VIEWER" }, "invitation"),
        }),
        options,
      ],
      ["memberUpdate", allowed, async () => ({ ...(await spareMember(scope())), role: "REVIEWER" }), options],
      ["memberRemove", allowed, () => spareMember(scope()), options],
    ]),
    [
      "invitationAccept",
      WHOLE_ACCOUNTS,
      async (...caller) => (await strangersInvitation())(...caller),
      onAccount,
    ],
    ["apiTokenCreate", people(KNOWN), () => ({ ...name(), access: "READ" }), onAccount],
    ["apiTokenCreate", people(READERS), () => ({ ...name(), access: "READ", projectId }), { personal: true }],
    [
      "apiTokenRevoke",
      ["owner"],
      async () => ({ apiTokenId: (await tokenOf(site, owner, { access: "READ" })).tokenId }),
      { sees: [], personal: true },
    ],
    ["signInEnd", people(KNOWN), spareSignIn, { ...onAccount, unrecorded: true }],
    ["signInEnd", ["owner"], () => spareSignIn(owner), { sees: [], personal: true, unrecorded: true }],
    ["designCreate", EDITORS, () => ({ projectId, ...name(), document: SITE })],
    ["designCopy", EDITORS, () => ({ designId, ...name() })],
    ["designRename", EDITORS, () => ({ designId, ...name() })],
    ["designArchive", EDITORS, design],
    ["designUnarchive", EDITORS, after("designArchive", design)],
    [
      "draftUpdate",
      EDITORS,
      async () => ({ ...(await design()), baseVersion: 1, document: { ...SITE, loads: [] } }),
    ],
    [
      "draftRestore",
      EDITORS,
      async () => {
        const { draft } = await owner.mutate(
          "loadAdd",
          { designId, load: { alternateTraffic: {} } },
          "draft { version }",
        );
        return { revisionId, baseVersion: draft.version };
      },
    ],
    ["loadAdd", EDITORS, () => ({ designId, load: { alternateTraffic: {} } })],
    ["loadUpdate", EDITORS, () => ({ designId, loadId: "road", changes: name() })],
    ["loadRemove", EDITORS, async () => ({ ...(await design()), loadId: "road" })],
    ["revisionCreate", EDITORS, async () => ({ ...(await design()), draftVersion: 1 })],
    ["shareLinkCreate", EDITORS, () => ({ revisionId })],
    [
      "shareLinkRevoke",
      EDITORS,
      async () => ({ shareLinkId: await create(owner, "shareLinkCreate", { revisionId }, "shareLink") }),
    ],
    [
      "reviewRequest",
      EDITORS,
      async () => ({
        revisionId: (await issueDesign(owner, projectId, SITE)).revisionId,
        reviewerIds: [callers.guestOwner.id],
      }),
    ],
    [
      "reviewRequestWithdraw",
      EDITORS,
      async () => ({ ...(await asked(callers.reviewer)), reviewerId: callers.reviewer.id }),
    ],
    [
      "reviewSubmit",
      people(COMMENTERS),
      async (...caller) => {
        const author = caller[1] === "designer" ? owner : callers.designer;
        const issued = await issueDesign(author, projectId, SITE);
        await author.mutate("reviewRequest", {
          revisionId: issued.revisionId,
          reviewerIds: [commenter(...caller).id],
        });
        return { revisionId: issued.revisionId, decision: "REJECTED" };
      },
      { personal: true },
    ],
    ["threadCreate", COMMENTERS, () => ({ revisionId, body: "Why?" })],
    ["threadResolve", COMMENTERS, thread],
    ["threadReopen", COMMENTERS, after("threadResolve", thread)],
    ["commentAdd", COMMENTERS, () => ({ threadId, body: "So." })],
    [
      "commentEdit",
      ["owner", "writeToken", "projectToken"],
      async () => ({ ...(await comment(owner)), body: "Not so." }),
    ],
    [
      "mentionDismiss",
      READERS.filter((who) => who !== "readToken"),
      () => comment(owner),
      { unrecorded: true },
    ],
  ];

  it("each have a rule", () => {
    expect([...new Set(rules.map(([field]) => field))].sort()).toEqual(
      Object.keys(schema.getMutationType().getFields()).sort(),
    );
  });

  it.each(rules)(
    "%s",
    async (field, allowed, inputOf, { sees = READERS, personal = false, unrecorded = false } = {}) => {
      const type = `${field[0].toUpperCase()}${field.slice(1)}Input`;
      const query = `mutation ($input: ${type}!) { ${field}(input: $input) { userErrors { code } } }`;
      const refusal = (who) => (sees.includes(who) || (personal && isToken(who)) ? "FORBIDDEN" : "NOT_FOUND");
      let unused;
      try {
        await expectOutcomes(callers, allowed, refusal, async (caller, who) => {
          // A refusal leaves its input good for the next.
          const input = allowed.includes(who)
            ? await inputOf(caller, who)
            : (unused ??= await inputOf(caller, who));
          const events = await site.prisma.auditEvent.count();
          const { data, errors } = await caller.graphql(query, { input });
          const outcome = errors?.[0].extensions.code ?? data[field].userErrors[0]?.code ?? "ok";
          const recorded = (await site.prisma.auditEvent.count()) > events;
          // A token whose owner is on no team has no trail to be recorded in.
          const trailless = field === "apiTokenCreate" && outcome === "ok" && !READERS.includes(who);
          if (!trailless) expect(recorded, `${who} leaves an event`).toBe(outcome === "ok" && !unrecorded);
          return outcome;
        });
      } finally {
        await owner.mutate("projectUnarchive", { projectId });
      }
    },
  );
});
