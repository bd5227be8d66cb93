import { convertResults, ENGINE_VERSION, type Results, tryCalculate, unitLabel } from "@shorebook/calc";
import { pairUp, thrustFigure } from "./figures.ts";
import type { Snapshot } from "./snapshot.ts";
import { trialsBetween } from "./trials.ts";

/** The greatest thrust, or one check's utilization. */
export interface Measure {
  /** `thrust`, or `check:` and the check's id. */
  id: string;
  title: string;
  /** Empty for a utilization. */
  unit: string;
  before: number | null;
  after: number | null;
  /** After less before. Null where either is. */
  total: number | null;
}

export interface Effect {
  kind: "INPUT" | "ENGINE" | "INTERACTION";
  key: string;
  text: string;
  /** How far it moves each measure, in their order. Null where the measure has no value on one side of it. */
  deltas: (number | null)[];
  /** What the numbers cannot say: that it could not be made alone, or that it leaves a check without a value. */
  note: string | null;
}

/** For each measure that has a total, the effects add up to it. */
export interface Attribution {
  measures: Measure[];
  effects: Effect[];
}

type Values = (number | null)[];

/** A difference below this share of a measure is rounding. */
const NEGLIGIBLE = 1e-7;

function less(values: Values, others: Values): Values {
  return values.map((value, index) => {
    const other = others[index] ?? null;
    return value === null || other === null ? null : value - other;
  });
}

/** What is left of `values` after the effects, counting one that has no number as nothing. */
function remainder(values: Values, effects: Values[]): Values {
  return values.map((value, index) =>
    value === null ? null : effects.reduce((rest, deltas) => rest - (deltas[index] ?? 0), value),
  );
}

function engineText({ results: earlier }: Snapshot, { results: later }: Snapshot): string {
  const versions = [...new Set([earlier.engine, later.engine, ENGINE_VERSION])];
  if (earlier.engine !== later.engine) return `Engine version ${earlier.engine} → ${later.engine}`;
  return versions.length > 1
    ? `Engine version: stored by ${earlier.engine}, explained by ${ENGINE_VERSION}`
    : "Engine: the stored results differ from a fresh calculation";
}

/**
 * Says why the thrust and the checks moved. Each change is made alone in the earlier design; what they do not
 * add up to is their interaction. All of that is by today's engine, and how far the stored results differ
 * from it is the engine's share.
 */
export function attributeChanges(before: Snapshot, after: Snapshot): Attribution {
  const { units } = after.results;
  const checks = pairUp(before.results.checks, after.results.checks, ({ id }) => id).map(
    ({ latest }) => latest,
  );
  const thrust = thrustFigure(after.results);
  const hasThrust = before.results.cases.length + after.results.cases.length > 0;
  const headings = [
    ...(hasThrust ? [{ id: thrust.id, title: thrust.title, unit: unitLabel(thrust.quantity, units) }] : []),
    ...checks.map(({ id, title }) => ({ id: `check:${id}`, title, unit: "" })),
  ];
  const valuesOf = (results: Results | null): Values => {
    if (results === null) return headings.map(() => null);
    const utilizations = new Map(results.checks.map(({ id, utilization }) => [id, utilization]));
    return [
      ...(hasThrust ? [thrustFigure(convertResults(results, units)).value] : []),
      ...checks.map(({ id }) => utilizations.get(id) ?? null),
    ];
  };
  const recalculated = ({ document }: Snapshot): Values => {
    const outcome = tryCalculate(document);
    return valuesOf(outcome.ok ? outcome.results : null);
  };

  const stored = { before: valuesOf(before.results), after: valuesOf(after.results) };
  const today = { before: recalculated(before), after: recalculated(after) };
  const totals = less(stored.after, stored.before);
  const measures = headings.map((heading, index) => ({
    ...heading,
    before: stored.before[index] ?? null,
    after: stored.after[index] ?? null,
    total: totals[index] ?? null,
  }));
  const withoutRounding = (deltas: Values): Values =>
    deltas.map((delta, index) => {
      const size = Math.max(Math.abs(stored.before[index] ?? 0), Math.abs(stored.after[index] ?? 0));
      return delta !== null && Math.abs(delta) <= NEGLIGIBLE * size ? 0 : delta;
    });

  const inputs = Array.from(
    trialsBetween(before.document, after.document),
    ({ key, text, results, note }): Effect => {
      const values = valuesOf(results);
      const undone = headings.filter((_, index) => values[index] === null && today.before[index] !== null);
      const lost =
        undone.length === 0
          ? null
          : `Alone, it leaves no value for: ${undone.map(({ title }) => title).join("; ")}.`;
      return {
        kind: "INPUT",
        key,
        text,
        deltas: withoutRounding(less(values, today.before)),
        note: note ?? lost,
      };
    },
  );

  const engine = withoutRounding(remainder(totals, [less(today.after, today.before)]));
  const interaction = withoutRounding(remainder(totals, [engine, ...inputs.map(({ deltas }) => deltas)]));
  const rest: Effect[] = [
    { kind: "ENGINE", key: "engine", text: engineText(before, after), deltas: engine, note: null },
    {
      kind: "INTERACTION",
      key: "interaction",
      text: "Interaction of the changes",
      deltas: interaction,
      note: null,
    },
  ];
  return { measures, effects: [...inputs, ...rest.filter(({ deltas }) => deltas.some(Boolean))] };
}
