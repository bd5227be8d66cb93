import { z } from "zod";
import { part } from "../fields/field.ts";
import { type GroupField, treeOf } from "../fields/field-tree.ts";
import { siteInputs } from "../site/site-design.ts";
import { IN_READING_ORDER, merged } from "./analyses.ts";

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
    ...siteInputs,
    ...merged(IN_READING_ORDER.map(({ inputs }) => inputs)),
  },
);

/** A design file, with its numbers as typed and no defaults filled in. */
export type Design = z.infer<typeof designSchema>;

/** Every input of a design, as a tree. Validation, forms, import, diffs, GraphQL and reports all read it. */
export const DESIGN_FIELDS: GroupField = treeOf(designSchema);
