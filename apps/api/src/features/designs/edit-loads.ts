import { randomBytes } from "node:crypto";
import type { Design as DesignDocument, UnitSystem } from "@shorebook/calc";
import { convertField } from "@shorebook/calc/internal";
import type { Change } from "../../access/change.ts";
import { refusal } from "../../platform/refusal.ts";
import { LOAD_FIELD } from "../inputs/input-types.ts";
import { type LoadValues, readLoadInput } from "../inputs/load-inputs.ts";
import { editDraft } from "./update-draft.ts";
import type { FieldOf } from "./valid-document.ts";

interface Target {
  designId: string;
  baseVersion?: number | null;
}

interface Measured {
  units?: UnitSystem | null;
}

/** The load with new values, converted to the draft's units. A null takes its field away, at any depth. */
function withValues(
  load: { kind: string },
  values: LoadValues,
  from: UnitSystem,
  to: UnitSystem,
): LoadValues {
  const converted = convertField(LOAD_FIELD, { kind: load.kind, ...values }, from, to);
  const merged = Object.assign({}, load, converted);
  return JSON.parse(JSON.stringify(merged, (_key, value: unknown) => value ?? undefined));
}

function withinLoad(input: string): FieldOf {
  return (path) => (/^loads\.\d+/.test(path) ? path.replace(/^loads\.\d+/, input) : null);
}

function requireLoad({ loads = [] }: DesignDocument, loadId: string): void {
  if (!loads.some(({ id }) => id === loadId))
    throw refusal("NOT_FOUND", "loadId", "The draft has no load with this id.");
}

export async function addLoad(
  change: Change,
  input: Target & Measured & { load: Record<string, unknown>; loadCaseIds?: string[] | null },
): Promise<{ draft: string; loadId: string }> {
  const { kind, member, values } = readLoadInput(input.load);
  const id = typeof values.id === "string" ? values.id : `${member}-${randomBytes(4).toString("hex")}`;
  const { draft } = await editDraft(change, input, (base) => {
    const caseIds = base.loadCases?.map((loadCase) => loadCase.id) ?? [];
    const joined = input.loadCaseIds ?? caseIds;
    const unknown = joined.findIndex((caseId) => !caseIds.includes(caseId));
    if (unknown >= 0)
      throw refusal("NOT_FOUND", `loadCaseIds.${unknown}`, "The draft has no load case with this id.");
    const load = withValues({ kind }, { ...values, id }, input.units ?? base.units, base.units);
    const loadCases = base.loadCases?.map((loadCase) =>
      joined.includes(loadCase.id) ? { ...loadCase, loads: [...loadCase.loads, { id }] } : loadCase,
    );
    return {
      document: { ...base, loads: [...(base.loads ?? []), load], ...(loadCases && { loadCases }) },
      fieldOf: withinLoad(`load.${member}`),
    };
  });
  return { draft, loadId: id };
}

export function updateLoad(
  change: Change,
  input: Target & Measured & { loadId: string; changes: LoadValues },
): Promise<{ draft: string }> {
  return editDraft(change, input, (base) => {
    requireLoad(base, input.loadId);
    const loads = base.loads?.map((load) =>
      load.id === input.loadId
        ? withValues(load, input.changes, input.units ?? base.units, base.units)
        : load,
    );
    return { document: { ...base, loads }, fieldOf: withinLoad("changes") };
  });
}

export function removeLoad(change: Change, input: Target & { loadId: string }): Promise<{ draft: string }> {
  const without = <Item extends { id: string }>(items: Item[]): Item[] =>
    items.filter(({ id }) => id !== input.loadId);
  return editDraft(change, input, (base) => {
    requireLoad(base, input.loadId);
    const loadCases = base.loadCases?.map((loadCase) => ({ ...loadCase, loads: without(loadCase.loads) }));
    return {
      document: { ...base, loads: without(base.loads ?? []), ...(loadCases && { loadCases }) },
      fieldOf: () => "loadId",
    };
  });
}
