import { ANALYSES, merged } from "../design/analyses.ts";
import { choice, group, listOf, many, one, text, type ValueOf } from "../results/field.ts";
import { CHECK, WARNING } from "../results/results.ts";
import type { UnitSystem } from "../units/units.ts";

const UNITS = choice<UnitSystem>(
  {
    name: "UnitSystem",
    label: "Units",
    description:
      "A system of units. Where a description says “in ft or m”, the first is US and the second SI.",
  },
  {
    US: { label: "US", help: "Feet, pounds and psf." },
    SI: { label: "SI", help: "Metres, kilonewtons and kPa." },
  },
);

/** What the analyses add to the results, by key. */
export const resultBlocks = merged(ANALYSES.map(({ results }) => results));

/** The tree of all results. */
export const RESULTS = group(
  {
    name: "Results",
    label: "Results",
    description: "What the engine finds for a design, under the same names as `shorebook calc --json`.",
  },
  {
    units: one(UNITS, {
      help: "The units of every number here. Where a field says “in ft or m”, the first is US.",
    }),
    engine: text({ label: "Engine", help: "The version of the engine that gave them." }),
    ...resultBlocks,
    checks: many(CHECK, { label: "Checks", help: "Every check of the pipes, the wall and its supports." }),
    warnings: many(WARNING, { label: "Warnings", help: "What the engineer should look at." }),
    notChecked: listOf(
      text({
        label: "Not checked here",
        help: "What the calculation does not cover and the engineer must, one sentence each. It includes the wall's list.",
      }),
    ),
  },
);

/** Plain data, in the design's units. Every number is finite. */
export type Results = ValueOf<typeof RESULTS>;
