import { formatNumber, type Load, nameOf, unitLabel, type UnitSystem } from "@shorebook/calc";
import { bearingDepthOf, modelOf, setbackFields } from "@shorebook/calc/internal";
import type { Wording } from "../shapes/labeller.ts";
import { fitText } from "../shapes/text.ts";

const NAME_WIDTH = 130;

function placeOf(load: Load, units: UnitSystem): string {
  const unit = unitLabel("length", units);
  const setbacks = setbackFields(load).map(([, setback]) => formatNumber(setback, 5));
  const depth = bearingDepthOf(load);
  const buried = depth > 0 ? `, ${formatNumber(depth, 5)} ${unit} deep` : "";
  if (setbacks.length === 0) return "";
  return `${setbacks.length === 1 ? " at" : ","} ${setbacks.join(" to ")} ${unit}${buried}`;
}

function weightOf(load: Load, units: UnitSystem): string {
  const { kind, impact = 1 } = load;
  return modelOf(kind).caption(load, units) + (impact === 1 ? "" : ` × ${formatNumber(impact)}`);
}

/** "Haul road: 300 psf, 9 to 21 ft". */
export function loadTitle(load: Load, units: UnitSystem): string {
  return `${nameOf(load)}: ${weightOf(load, units)}${placeOf(load, units)}`;
}

/** A load's label, from the fullest to its number alone. `room` is the width of sheet that it may count on. */
export function loadWordings(load: Load, index: number, units: UnitSystem, room: number): Wording[] {
  const number = `L${index + 1}`;

  const name = fitText(`${number} ${nameOf(load)}`, NAME_WIDTH, undefined, true);
  const weight = weightOf(load, units);
  const wordings: [room: number, Wording][] = [
    [60, [name, weight + placeOf(load, units)]],
    [50, [name, weight]],
    [30, [name]],
    [0, [number]],
  ];
  return wordings.filter(([needed]) => room >= needed).map(([, wording]) => wording);
}
