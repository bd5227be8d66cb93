import type { Field } from "@shorebook/calc";
import { formatInput, fromUS } from "@shorebook/calc/internal";
import { unitSentence } from "../../toolkit/graphql/record.ts";

function defaultOf(field: Field): string | undefined {
  if (field.type !== "number" && field.type !== "choice" && field.type !== "flag") return undefined;
  if (field.default === undefined) return field.defaultText;
  if (field.type !== "number") return String(field.default);
  const { default: value, quantity } = field;
  const si = fromUS(value, quantity, "SI");
  if (si === value) return String(value);
  return `${formatInput(value, quantity, "US")} (${formatInput(Number(si.toPrecision(4)), quantity, "SI")})`;
}

/** An input's label, help, unit and default, from the engine's one description of it. */
export function describeInput(field: Field): string {
  const fallback = defaultOf(field);
  return [
    `${field.label}. ${field.help}`,
    field.type === "number" && unitSentence(field.quantity),
    fallback !== undefined && `Where null: ${fallback}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
