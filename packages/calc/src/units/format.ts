import { type Quantity, unitLabel, type UnitSystem } from "./units.ts";

const MOST_DECIMALS = 12;

/** `value` to so many significant digits, but never rounding its whole part, and with no exponent. */
export function plainNumber(value: number, digits: number): string {
  if (value === 0) return "0";
  const decimals = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
  const text = value.toFixed(Math.min(Math.max(decimals, 0), MOST_DECIMALS));
  const trimmed = text.includes(".") && !text.includes("e") ? text.replace(/\.?0+$/, "") : text;
  return trimmed === "-0" ? "0" : trimmed;
}

/** For people: 6250.4 is "6,250" and 0.77105 is "0.7711". Pass more digits to echo an input. */
export function formatNumber(value: number, digits = 4): string {
  return plainNumber(value, digits).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** The fewest digits, from the usual four to eight, at which two numbers read differently. Undefined if none do. */
export function digitsToTellApart(a: number, b: number): number | undefined {
  return [4, 5, 6, 7, 8].find((digits) => formatNumber(a, digits) !== formatNumber(b, digits));
}

export function withUnit(text: string, unit: string): string {
  return unit === "" || unit === "°" ? `${text}${unit}` : `${text} ${unit}`;
}

/** A result with its unit: "302.7 psf". */
export function formatQuantity(value: number, quantity: Quantity, units: UnitSystem, digits = 4): string {
  return withUnit(formatNumber(value, digits), unitLabel(quantity, units));
}

/** An input with its unit, with the digits that were typed: "1,250.5 psf". */
export function formatInput(value: number, quantity: Quantity, units: UnitSystem): string {
  return formatQuantity(value, quantity, units, 7);
}

/** Two decimals. A failing value never reads as 1.00: it takes a third, rounded up if need be. */
export function formatUtilization(utilization: number): string {
  const fails = utilization > 1;
  const text = [2, 3]
    .map((decimals) => utilization.toFixed(decimals))
    .find((text) => Number(text) > 1 === fails);
  return text ?? "1.001";
}
