import type { ReactNode } from "react";

export type PinTarget =
  | { kind: "load" | "pipe" | "check"; id: string; label: string }
  | { kind: "depth"; depth: number; label: string };

/** Lets a page hang comments on the parts of a design, without the workspace knowing about comments. */
export interface Pins {
  /** A small inline control, shown beside the load, pipe, check or depth. */
  render(target: PinTarget): ReactNode;
  /** The depths to mark on the pressure diagram, in the design's units. */
  depths: readonly number[];
}
