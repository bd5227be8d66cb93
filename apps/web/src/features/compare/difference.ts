import { formatNumber } from "@shorebook/calc";

/** A difference with its sign always shown, so that its direction needs no colour. */
export function signed(delta: number, digits = 3): string {
  return withSign(delta, formatNumber(Math.abs(delta), digits));
}

/** A change of utilization, to a fixed number of places so that a column of them lines up. One too small for those keeps a digit. */
export function signedUtilization(delta: number): string {
  return Math.abs(delta) < 0.0005 ? signed(delta, 1) : withSign(delta, Math.abs(delta).toFixed(3));
}

function withSign(delta: number, size: string): string {
  return size === "0" ? size : `${delta > 0 ? "+" : "−"}${size}`;
}

/** After less before. What a conversion of units leaves in the last digits is no difference. */
export function difference(
  before: number | null | undefined,
  after: number | null | undefined,
): number | null {
  if (before == null || after == null) return null;
  return Math.abs(after - before) <= 1e-7 * Math.max(Math.abs(before), Math.abs(after)) ? 0 : after - before;
}
