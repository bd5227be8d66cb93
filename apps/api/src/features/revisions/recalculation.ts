import { ENGINE_VERSION } from "@shorebook/calc";
import type { Revision } from "@shorebook/database";
import type { Context } from "../../toolkit/graphql/context.ts";
import { defineRecord, listOf, one, optional, text } from "../../toolkit/graphql/record.ts";
import { VerdictEnum } from "../results/check-types.ts";
import { turnOf } from "../results/run-task.ts";
import { loadText } from "../stored-content/content.ts";
import type { Recalculation } from "./describe-drift.ts";

export const RecalculationType = defineRecord<Recalculation>(
  "Recalculation",
  "A revision's design, calculated by the present engine. The revision itself never changes.",
  {
    engine: text("The present engine's version."),
    verdict: optional(one(VerdictEnum, "The verdict that it gives. Null where it refuses the design.")),
    differences: listOf(
      text("Stored against present, in words and the revision's units. Empty where the results agree."),
    ),
  },
);

/** Whoever calls this has checked access. */
export async function recalculate(context: Context, { id, engine }: Revision): Promise<Recalculation | null> {
  if (engine === ENGINE_VERSION) return null;
  return context.workers.run(turnOf(context), "describeDrift", await loadText(context, id));
}
