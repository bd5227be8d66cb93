import { createProject, issueDesign, type TestClient } from "@shorebook/api/test-server";
import type { Design } from "@shorebook/calc";
import { usualDesign } from "@shorebook/calc/internal";
import type { Database } from "@shorebook/database";

const DESIGNS = 20;
const REVISIONS_EACH = 5;

/** The tables that the measured reads touch, and the columns that take a new value in each copy. */
const COPIED = [
  "Project",
  "Design",
  "Revision",
  "RevisionContent",
  "RevisionState",
  "RevisionCheck",
  "CurrentCheck",
];
const IDS = ["id", "projectId", "designId", "revisionId", "latestRevisionId", "latestApprovedRevisionId"];

/** The usual design with more fill over its pipes, so that some designs pass and most fail, each by its own margin. */
function variant(number: number): Design {
  const design = usualDesign();
  return {
    ...design,
    pipes: design.pipes?.map((pipe) => ({ ...pipe, newFill: { height: 1 + 3 * number } })),
  };
}

/**
 * Gives an empty site this many revisions of the usual design. The first hundred are issued through the API;
 * the rest are copies of their project, because issuing them all would take many minutes.
 */
export async function stockSite(owner: TestClient, { pool }: Database, revisions: number): Promise<string[]> {
  const { projectId } = await createProject(owner);
  for (let number = 0; number < DESIGNS; number++) {
    const { designId, draftVersion } = await issueDesign(owner, projectId, variant(number));
    for (let issued = 1; issued < REVISIONS_EACH; issued++) {
      await owner.mutate("revisionCreate", { designId, draftVersion, message: "For review" });
    }
  }

  const inserts = [];
  for (const table of COPIED) {
    const { fields } = await pool.query(`SELECT * FROM "${table}" LIMIT 0`);
    const values = fields.map(({ name }) => (IDS.includes(name) ? `"${name}" || 'x' || copy` : `"${name}"`));
    inserts.push(
      `"copied${table}" AS (INSERT INTO "${table}" SELECT ${values.join()} FROM generate_series(2, $1) copy, "${table}")`,
    );
  }
  // One statement, as designs and revisions refer to each other.
  await pool.query(`WITH ${inserts.join()} SELECT`, [revisions / (DESIGNS * REVISIONS_EACH)]);
  await pool.query("VACUUM ANALYZE");

  const { rows } = await pool.query<{ id: string }>(`SELECT id FROM "Revision" ORDER BY md5(id)`);
  if (rows.length !== revisions) throw new Error(`The site has ${rows.length} revisions, not ${revisions}.`);
  return rows.map(({ id }) => id);
}
