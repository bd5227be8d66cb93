import type { FieldError } from "../../fields/design-error.ts";
import { nameOf } from "../../fields/names.ts";
import { pairs } from "../../numerics/polyline.ts";
import { formatInput, formatQuantity } from "../../units/format.ts";
import { fromUS } from "../../units/units.ts";
import { METHODS } from "./methods/all-methods.ts";
import type { WallDesign } from "./model/inputs.ts";

/** In feet. A shorter span turns the overhang's moment into support loads without bound. */
const LEAST_SPAN = 0.1;

function* supportErrors({ supports = [], excavation, units }: WallDesign): Generator<FieldError> {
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

function* missingPartErrors({ wall, excavation, soil }: WallDesign): Generator<FieldError> {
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

function* layoutErrors({ wall, supports = [], excavation, units }: WallDesign): Generator<FieldError> {
  if (!wall) return;
  const length = (value: number): string => formatInput(value, "length", units);
  const forCantilevers = METHODS.some(({ name, levels }) => name === wall.method && levels.most === 0);
  if (wall.method !== undefined && forCantilevers === supports.length > 0) {
    const message = forCantilevers
      ? `The ${wall.method} method is for cantilevers, and the design has supports. Choose HINGE or TRIBUTARY, or remove the supports.`
      : `The ${wall.method} method needs supports, and the design has none. Add a support, or choose SIMPLIFIED or CONVENTIONAL.`;
    yield { path: "wall.method", message };
  }
  if (wall.kind === "SOLDIER_PILE" && wall.width > wall.spacing) {
    const message = `The piles are ${length(wall.width)} wide but ${length(wall.spacing)} apart, so they overlap. The width can be at most the spacing.`;
    yield { path: "wall.width", message };
  }
  if (wall.kind === "SOLDIER_PILE" && wall.lagging?.span !== undefined && wall.lagging.span > wall.spacing) {
    const message = `The lagging spans ${length(wall.lagging.span)}, but the piles are ${length(wall.spacing)} apart. The span can be at most the spacing.`;
    yield { path: "wall.lagging.span", message };
  }

  const least = fromUS(LEAST_SPAN, "length", units);
  const levels = [
    ...supports
      .map((support, index) => ({ name: nameOf(support), depth: support.depth, index }))
      .sort((a, b) => a.depth - b.depth),
    { name: "the bottom of the cut", depth: excavation?.depth ?? Infinity, index: -1 },
  ];
  for (const [above, below] of pairs(levels)) {
    const span = below.depth - above.depth;
    if (span <= 0 || span >= least * (1 - 1e-9)) continue;
    const message = `${above.name} is only ${formatQuantity(span, "length", units)} above ${below.name}. Leave at least ${length(least)} between them.`;
    yield { path: `supports.${above.index}.depth`, message };
  }
}

/** Where the inputs of the wall and its supports contradict each other, or the site. */
export function wallErrors(design: WallDesign): FieldError[] {
  return [...supportErrors(design), ...missingPartErrors(design), ...layoutErrors(design)];
}
