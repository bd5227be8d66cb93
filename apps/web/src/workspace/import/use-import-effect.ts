import type { Calculation, Design, Results } from "@shorebook/calc";
import type { TableImport, TableName } from "@shorebook/documents/spreadsheets";
import { useEffect, useMemo, useState } from "react";
import { describeError } from "../../toolkit/graphql/errors.ts";
import { useLiveResults } from "../editor/editing.ts";
import { calculateInWorker } from "../engine/run-task.ts";
import { type ItemChange, itemChanges } from "./item-changes.ts";

/** What accepting an import would do. */
export interface Effect {
  before: Design;
  after: Design;
  changes: ItemChange[];
  /** Undefined where the design as it stands cannot be calculated. */
  resultsBefore: Results | undefined;
  /** Undefined while it is worked out. */
  calculation: Calculation | undefined;
}

/** Long enough that a number is not calculated digit by digit. */
const PAUSE_MS = 200;

/** Undefined until this very design has been calculated, so that no other's results stand for it. */
function useCalculation(design: Design | undefined): Calculation | undefined {
  const [done, setDone] = useState<{ design: Design; calculation: Calculation }>();
  useEffect(() => {
    if (!design) return undefined;
    let wanted = true;
    const timer = setTimeout(async () => {
      const calculation = await calculateInWorker(design).catch((error: unknown): Calculation => ({
        ok: false,
        errors: [{ path: "", message: describeError(error) }],
      }));
      if (wanted) setDone({ design, calculation });
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [design]);
  return done && done.design === design ? done.calculation : undefined;
}

export function useImportEffect(
  before: Design,
  after: Design | undefined,
  table: TableName,
  found: TableImport | undefined,
): Effect | undefined {
  const resultsBefore = useLiveResults(({ shown }) => (shown?.design === before ? shown.results : undefined));
  const calculation = useCalculation(after);
  const changes = useMemo(
    () => after && found && itemChanges(before, after, table, found),
    [before, after, table, found],
  );
  return after && changes && { before, after, changes, resultsBefore, calculation };
}
