import { nameOf } from "../fields/names.ts";
import type { Load } from "./load.ts";
import { loadCasesOf, type Loading } from "./load-case.ts";

export interface Member<Effect> {
  effect: Effect;
  /** The load's factor in the case, times its impact. */
  factor: number;
}

export interface ResolvedCase<Effect> {
  id: string;
  name: string;
  station: number | undefined;
  members: Member<Effect>[];
}

/** The design's cases, with each load turned into its effect once, however many cases share it. */
export function resolveCases<Effect>(
  design: Loading,
  effectOf: (load: Load) => Effect,
): { cases: ResolvedCase<Effect>[]; effects: Effect[] } {
  const loads = new Map(design.loads?.map((load) => [load.id, load]));
  const effects = new Map<string, Effect>();
  const cases = loadCasesOf(design).map((loadCase) => ({
    id: loadCase.id,
    name: nameOf(loadCase),
    station: loadCase.station,
    members: loadCase.loads.map(({ id, factor = 1 }) => {
      const load = loads.get(id);
      if (load === undefined) throw new RangeError(`The design has no load "${id}".`);
      const effect = effects.get(id) ?? effectOf(load);
      effects.set(id, effect);
      return { effect, factor: factor * (load.impact ?? 1) };
    }),
  }));
  return { cases, effects: [...effects.values()] };
}

/** The loads that some case holds, with a factor and an impact that leave something of them. */
export function loadsInUse(design: Loading): Load[] {
  const used = new Set(
    loadCasesOf(design).flatMap(({ loads }) =>
      loads.filter(({ factor }) => factor !== 0).map(({ id }) => id),
    ),
  );
  return (design.loads ?? []).filter(({ id, impact }) => used.has(id) && impact !== 0);
}
