import { describeVerdict } from "@shorebook/calc";
import type { Transaction } from "@shorebook/database";

/** A letter names this many checks. The revision's page has the rest. */
const MOST_NAMED = 10;

/** A revision's verdict for a letter. `itemised` adds the checks that keep it from a Pass. */
export async function verdictParagraph(
  database: Transaction,
  revisionId: string,
  { itemised }: { itemised: boolean },
): Promise<string> {
  const checks = await database.revisionCheck.findMany({
    where: { revisionId },
    select: { status: true, title: true },
    orderBy: [{ status: "asc" }, { position: "asc" }],
  });
  const wanting = checks
    .filter(({ status }) => itemised && status !== "PASS")
    .map(({ status, title }) => `${status === "FAIL" ? "Failing" : "Not checked"}: ${title}`);
  const more = wanting.length > MOST_NAMED ? [`and ${wanting.length - MOST_NAMED} more`] : [];
  return [`Its verdict is ${describeVerdict({ checks })}.`, ...wanting.slice(0, MOST_NAMED), ...more].join(
    "\n- ",
  );
}
