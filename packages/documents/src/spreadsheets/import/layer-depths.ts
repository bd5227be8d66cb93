import { type Layer, starterLayer } from "@shorebook/calc";
import { placeLayers, tidy } from "@shorebook/calc/internal";
import type { RowDraft } from "./row-draft.ts";
import { GAP, START, START_OR_KEEP } from "./stand-ins.ts";

export interface Log {
  /** From the top down. */
  drafts: RowDraft[];
  /** The table gives depths, and not thicknesses alone. */
  logged: boolean;
  /** The depth down to which the design's own layers stay. */
  keptTo: number;
}

const OPEN_END = /^(?:\+|∞|\.{2,}|…|inf(?:inity|inite)?|below|and below|open|deep|unknown|\?|eob|eoh)$/i;
const AT_LEAST = /^[>≥]=? ?(?=\d)|(?<=\d) ?\+(?=[^\d]*$)/;

function differ(a: number, b: number): boolean {
  return Math.abs(a - b) > 1e-6;
}

/** A log writes the bottom of its last layer as "30+", "> 30" or a word, where the boring stopped inside it. */
export function readOpenEnd({ entries }: RowDraft): void {
  for (const key of ["bottom", "thickness"]) {
    const entry = entries.get(key);
    if (typeof entry?.cell !== "string") continue;
    if (OPEN_END.test(entry.cell)) entries.delete(key);
    else entry.cell = entry.cell.replace(AT_LEAST, "");
  }
}

/** Rows are put in order of depth only where each gives both its ends, and so cannot be giving elevations. */
function inOrder(drafts: RowDraft[]): RowDraft[] {
  const topOf = (draft: RowDraft): number => draft.number("top") ?? NaN;
  if (!drafts.every((draft) => (draft.number("bottom") ?? NaN) > topOf(draft))) return drafts;
  const sorted = drafts.toSorted((a, b) => topOf(a) - topOf(b));
  if (sorted.some((draft, index) => draft !== drafts[index]))
    drafts[0]?.reading.report.note("The rows were put in order of depth.");
  return sorted;
}

/** A layer's own extent, as far as its row and the next one show it. Undefined where they do not. */
function thicknessOf(
  draft: RowDraft,
  top: number | undefined,
  next: RowDraft | undefined,
): number | undefined {
  const length = (value: number): string => draft.format(value, "length");
  if (draft.isUnreadable("bottom") || draft.isUnreadable("thickness")) return undefined;
  const nextTop = next?.number("top");
  if (draft.lacks("thickness") && nextTop === undefined) draft.supply("bottom");
  const [bottom, given] = [draft.number("bottom"), draft.number("thickness")];

  if (bottom !== undefined && top !== undefined) {
    const thickness = tidy(bottom - top);
    if (thickness <= 0) {
      const message = `The layer starts at ${length(top)} and ends at ${length(bottom)}. Give depths, which grow downward from the top of the wall, not elevations.`;
      draft.refuse("bottom", thickness < 0 ? message : `The layer starts and ends at ${length(top)}.`);
      return undefined;
    }
    if (given !== undefined && differ(given, thickness)) {
      const message = `It makes the layer ${length(thickness)} thick, but its thickness is given as ${length(given)}.`;
      draft.refuse("bottom", message);
    }
    return given !== undefined && !differ(given, thickness) ? given : thickness;
  }
  if (given !== undefined || bottom !== undefined || next?.isUnreadable("top")) return given;
  if (next && nextTop !== undefined) {
    if (top === undefined) return undefined;
    if (nextTop > top) return tidy(nextTop - top);
    const message = `The layer starts at ${length(nextTop)}, which is not below the top of the one before, ${length(top)}. Give depths, which grow downward, not elevations.`;
    next.refuse("top", message);
    return undefined;
  }
  if (next && draft.letterOf("thickness") === null && draft.letterOf("bottom") !== null) {
    draft.supply("thickness");
    if (draft.values.has("thickness")) return draft.number("thickness");
    draft.refuse("bottom", "Bottom is empty, and only the last layer may run on down.");
    return undefined;
  }
  draft.supply("thickness", next ? "" : undefined);
  if (next || draft.handled.has("thickness")) return draft.number("thickness");
  const { thickness } = starterLayer(draft.units);
  draft.note(
    `has no bottom. The last layer runs on down, so the ${length(thickness)} shown for it is only a placeholder.`,
  );
  return thickness;
}

