import { DesignError, type Load, type LoadKind } from "@shorebook/calc";
import { asPad, isPointLoad } from "@shorebook/calc/internal";
import type { RowDraft } from "./row-draft.ts";
import { PAD_LENGTH, PAD_WIDTH } from "./stand-ins.ts";

export interface Pad {
  width: number;
  length: number;
}

/** What an outrigger is read as, before it is put on its pad. */
export const OUTRIGGER_KIND: LoadKind = "POINT";

const OUTRIGGER = /out[\s-]?rigger/i;

export function isOutrigger(text: string): boolean {
  return OUTRIGGER.test(text);
}

/**
 * The pad under a point load, where the row gives one or is an outrigger's. An outrigger stops until it has a
 * size, unless its type was stated to be Point.
 */
export function settlePad(draft: RowDraft, statedType: string | undefined): Pad | undefined {
  const filled = [PAD_WIDTH, PAD_LENGTH].filter(
    ({ key }) => draft.entries.has(key) && draft.number(key) !== 0,
  );
  const given = {
    width: draft.take(PAD_WIDTH.key) || undefined,
    length: draft.take(PAD_LENGTH.key) || undefined,
  };
  if (draft.values.get("kind") !== OUTRIGGER_KIND) {
    for (const { key, label } of filled)
      draft.refuse(key, `Only a point load takes a ${label}. Clear the cell, or change the type.`);
    return undefined;
  }
  const named = isOutrigger(String(draft.values.get("name") ?? ""));
  const needed = filled.length > 0 || (statedType === undefined ? named : isOutrigger(statedType));
  if (!needed && !named) return undefined;

  const width = filled.includes(PAD_WIDTH)
    ? given.width
    : draft.ask(PAD_WIDTH, {
        at: draft.letterOf(PAD_WIDTH.key) ? PAD_WIDTH.key : statedType ? "kind" : "name",
        reason:
          "Close to the wall, a point load can give far less pressure than an outrigger's pad. The width runs away from the wall.",
        ...(needed && {
          message: "An outrigger is read as a pad. Give the pad's size, or make the type Point.",
        }),
      });
  if (width === undefined && !needed) {
    draft.note(
      "is an outrigger read as a point load, which can understate it near the wall. Give it a Pad width.",
    );
    return undefined;
  }
  const length = filled.includes(PAD_LENGTH)
    ? given.length
    : draft.ask(PAD_LENGTH, { reason: "Along the wall. Without it, the pad is square." });
  if (typeof width !== "number") return undefined;
  return { width, length: typeof length === "number" ? length : width };
}

/** Null after reporting why the load cannot stand on that pad. */
export function onPad(draft: RowDraft, load: Load, pad: Pad): Load | null {
  if (!isPointLoad(load)) return load;
  try {
    const area = asPad(load, pad, draft.units);
    const [width, length] = [pad.width, pad.length].map((size) => draft.format(size, "length"));
    draft.note(
      `is a pad of ${width} by ${length}, centred on its setback: ${draft.format(load.force, "force")} makes ${draft.format(area.pressure, "pressure")}.`,
    );
    return area;
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    for (const { path, message } of error.errors)
      draft.refuse(path === "length" ? PAD_LENGTH.key : PAD_WIDTH.key, message);
    return null;
  }
}
