import type { DecisionRecord, DesignRecord, ThreadRecord } from "../../downloads/request.ts";
import { minuteOf, REVISION_STATUSES } from "../../wording/record.ts";
import {
  aside,
  type Block,
  chapter,
  type ColumnOf,
  facts,
  section,
  table,
  topic,
  whenAny,
  words,
} from "../typeset/blocks.ts";

function noteOf({ note, reservations = [] }: DecisionRecord): string {
  const despite = reservations.length > 0 && ["Approved despite:", ...reservations].join("\n• ");
  return [note, despite].filter(Boolean).join("\n");
}

const DECISION_COLUMNS: ColumnOf<DecisionRecord>[] = [
  words("Reviewer", 2, ({ reviewer, decidedAt }) => `${reviewer}\n${minuteOf(decidedAt)}`),
  words("Decision", 2, ({ decision, current }) =>
    current
      ? { text: REVISION_STATUSES[decision], tone: "strong" }
      : `${REVISION_STATUSES[decision]} (since replaced)`,
  ),
  words("Note", 4, noteOf),
];

function threadBlocks({ subject, resolved, comments }: ThreadRecord): Block[] {
  return [
    topic(`${subject} (${resolved ? "resolved" : "open"})`),
    table(comments, [
      words("By", 2, ({ author, createdAt, editedAt }) =>
        [author, minuteOf(createdAt), editedAt && `Edited ${minuteOf(editedAt)}`].filter(Boolean).join("\n"),
      ),
      words("Comment", 5, ({ body }) => body),
    ]),
  ];
}

export function review({ revision, printedAt }: DesignRecord): Block[] {
  if (!revision) return [];
  const {
    issuedBy,
    issuedAt,
    message,
    status,
    reviewers,
    decisions,
    earlierDecisions = [],
    threads = [],
  } = revision;
  const asked = reviewers.map(
    ({ name, pending, dueOn }) => name + (pending ? ` (awaited${dueOn ? `, due ${dueOn}` : ""})` : ""),
  );
  const omitted = [
    !revision.threads && "comments",
    !revision.earlierDecisions && revision.number > 1 && "decisions on earlier revisions",
  ].filter(Boolean);
  return [
    chapter("Review record", true),
    ...whenAny(omitted, aside(`This copy leaves out any ${omitted.join(" and ")}.`)),
    facts([
      ["Issued", `${issuedBy}, ${minuteOf(issuedAt)}`],
      ["Description", message],
      ["Asked to review", asked.join(", ") || "No one"],
      ["Status", `${REVISION_STATUSES[status]}, as of ${minuteOf(printedAt)}`],
    ]),
    ...whenAny(decisions, section("Decisions"), table(decisions, DECISION_COLUMNS)),
    ...whenAny(
      earlierDecisions,
      section("Decisions on earlier revisions"),
      aside("Each binds to the revision that it names. None carries to this one."),
      table(earlierDecisions, [
        { heading: "On", cell: ({ revisionNumber }) => `Revision ${revisionNumber}` },
        ...DECISION_COLUMNS,
      ]),
    ),
    ...whenAny(threads, section("Comments"), ...threads.flatMap(threadBlocks)),
  ];
}
