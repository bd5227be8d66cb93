import type { Design } from "@shorebook/calc";

export interface Draft {
  version: number;
  design: Design;
  /** The last time that a revision was put in its place. */
  restore?: { version: number; revisionNumber: number } | undefined;
}
