import { beforeAll, expect, it } from "vitest";
import { create, furnish, join, startProject } from "../testing/fixtures.ts";
import { selectEach } from "../testing/select-all.ts";
import { useTestApi } from "../testing/test-api.ts";

const api = useTestApi();
const [FEW, MANY] = [2, 6];

// Each of these reads a whole trail, and the limit on cost allows only so many in a query.
const COSTLY = ["Project.auditVerification", "Team.auditVerification"];

let owner, projectId, teamId, designId;

beforeAll(async () => {
  owner = await api.signUp("Sample Owner");
  for (let count = 0; count < MANY; count++) {
    ({ teamId, projectId } = await startProject(owner));
    ({ designId } = await furnish(
      owner,
      await join(api, owner, { teamId }, "REVIEWER"),
      projectId,
      "Sample",
    ));
  }
  for (let count = 0; count < MANY; count++) {
    const reviewer = await join(api, owner, { teamId }, "REVIEWER");
    const { revisionId } = await furnish(owner, reviewer, projectId, "Sample");
    await reviewer.mutate("threadCreate", { revisionId, body: "Why?", mentionIds: [owner.id] });
    await create(owner, "revisionCreate", { designId, draftVersion: 2 }, "revision");
  }
});

/** A list, as the path to it with `@` for its size; what leads from each item to the type; and that type. */
const LISTS = [
  ["viewer { teams(@)", "", "Team"],
  ["viewer { projects(@)", "", "Project"],
  ["viewer { apiTokens(@)", "", "ApiToken"],
  ["viewer { inbox(@)", "", "InboxItem"],
  ["team(id: $team) { members(@)", "", "Member"],
  ["project(id: $project) { designs(@)", "", "Design"],
  ["project(id: $project) { designs(@)", "draft {", "Draft"],
  ["project(id: $project) { designs(@)", "latestApprovedRevision {", "Revision"],
  ["project(id: $project) { designs(@)", "threads { nodes {", "Thread"],
  ["project(id: $project) { designs(@)", "threads { nodes { comments { nodes {", "Comment"],
  ["project(id: $project) { shareLinks(@)", "", "ShareLink"],
  ["project(id: $project) { invitations(@)", "", "Invitation"],
  ["design(id: $design) { revisions(@)", "", "Revision"],
  ["checks(@)", "", "RevisionCheck"],
  ["events(@, types: [REVISION_CREATED])", "", "AuditEvent"],
];

it.each(LISTS)(
  "sends no statement for each item of %s %s, whichever field of %s is asked",
  async (list, within, type) => {
    const ids = { team: teamId, project: projectId, design: designId };
    async function count(field, size) {
      const open = `{ ${list.replace("@", `last: ${size}`).replace(/\$(\w+)/, (_match, name) => `"${ids[name]}"`)} { nodes { ${within}`;
      const query = `${open} ${field} ${"}".repeat(open.split("{").length - 1)}`;
      return api.countStatements(async () => {
        let page = await owner.query(query);
        while (!page.nodes) [page] = Object.values(page);
        expect(page.nodes).toHaveLength(size);
      });
    }

    const growing = [];
    for (const field of selectEach(type, COSTLY)) {
      const [few, many] = [await count(field, FEW), await count(field, MANY)];
      expect(few).toBeGreaterThan(0);
      // Timing can split a batch in two, but only a statement for each item adds as many as there are new items.
      if (many - few >= MANY - FEW) growing.push(`${field.split(" ")[0]}: ${few} then ${many}`);
    }
    expect(growing).toEqual([]);
  },
);
