import { amount, id, name } from "../fields/field.ts";
import { RANGES } from "../fields/limits.ts";
import type { FieldError } from "../fields/design-error.ts";
import type { Step } from "../results/results.ts";
import { formatInput } from "../units/format.ts";
import type { UnitSystem } from "../units/units.ts";
import type { Footprint } from "./footprint.ts";

/** What the engine needs to know of one kind of load. */
export interface LoadModel<Load> {
  /** A typical load of this kind, in US units, for a form to start from. */
  starter: Omit<Load, "id">;
  /** The field that says how heavy the load is. */
  magnitude: keyof Load & string;
  /** The most that `magnitude` can be, where the other fields limit it. */
  mostMagnitude?(load: Load): number;
  footprints(load: Load, units: UnitSystem): Footprint[];
  /** Contradictions between the load's fields. Paths are its own keys; messages follow its name. */
  errors?(load: Load, units: UnitSystem): FieldError[];
  /** How the footprints follow from the fields, where that takes arithmetic. */
  steps?(load: Load, units: UnitSystem): Step[];
}

export const identity = { id, name };

export const impact = amount("ratio", {
  label: "Impact",
  help: "Multiplies the load in every case.",
  range: [0, 100],
  default: 1,
}).optional();

export const bearingDepth = amount("length", {
  label: "Bearing depth",
  help: "For a buried footing: the load acts from this depth down.",
  range: RANGES.depth,
  default: 0,
}).optional();

export const pressure = amount("pressure", {
  label: "Pressure",
  help: "Vertical, on the ground.",
  range: RANGES.pressure,
  usual: [40, 20_000],
});

export const edges = {
  from: amount("length", {
    label: "Starts at",
    help: "From the wall's face to the near edge.",
    range: RANGES.setback,
  }),
  to: amount("length", {
    label: "Ends at",
    help: "From the wall's face to the far edge.",
    range: RANGES.setback,
  }),
};

export function orderErrors(
  path: string,
  start: number,
  end: number,
  units: UnitSystem,
  word = "",
): FieldError[] {
  if (end > start) return [];
  const [first, last] = [start, end].map((value) => word + formatInput(value, "length", units));
  const message =
    end === start
      ? `starts and ends at ${first}. Give it a width.`
      : `ends at ${last} but starts at ${first}. Swap them.`;
  return [{ path, message }];
}

export function edgeErrors({ from, to }: { from: number; to: number }, units: UnitSystem): FieldError[] {
  return orderErrors("to", from, to, units);
}
