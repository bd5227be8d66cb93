import { DesignError, type FieldError } from "../fields/design-error.ts";
import { LIMITS, RANGES } from "../fields/limits.ts";
import { SURCHARGE_DEFAULTS } from "../site/excavation.ts";
import { stripInfluence } from "../surcharge/strip-pressure.ts";
import { reflectionOf, type WallSetting } from "../surcharge/term.ts";
import { formatInput, formatNumber } from "../units/format.ts";
import { fromUS, type Quantity, UNIT_SYSTEMS, type UnitSystem } from "../units/units.ts";

export interface StripTableQuestion {
  units: UnitSystem;
  pressure: number;
  /** From the wall to the strip's far edge. By default, each foot to 40 ft or each half metre to 12 m. */
  distances?: readonly number[] | undefined;
  /** By default, each foot to 20 ft or each half metre to 6 m. */
  depths?: readonly number[] | undefined;
  wallMovement?: WallSetting["wallMovement"] | undefined;
}

/** The pressure on the wall from strips that start at its face. One that starts further back is one column less another. */
export interface StripTable {
  units: UnitSystem;
  pressure: number;
  distances: number[];
  /** Each has a pressure for each distance. */
  rows: { depth: number; pressures: number[] }[];
}

const MOST_DISTANCES = 200;

function multiples(step: number, last: number): number[] {
  return Array.from({ length: last / step }, (_, index) => (index + 1) * step);
}

/**
 * A table like Appendix C of the Caltrans manual, for any pressure and units.
 * @throws {DesignError} for a value outside its range, or too many of them.
 */
export function stripTable(question: StripTableQuestion): StripTable {
  const { units, pressure, wallMovement = SURCHARGE_DEFAULTS.wallMovement } = question;
  if (!UNIT_SYSTEMS.includes(units))
    throw new DesignError([{ path: "units", message: "The units must be US or SI." }]);
  const {
    distances = units === "US" ? multiples(1, 40) : multiples(0.5, 12),
    depths = units === "US" ? multiples(1, 20) : multiples(0.5, 6),
  } = question;

  function rangeErrors(
    path: string,
    label: string,
    value: number,
    quantity: Quantity,
    mostInUS: number,
  ): FieldError[] {
    const most = fromUS(mostInUS, quantity, units);
    if (Number.isFinite(value) && value >= 0 && value <= most) return [];
    return [
      { path, message: `${label} is ${value}. It must be from 0 to ${formatInput(most, quantity, units)}.` },
    ];
  }

  function listErrors(
    path: string,
    label: string,
    values: readonly number[],
    count: number,
    mostInUS: number,
  ): FieldError[] {
    if (values.length > count)
      return [
        {
          path,
          message: `${formatNumber(values.length)} ${path} were asked for. The limit is ${formatNumber(count)}.`,
        },
      ];
    return values.flatMap((value, index) =>
      rangeErrors(`${path}.${index}`, label, value, "length", mostInUS),
    );
  }

  const errors = [
    ...rangeErrors("pressure", "The pressure", pressure, "pressure", RANGES.pressure[1]),
    ...listErrors("distances", "A distance", distances, MOST_DISTANCES, RANGES.setback[1]),
    ...listErrors("depths", "A depth", depths, LIMITS.depths, RANGES.depth[1]),
  ];
  if (errors.length > 0) throw new DesignError(errors);

  const scale = (reflectionOf({ wallMovement }) * pressure) / Math.PI;
  const rows = depths.map((depth) => ({
    depth,
    pressures: distances.map((to) => (to === 0 ? 0 : scale * stripInfluence({ from: 0, to }, depth))),
  }));
  return { units, pressure, distances: [...distances], rows };
}
