import { refuseAt } from "../fields/design-error.ts";
import { formatInput } from "../units/format.ts";
import { tidy, type UnitSystem } from "../units/units.ts";
import type { Load, LoadOf } from "./load.ts";

/** `width` runs away from the wall, and `length` along it. */
export interface PadSize {
  width: number;
  length: number;
}

/** A load that can be turned into a pad or a strip of its real size. */
export type Spreadable = LoadOf<"POINT" | "LINE">;

export function isPointLoad(load: Load): load is LoadOf<"POINT"> {
  return load.kind === "POINT";
}

export function isSpreadable(load: Load): load is Spreadable {
  return isPointLoad(load) || load.kind === "LINE";
}

/** What it would be turned into. */
export function spreadShapeOf(load: Spreadable): "pad" | "strip" {
  return isPointLoad(load) ? "pad" : "strip";
}

function edgesAround(setback: number, width: number, units: UnitSystem): { from: number; to: number } {
  if (!(width > 0 && Number.isFinite(width))) refuseAt("width", "The width must be more than 0.");
  if (width / 2 > setback * (1 + 1e-9)) {
    const [centre, most] = [setback, 2 * setback].map((value) => formatInput(value, "length", units));
    const message = `Centred ${centre} from the wall, a width over ${most} would overhang the cut. Narrow it, or move the load back first.`;
    refuseAt("width", message);
  }
  return { from: Math.max(tidy(setback - width / 2), 0), to: tidy(setback + width / 2) };
}

/**
 * A point load spread evenly over the pad that it stands on, centred where the point was.
 * @throws {DesignError} at `width` or `length`, for a pad with no size or one that overhangs the cut.
 */
export function asPad(load: LoadOf<"POINT">, { width, length }: PadSize, units: UnitSystem): LoadOf<"AREA"> {
  const { force, setback, station = 0, ...kept } = load;
  const edges = edgesAround(setback, width, units);
  if (!(length > 0 && Number.isFinite(length))) refuseAt("length", "The length must be more than 0.");
  return {
    ...kept,
    kind: "AREA",
    pressure: tidy(force / (width * length)),
    ...edges,
    stationFrom: tidy(station - length / 2),
    stationTo: tidy(station + length / 2),
  };
}

/**
 * A line load spread evenly over the width that it bears on, centred where the line was.
 * @throws {DesignError} at `width`, for a strip with no width or one that overhangs the cut.
 */
export function asStrip(load: LoadOf<"LINE">, width: number, units: UnitSystem): LoadOf<"STRIP"> {
  const { intensity, setback, ...kept } = load;
  return { ...kept, kind: "STRIP", ...edgesAround(setback, width, units), pressure: tidy(intensity / width) };
}
