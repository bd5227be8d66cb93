import type { Design, VariantField } from "@shorebook/calc";
import { childPath, formatValue, inputsOf, inSentence, isRecord, valueAt } from "@shorebook/calc/internal";
import { sameDocument } from "@shorebook/changes";
import { changeKind } from "./parts.ts";
import { isWithin, withValue } from "./paths.ts";

/** A change of a load's, a wall's or an installation's kind, and what else it has done. */
export interface KindChange {
  before: Design;
  after: Design;
  /** Where the part stood in both. */
  path: string;
  /** The values that were given and are gone, in words: "Section modulus: 131 in³". */
  dropped: string[];
  /** The values that no one gave, which the new kind starts with. */
  assumed: string[];
}

/** The values given in a part, in words, by their paths. */
function valuesIn(design: Design, part: string): Map<string, { value: unknown; text: string }> {
  const inputs = inputsOf(design).filter(({ path }) => isWithin(path, part) && path !== part);
  return new Map(
    inputs.flatMap(({ path, field, value }) => {
      if (value === undefined || field.type === "group" || field.type === "variant" || field.type === "list")
        return [];
      const holder = inputs.findLast((other) => other.path !== path && isWithin(path, other.path))?.field
        .label;
      const label =
        holder && !field.label.startsWith(holder) ? `${holder}, ${inSentence(field.label)}` : field.label;
      return [[path, { value, text: `${label}: ${formatValue(field, value, design.units)}` }]];
    }),
  );
}

function changeBetween(before: Design, after: Design, path: string): KindChange {
  const [old, next] = [valuesIn(before, path), valuesIn(after, path)];
  const onlyIn = (these: typeof old, those: typeof old): string[] =>
    [...these].filter(([key, { value }]) => those.get(key)?.value !== value).map(([, { text }]) => text);
  return { before, after, path, dropped: onlyIn(old, next), assumed: onlyIn(next, old) };
}

function partAt(design: Design, path: string): Record<string, unknown> {
  const part = valueAt(design, path);
  return isRecord(part) ? part : {};
}

/** Whether the part still has the kind and the units that a change left it with. */
export function stillStands({ after, path: then }: KindChange, design: Design, path: string): boolean {
  return design.units === after.units && partAt(design, path).kind === partAt(after, then).kind;
}

/** Changes a part's kind. `last` is its last such change: trying other kinds and coming back loses nothing. */
export function chooseKind(
  design: Design,
  { path, field }: { path: string; field: VariantField },
  kind: string,
  last?: KindChange,
): KindChange {
  const plain = changeKind(design, path, field, kind);
  if (!last || !stillStands(last, design, path)) return changeBetween(design, plain, path);

  const [former, left, current] = [
    partAt(last.before, last.path),
    partAt(last.after, last.path),
    partAt(design, path),
  ];
  const edited = Object.keys({ ...left, ...current }).filter((key) => !sameDocument(left[key], current[key]));
  if (edited.length === 0) {
    const before = withValue(design, path, former);
    return changeBetween(before, kind === former.kind ? before : changeKind(before, path, field, kind), path);
  }
  if (kind !== former.kind) return changeBetween(design, plain, path);
  const carried = edited.filter((key) => partAt(plain, path)[key] === current[key]);
  const after = carried.reduce(
    (result, key) => withValue(result, childPath(path, key), current[key]),
    withValue(design, path, former),
  );
  return { ...changeBetween(design, after, path), assumed: [] };
}
