import { type Design as DesignDocument, type FieldError, parseDesign } from "@shorebook/calc";
import { Refusal } from "../../platform/refusal.ts";

/** Turns a path within a design into a path within the mutation's input. */
export type FieldOf = (path: string) => string | null;

export const withinDocument: FieldOf = (path) => (path === "" ? "document" : `document.${path}`);

export function invalidDesign(errors: FieldError[], fieldOf: FieldOf): Refusal {
  return new Refusal(errors.map(({ path, message }) => ({ code: "INVALID", field: fieldOf(path), message })));
}

export function validDocument(document: unknown, fieldOf: FieldOf = withinDocument): DesignDocument {
  const parsed = parseDesign(document);
  if (!parsed.ok) throw invalidDesign(parsed.errors, fieldOf);
  return parsed.design;
}
