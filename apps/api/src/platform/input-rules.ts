import { refusal, type UserError } from "./refusal.ts";

const NAME_LENGTH = 200;
const DEEPEST_VALUE = 32;
const UNSTORABLE = /[\0\p{Surrogate}]/u;

export function isStorable(text: string): boolean {
  return !UNSTORABLE.test(text);
}

/** Finds what PostgreSQL or canonical JSON cannot hold, anywhere in a field's arguments. */
export function findUnstorable(value: unknown, path: string[] = []): UserError | undefined {
  const fault = (message: string): UserError => ({ code: "INVALID", field: path.join("."), message });
  if (typeof value === "string" && !isStorable(value)) {
    return fault("This text holds a NUL character or half of a surrogate pair. Remove it.");
  }
  if (typeof value !== "object" || value === null) return undefined;
  if (path.length > DEEPEST_VALUE) return fault(`Values may be nested at most ${DEEPEST_VALUE} deep.`);
  for (const [key, child] of Object.entries(value)) {
    const found = findUnstorable(child, [...path, key]);
    if (found) return found;
  }
  return undefined;
}

/** Trims text, and refuses it if it is too long. */
export function checkText(field: string, text: string, longest: number): string {
  const trimmed = text.trim();
  if (trimmed.length > longest) {
    throw refusal("INVALID", field, `This has ${trimmed.length} characters. The most allowed is ${longest}.`);
  }
  return trimmed;
}

export function checkName(text: string, field = "name"): string {
  const name = checkText(field, text, NAME_LENGTH);
  if (name === "") throw refusal("INVALID", field, "Enter a name.");
  if (/\p{Cc}/u.test(name))
    throw refusal("INVALID", field, "A name is one line, without control characters.");
  return name;
}

export const DAY = 24 * 60 * 60 * 1000;

export function checkExpiry(expiresAt: Date, mostDays = Infinity): Date {
  const remaining = expiresAt.getTime() - Date.now();
  if (remaining <= 0) throw refusal("INVALID", "expiresAt", "That time has passed. Choose a later one.");
  if (remaining > mostDays * DAY) {
    throw refusal("INVALID", "expiresAt", `Choose a time within the next ${mostDays} days.`);
  }
  return expiresAt;
}
