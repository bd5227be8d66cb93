import type { Change, Json } from "@shorebook/audit";

export interface WordedChange extends Omit<Change, "words"> {
  label: string | null;
  beforeText: string | null;
  afterText: string | null;
}

/** The fields that mean something to a reader. The rest tie records together, or are in the event's summary. */
const LABELS = new Map([
  ["name", "Name"],
  ["role", "Role"],
  ["access", "Access"],
  ["scope", "Reach"],
  ["label", "Label"],
  ["expiresAt", "Expires"],
  ["message", "Message"],
  ["hash", "Hash"],
  ["status", "Status"],
  ["dueOn", "Due"],
  ["earlierDecision", "Replaces"],
  ["note", "Note"],
  ["reservations", "Approved despite"],
  ["body", "Comment"],
]);

const CONSTANTS = new Set(["role", "access", "scope", "status", "earlierDecision"]);

/** "REVISE_AND_RESUBMIT" is "Revise and resubmit". */
export function inWords(constant: string): string {
  return constant.charAt(0).toUpperCase() + constant.slice(1).toLowerCase().replaceAll("_", " ");
}

function textOf(field: string, value: Json): string | null {
  if (Array.isArray(value)) return value.join("\n") || null;
  if (value === null || value === "") return null;
  if (typeof value !== "string") return JSON.stringify(value);
  if (field === "expiresAt") return `${value.slice(0, 16).replace("T", " ")} UTC`;
  return CONSTANTS.has(field) ? inWords(value) : value;
}

export function wordChange({ words, ...change }: Change): WordedChange {
  if (words) return { ...change, label: words.label, beforeText: words.before, afterText: words.after };
  const label = LABELS.get(change.field) ?? null;
  const [beforeText = null, afterText = null] = label
    ? [change.before, change.after].map((value) => textOf(change.field, value))
    : [];
  return { ...change, label: beforeText === afterText ? null : label, beforeText, afterText };
}
