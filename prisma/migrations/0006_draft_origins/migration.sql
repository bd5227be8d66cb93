-- CreateTable
CREATE TABLE "DraftOrigin" (
    "designId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "sourceDesignId" TEXT NOT NULL,
    "sourceVersion" INTEGER NOT NULL,

    CONSTRAINT "DraftOrigin_pkey" PRIMARY KEY ("designId","version","sourceDesignId","sourceVersion")
);

-- AddForeignKey
ALTER TABLE "DraftOrigin" ADD CONSTRAINT "DraftOrigin_designId_version_fkey" FOREIGN KEY ("designId", "version") REFERENCES "DraftVersion"("designId", "version") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DraftOrigin" ADD CONSTRAINT "DraftOrigin_sourceDesignId_sourceVersion_fkey" FOREIGN KEY ("sourceDesignId", "sourceVersion") REFERENCES "DraftVersion"("designId", "version") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "DraftOrigin"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
ALTER TABLE "DraftOrigin" ENABLE ALWAYS TRIGGER permanent;

-- The rest reads the origins of existing copies and restores from the audit trail. A damaged record gives
-- no origin, and does not stop the upgrade.

-- A field's first value in an event's canonical JSON. Users' text cannot match: its quotes are escaped.
CREATE FUNCTION given_value(data text, field text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
  SELECT substring(data FROM '\{"after":"?([^",]*)"?,"before":null,"field":"' || field || '"\}')
$$;

-- Each version of a draft has one event. The feed orders events across projects without trusting a clock.
CREATE FUNCTION version_at(design text, moment bigint) RETURNS integer LANGUAGE sql STABLE AS $$
  SELECT count(*)::integer FROM "AuditEvent" JOIN "FeedEntry" ON "eventId" = id
  WHERE "designId" = design AND position <= moment
    AND type IN ('DESIGN_CREATED', 'DRAFT_UPDATED', 'DRAFT_RESTORED')
$$;

CREATE FUNCTION same_document(one text, other text) RETURNS boolean LANGUAGE plpgsql IMMUTABLE COST 10000 AS $$
BEGIN
  RETURN one = other OR one::jsonb = other::jsonb;
EXCEPTION WHEN data_exception THEN
  RETURN false;
END $$;

WITH event AS MATERIALIZED (
  SELECT "designId", "AuditEvent"."trailId" AS "projectId", "actorId", position,
    given_value(data, 'copiedFrom') AS "copiedFrom", given_value(data, 'revisionNumber') AS "restoredNumber"
  FROM "AuditEvent" JOIN "FeedEntry" ON "eventId" = id
  WHERE type IN ('DESIGN_CREATED', 'DRAFT_RESTORED')
), origin ("designId", version, "sourceDesignId", "sourceVersion") AS (
  -- A restore
  SELECT event."designId", version_at(event."designId", position), source."designId", source."draftVersion"
  FROM event JOIN "Revision" source ON source."designId" = event."designId" AND source.number::text = "restoredNumber"
  UNION
  -- A copy of a revision, within a project
  SELECT event."designId", 1, source."designId", source."draftVersion"
  FROM event JOIN "Revision" source ON source.id = "copiedFrom"
  UNION
  -- A copy of a draft, within a project
  SELECT event."designId", 1, source.id, version_at(source.id, position)
  FROM event JOIN "Design" source ON source.id = "copiedFrom"
  UNION
  -- A copy from another project names no source. It was a draft or a revision that held the same document at
  -- the time, in a project or team where the copier had a role, and so an event: joining one makes the first.
  SELECT event."designId", 1, source."designId", source.version
  FROM event
  JOIN "DraftVersion" copy ON copy."designId" = event."designId" AND copy.version = 1
  JOIN "DraftVersion" source ON octet_length(source.document) = octet_length(copy.document)
  JOIN "Design" design ON design.id = source."designId" AND design."projectId" <> event."projectId"
  JOIN "Project" project ON project.id = design."projectId"
  WHERE "copiedFrom" = 'another project'
    AND same_document(source.document, copy.document)
    AND EXISTS (
      SELECT FROM "AuditEvent" act JOIN "FeedEntry" entry ON entry."eventId" = act.id
      WHERE act."trailId" IN (project.id, project."teamId") AND act."actorId" = event."actorId"
        AND entry.position < event.position)
    AND (source.version = version_at(design.id, event.position) OR EXISTS (
      SELECT FROM "AuditEvent" issue JOIN "FeedEntry" entry ON entry."eventId" = issue.id
      WHERE issue."designId" = design.id AND issue.type = 'REVISION_CREATED' AND entry.position < event.position
        AND given_value(issue.data, 'draftVersion') = source.version::text))
)
INSERT INTO "DraftOrigin"
SELECT origin.* FROM origin
JOIN "DraftVersion" taker USING ("designId", version)
JOIN "DraftVersion" source ON source."designId" = "sourceDesignId" AND source.version = "sourceVersion";

DROP FUNCTION given_value, version_at, same_document;
