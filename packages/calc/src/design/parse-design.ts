import { DesignError, type FieldError } from "../fields/design-error.ts";
import { isRecord } from "../fields/is-record.ts";
import { UNIT_SYSTEMS } from "../units/units.ts";
import { contradictions } from "./contradictions.ts";
import { type Design, designSchema } from "./design.ts";
import { limitErrors, shapeErrors } from "./shape-errors.ts";

export interface Refusal {
  ok: false;
  errors: FieldError[];
}

export type ParsedDesign = { ok: true; design: Design } | Refusal;

/** Enough to mend a design by, and few enough that a reply stays small. */
const MOST_ERRORS = 200;

function refuse(errors: FieldError[]): Refusal {
  return { ok: false, errors: errors.slice(0, MOST_ERRORS) };
}

/** Checks a design file's shape, its ranges and that its parts agree. A design that passes can be calculated. */
export function parseDesign(document: unknown): ParsedDesign {
  const units = UNIT_SYSTEMS.find((system) => isRecord(document) && document.units === system);
  const { lists, numbers } = limitErrors(document, units);
  if (lists.length > 0) return refuse(lists);
  const parsed = designSchema.safeParse(document);
  if (!parsed.success) {
    return refuse([
      ...parsed.error.issues.slice(0, MOST_ERRORS).flatMap((issue) => shapeErrors(document, issue, units)),
      ...numbers,
    ]);
  }
  const errors = numbers.length > 0 ? numbers : contradictions(parsed.data);
  return errors.length > 0 ? refuse(errors) : { ok: true, design: parsed.data };
}

/** @throws {DesignError} where `parseDesign` refuses. */
export function validDesign(document: unknown): Design {
  const parsed = parseDesign(document);
  if (!parsed.ok) throw new DesignError(parsed.errors);
  return parsed.design;
}
