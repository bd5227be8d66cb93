import { type Design, nameOf } from "./design.ts";
import type { FieldError } from "../fields/design-error.ts";
import { modelOf } from "../loads/load.ts";
import { outsideDiameterOf } from "../analyses/pipe/dimensions.ts";
import { isTooWeakForSlope } from "../soil/coefficients.ts";
import { frontWaterDepthOf } from "../soil/earth-pressure.ts";
import { isSurelyReached, placedLayers } from "../soil/soil-column.ts";
import { formatInput, formatQuantity } from "../units/format.ts";
import { waterUnitWeight } from "../units/units.ts";
import { wallErrors } from "../analyses/wall/index.ts";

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

function* soilErrors(design: Design): Generator<FieldError> {
  const { soil, excavation, units, supports = [], wall } = design;
  if (!soil || !excavation) return;
  const { backslope = 0, waterDepth = Infinity } = soil;
  const highestWater = wall ? Math.min(waterDepth, Math.max(frontWaterDepthOf(soil, 0), 0)) : waterDepth;
  for (const placed of placedLayers(design)) {
    const { layer, index, name, bottom } = placed;
    if (layer.behaviour === "CLAY" && !layer.cohesion) {
      const message = `${name} acts as a clay, but has no cohesion. Give its undrained shear strength.`;
      yield { path: `soil.layers.${index}.cohesion`, message };
    }
    if (isTooWeakForSlope(layer, soil) && isSurelyReached(design, placed)) {
      const message = `The backslope, ${backslope}°, is steeper than the friction angle of ${name}, ${layer.frictionAngle}°, so there is no active solution. Flatten the slope, or enter it as a stockpile.`;
      yield { path: "soil.backslope", message };
    }
    const key = layer.saturatedUnitWeight === undefined ? "unitWeight" : "saturatedUnitWeight";
    const weight = layer.saturatedUnitWeight ?? layer.unitWeight;
    if (
      highestWater < Math.min(bottom, wall ? Infinity : excavation.depth) &&
      weight <= waterUnitWeight(units)
    ) {
      const message = `${name} lies under water but weighs ${formatInput(weight, "unitWeight", units)}, no more than water does. Give its total saturated unit weight, not the buoyant weight.`;
      yield { path: `soil.layers.${index}.${key}`, message };
    }
  }
  if (soil.diagram === "FHWA" && supports.length === 0) {
    yield {
      path: "soil.diagram",
      message:
        "The FHWA trapezoid takes its shape from the supports, and the design has none. Add a support, or use the triangular diagram.",
    };
  }
}

function* supportErrors({ supports = [], excavation, units }: Design): Generator<FieldError> {
  for (const [index, support] of supports.entries()) {
    const [path, depth] = [`supports.${index}.depth`, formatInput(support.depth, "length", units)];
    const twin = supports.slice(0, index).find((other) => other.depth === support.depth);
    if (excavation && support.depth >= excavation.depth) {
      const message = `${nameOf(support)} is at ${depth}, but the cut is ${formatInput(excavation.depth, "length", units)} deep. A support must be above the bottom of the cut.`;
      yield { path, message };
    } else if (twin) {
      yield {
        path,
        message: `${nameOf(support)} and ${nameOf(twin)} are both at ${depth}. Give each level one support.`,
      };
    }
  }
}

function* pipeErrors({ pipes = [], units }: Design): Generator<FieldError> {
  for (const [index, pipe] of pipes.entries()) {
    const { height = 0, loadedFrom = 0 } = pipe.newFill ?? {};
    if (loadedFrom > height) {
      const message = `The loads are kept off ${nameOf(pipe)} until ${formatInput(loadedFrom, "length", units)} of new fill is placed, but it gets only ${formatInput(height, "length", units)}. Lower the one, or raise the other.`;
      yield { path: `pipes.${index}.newFill.loadedFrom`, message };
    }
    const diameter = outsideDiameterOf(pipe, units);
    if (pipe.installation.kind !== "TRENCH" || pipe.installation.width >= diameter * (1 - 1e-9)) continue;
    const message = `${nameOf(pipe)} is ${formatQuantity(diameter, "length", units)} across the outside, but its trench is ${formatInput(pipe.installation.width, "length", units)} wide. The trench must be at least as wide as the pipe.`;
    yield { path: `pipes.${index}.installation.width`, message };
  }
}

function* missingPartErrors({ wall, excavation, soil }: Design): Generator<FieldError> {
  if (wall && !excavation)
    yield {
      path: "excavation",
      message: "A wall needs an excavation. Give the depth of the cut, or remove the wall.",
    };
  if (wall && !soil)
    yield {
      path: "soil",
      message: "A wall needs soil to stand in. Add at least one layer, or remove the wall.",
    };
}

/** Where inputs that are each valid cannot all be true. */
export function contradictions(design: Design): FieldError[] {
  return [idErrors, loadErrors, soilErrors, supportErrors, pipeErrors, missingPartErrors, wallErrors].flatMap(
    (find) => [...find(design)],
  );
}
