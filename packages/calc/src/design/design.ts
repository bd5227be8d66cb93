import { z } from "zod";
import { loadSchema } from "../loads/load.ts";
import { excavationSchema, surchargeSchema } from "../site/excavation.ts";
import { choice, list, part } from "../fields/field.ts";
import { LIMITS } from "../fields/limits.ts";
import { type LoadCase, loadCaseSchema } from "../loads/load-case.ts";
import { pipeSchema } from "../analyses/pipe/inputs.ts";
import { soilSchema } from "../site/soil.ts";
import { supportSchema, wallSchema } from "../analyses/wall/inputs.ts";

export const DESIGN_FORMAT = "shorebook.design/1";

/** The shape of a design file. `parseDesign` also checks ranges, and that the parts agree. */
export const designSchema = part(
  {
    name: "DesignInputs",
    label: "Design",
    help: "One cross-section: a cut, the loads beside it and the pipes under it.",
  },
  {
    format: z.literal(DESIGN_FORMAT),
    units: choice(
      { US: "US (ft, lb)", SI: "SI (m, kN)" },
      {
        name: "UnitSystem",
        label: "Units",
        help: "The units of every number in the design and its results.",
      },
    ),
    excavation: excavationSchema.optional(),
    surcharge: surchargeSchema.optional(),
    soil: soilSchema.optional(),
    loads: list(loadSchema, {
      label: "Loads",
      help: "What stands on the ground behind the wall.",
      most: LIMITS.loads,
    }).optional(),
    loadCases: list(loadCaseSchema, {
      label: "Load cases",
      help: "With none, one case holds every load.",
      most: LIMITS.loadCases,
    }).optional(),
    supports: list(supportSchema, {
      label: "Supports",
      help: "Levels of struts or anchors.",
      most: LIMITS.supports,
    }).optional(),
    wall: wallSchema.optional(),
    pipes: list(pipeSchema, {
      label: "Pipes",
      help: "Buried concrete pipes to check.",
      most: LIMITS.pipes,
    }).optional(),
  },
);

/** A design file, with its numbers as typed and no defaults filled in. */
export type Design = z.infer<typeof designSchema>;

/** The design's load cases, or the one that holds every load. */
export function loadCasesOf({ loadCases = [], loads = [] }: Design): LoadCase[] {
  return loadCases.length > 0
    ? loadCases
    : [{ id: "all", name: "All loads", loads: loads.map(({ id }) => ({ id })) }];
}

/** What to call a load, case, pipe or support in a message or on a drawing. */
export function nameOf({ id, name }: { id: string; name?: string | null | undefined }): string {
  return name?.trim() || id;
}
