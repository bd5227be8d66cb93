import type { Design } from "../../design/design.ts";

/** One printed answer. It holds to `within`, plus `percent` of itself: the publication's own rounding. */
export interface PublishedFigure {
  /** What it is, such as "Earth load". */
  label: string;
  /** Into the results, such as `pipes.0.earthLoad`. */
  path: string;
  value: number | string;
  unit?: string;
  within?: number;
  percent?: number;
}

/** A worked example from a publication, as a design with the answers that it prints. */
export interface PublishedCase {
  title: string;
  source: string;
  note?: string;
  design: Design;
  depths?: number[];
  figures: PublishedFigure[];
}

export function agrees(actual: unknown, { value, within = 0, percent = 0 }: PublishedFigure): boolean {
  if (typeof value === "string") return actual === value;
  return typeof actual === "number" && Math.abs(actual - value) <= within + (Math.abs(value) * percent) / 100;
}
