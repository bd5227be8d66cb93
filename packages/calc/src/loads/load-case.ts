import type { z } from "zod";
import { amount, id, list, name, part, text } from "../fields/field.ts";
import { LIMITS, RANGES } from "../fields/limits.ts";
import type { Load } from "./load.ts";

const caseLoadSchema = part(
  { name: "CaseLoad", label: "Load", help: "One load of a case, with its factor." },
  {
    id: text("reference", { label: "Load", help: "The id of one of the design's loads." }),
    factor: amount("ratio", {
      label: "Factor",
      help: "Multiplies the load in this case.",
      range: [0, 100],
      default: 1,
    }).optional(),
  },
);

export const loadCaseSchema = part(
  { name: "LoadCase", label: "Load case", help: "Loads that act together.", summary: ["{loads}"] },
  {
    id,
    name,
    loads: list(caseLoadSchema, {
      label: "Loads",
      help: "The loads in this case.",
      most: LIMITS.loads,
      ordered: false,
    }),
    station: amount("length", {
      label: "Station",
      help: "Where along the wall this case is taken.",
      range: RANGES.station,
      defaultText: "where the surcharge thrust is greatest",
    }).optional(),
  },
);

export type LoadCase = z.infer<typeof loadCaseSchema>;

/** A design's loads, and the cases that combine them. */
export interface Loading {
  loads?: Load[] | undefined;
  loadCases?: LoadCase[] | undefined;
}

/** The design's load cases, or the one that holds every load. */
export function loadCasesOf({ loadCases = [], loads = [] }: Loading): LoadCase[] {
  return loadCases.length > 0
    ? loadCases
    : [{ id: "all", name: "All loads", loads: loads.map(({ id }) => ({ id })) }];
}
