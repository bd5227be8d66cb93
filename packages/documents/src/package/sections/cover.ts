import { type CheckStatus, type Results, verdictOf } from "@shorebook/calc";
import type { DesignRecord, RevisionRecord } from "../../downloads/request.ts";
import { dayOf, editionOf, minuteOf, REVISION_STATUSES } from "../../wording/record.ts";
import { verdictText } from "../parts/verdicts.ts";
import { type Block, type Cover, factsOf, table, type Text, whenAny, words } from "../typeset/blocks.ts";

/** The cover has room for this many reviewers, and this much of a text. The sheets within have the rest. */
const ROOM = { reviewers: 6, message: 240, checks: 130 };

function reviewersOf({ reviewers, decisions }: RevisionRecord): Block[] {
  const awaited = reviewers.filter(({ pending }) => pending);
  const rows = [
    ...decisions
      .filter(({ current }) => current)
      .map(({ reviewer, decision, reservations = [], decidedAt }) => [
        reviewer,
        REVISION_STATUSES[decision] +
          (reservations.length > 0 ? ", despite what the review record lists" : ""),
        dayOf(decidedAt),
      ]),
    ...awaited.map(({ name, dueOn }) => [name, "Awaited", dueOn ? `Due ${dueOn}` : ""]),
  ];
  const shown =
    rows.length > ROOM.reviewers
      ? [
          ...rows.slice(0, ROOM.reviewers - 1),
          [`${rows.length - ROOM.reviewers + 1} more, in the review record`],
        ]
      : rows;
  return whenAny(
    rows,
    table(
      shown,
      Object.entries({ Reviewer: 5, Decision: 9, Date: 3 }).map(([heading, share], index) =>
        words(heading, share, (row: string[]) => row[index] ?? ""),
      ),
    ),
  );
}

function opening(text: string, room: number): string {
  const characters = [...text.replace(/\s+/g, " ")];
  return characters.slice(0, room).join("") + (characters.length > room ? "…" : "");
}

/** Names what keeps a design from a Pass. */
function verdictNotices(results: Results): Text[] {
  const titles = (wanted: CheckStatus): string =>
    opening(
      results.checks.flatMap(({ status, title }) => (status === wanted ? title : [])).join("; "),
      ROOM.checks,
    );
  switch (verdictOf(results)) {
    case "PASS":
      return [];
    case "FAIL":
      return [{ tone: "fail", text: `FAIL. Failing: ${titles("FAIL")}` }];
    case "INCOMPLETE": {
      const unmade = titles("NOT_CHECKED");
      const missing = unmade ? `Not checked: ${unmade}` : "The design has no wall or pipe to check.";
      return [{ tone: "warn", text: `INCOMPLETE. ${missing}` }];
    }
  }
}

export function coverOf(record: DesignRecord, hash: string): Cover {
  const { projectName = "", designName, revision, results, preparedBy, printedAt } = record;
  const notices: Text[] = [];
  if (!revision)
    notices.push({
      tone: "fail",
      text: "DRAFT. This design has not been issued or reviewed, and may still change. Not for construction.",
    });
  if (revision?.supersededBy)
    notices.push({ tone: "warn", text: `Superseded: the latest revision is ${revision.supersededBy}.` });
  return {
    project: projectName,
    design: designName,
    edition: editionOf(record),
    notices: [...notices, ...verdictNotices(results)],
    facts: factsOf([
      [revision ? "Issued by" : "Designer", revision?.issuedBy ?? preparedBy],
      ["Issued", revision && minuteOf(revision.issuedAt)],
      ["Description", revision && opening(revision.message, ROOM.message)],
      ["Review status", revision && REVISION_STATUSES[revision.status]],
      ["Verdict", verdictText(results)],
      ["Units and engine", `${results.units} units; Shorebook engine ${results.engine}`],
      ["Hash (SHA-256)", { text: hash, tone: "code" }],
      ["Printed", minuteOf(printedAt)],
    ]),
    reviews: revision ? reviewersOf(revision) : [],
  };
}