function lengthen(draft: RowDraft, by: number): void {
  const thickness = draft.number("thickness");
  if (thickness !== undefined) draft.values.set("thickness", tidy(thickness + by));
}

/** The ground between the top of the wall and a log that starts lower. Gives the depth that the design keeps. */
function settleStart(first: RowDraft, top: number, hasOwnLayers: boolean): number {
  const depth = first.format(top, "length");
  const answer = first.ask(hasOwnLayers ? START_OR_KEEP : START, {
    at: "top",
    reason: "Depths are measured from the top of the wall.",
    message: `The log starts ${depth} below the top of the wall. Say what lies above it.`,
  });
  if (answer === "extend") {
    lengthen(first, top);
    first.note(`starts at ${depth}, and was run up to the top of the wall.`);
  }
  if (answer === "shift") first.note(`starts at ${depth}, so every layer was moved up by that much.`);
  return answer === "keep" ? top : 0;
}

function settleJoint(above: RowDraft, end: number, draft: RowDraft, top: number): void {
  const length = (value: number): string => draft.format(value, "length");
  const facts = `The layer starts at ${length(top)}, but row ${above.row} ends at ${length(end)}.`;
  if (top < end) return draft.refuse("top", `${facts} They overlap: correct one, or skip its row.`);
  const answer = draft.ask(GAP, {
    at: "top",
    reason: "The ground has no gaps, so some layer must fill this one.",
    message: `${facts} Correct one, or say which layer fills the gap.`,
  });
  if (answer === undefined) return;
  const filler = answer === "above" ? above : draft;
  lengthen(filler, top - end);
  filler.note(`fills the gap from ${length(end)} to ${length(top)}.`);
}

/** Gives each layer the thickness that puts it at its logged depth. */
export function settleDepths(rows: RowDraft[], hasOwnLayers: boolean): Log {
  const drafts = inOrder(rows);
  const logged = drafts.some(({ entries }) => entries.has("top") || entries.has("bottom"));
  const firstTop = drafts[0]?.number("top") ?? 0;
  /** Where the layers so far end. Unknown after a row whose depths cannot be read. */
  let end: number | undefined = 0;
  for (const [index, draft] of drafts.entries()) {
    const above = drafts[index - 1];
    const top: number | undefined = draft.isUnreadable("top") ? undefined : (draft.number("top") ?? end);
    const thickness = thicknessOf(draft, top, drafts[index + 1]);
    draft.handled.add("thickness");
    if (thickness === undefined) draft.reading.report.fail(draft.row);
    else draft.values.set("thickness", thickness);
    if (above && thickness !== undefined && top !== undefined && end !== undefined && differ(top, end))
      settleJoint(above, end, draft, top);
    const bottom = draft.take("bottom");
    end =
      top === undefined ? bottom : thickness === undefined ? undefined : (bottom ?? tidy(top + thickness));
    draft.values.delete("top");
  }
  const [first] = drafts;
  if (first && firstTop < 0)
    first.refuse("top", "The log starts above the top of the wall. Give depths from there, starting at 0.");
  const startsLower = first?.values.has("thickness") && firstTop > 0;
  return { drafts, logged, keptTo: first && startsLower ? settleStart(first, firstTop, hasOwnLayers) : 0 };
}

/** The layers down to a depth. The last of them ends there, whether it is cut short or runs on. */
export function layersAbove(layers: readonly Layer[], depth: number): Layer[] {
  return placeLayers(layers)
    .filter(({ top }) => top < depth && differ(top, depth))
    .map(({ layer, top, bottom }) => (bottom > depth ? { ...layer, thickness: tidy(depth - top) } : layer));
}
