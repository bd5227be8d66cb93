import type { FieldError } from "../fields/design-error.ts";
import { nameOf } from "../fields/names.ts";
import { modelOf } from "../loads/load.ts";
import { resolveSite } from "../site/site.ts";
import { IN_READING_ORDER } from "./analyses.ts";
import type { Design } from "./design.ts";

function* repeats(
  path: string,
  items: readonly { id?: string | undefined }[] = [],
  message: (id: string) => string,
): Generator<FieldError> {
  const seen = new Set<string>();
  for (const [index, { id }] of items.entries()) {
    if (id === undefined) continue;
    if (seen.has(id)) yield { path: `${path}.${index}.id`, message: message(id) };
    seen.add(id);
  }
}

function* idErrors({ loads, loadCases, pipes, supports, soil }: Design): Generator<FieldError> {
  const twice = (things: string) => (id: string) => `Two ${things} have the id "${id}". Give each its own.`;
  yield* repeats("loads", loads, twice("loads"));
  yield* repeats("loadCases", loadCases, twice("load cases"));
  yield* repeats("pipes", pipes, twice("pipes"));
  yield* repeats("supports", supports, twice("supports"));
  yield* repeats("soil.layers", soil?.layers, twice("layers"));
  const known = new Set(loads?.map(({ id }) => id));
  for (const [index, loadCase] of (loadCases ?? []).entries()) {
    const path = `loadCases.${index}.loads`;
    yield* repeats(
      path,
      loadCase.loads,
      (id) => `${nameOf(loadCase)} lists the load "${id}" twice. List it once, with a factor.`,
    );
    for (const [place, { id }] of loadCase.loads.entries()) {
      if (!known.has(id))
        yield {
          path: `${path}.${place}.id`,
          message: `${nameOf(loadCase)} lists the load "${id}", but no load has that id.`,
        };
    }
  }
}

function* loadErrors({ loads = [], units, soil, excavation }: Design): Generator<FieldError> {
  for (const [index, load] of loads.entries()) {
    const errors = modelOf(load.kind).errors?.(load, units) ?? [];
    if (load.kind === "UNIFORM" && load.coefficient === undefined && excavation && !soil) {
      errors.push({
        path: "coefficient",
        message: "needs a coefficient K, because the design has no soil to take one from.",
      });
    }
    for (const { path, message } of errors)
      yield { path: `loads.${index}.${path}`, message: `${nameOf(load)} ${message}` };
  }
}

/** Where inputs that are each valid cannot all be true. */
export function contradictions(design: Design): FieldError[] {
  const site = resolveSite(design);
  return [
    ...idErrors(design),
    ...loadErrors(design),
    ...IN_READING_ORDER.flatMap((analysis) => [...analysis.errors(design, site)]),
  ];
}
