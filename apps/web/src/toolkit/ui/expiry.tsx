import { type ReactElement, useState } from "react";
import { Select } from "./field.tsx";
import { plural } from "./plural.ts";

const DAY_MS = 24 * 60 * 60 * 1000;

interface Expiry {
  /** Null for never. */
  expiresAt: string | null;
  field: ReactElement;
}

/** A choice of lifetimes in days, where Infinity is never. */
export function useExpiry(choices: number[], usual: number): Expiry {
  // Counted from when the form opened, so that a retry sends the same input under its idempotency key.
  const [openedAt] = useState(Date.now);
  const [days, setDays] = useState(usual);
  const expiryOf = (count: number): Date => new Date(openedAt + count * DAY_MS);
  const labelOf = (count: number): string =>
    count === Infinity
      ? "Never"
      : `In ${plural(count, "day")}, on ${expiryOf(count).toLocaleDateString("en-US", { dateStyle: "medium" })}`;
  return {
    expiresAt: days === Infinity ? null : expiryOf(days).toISOString(),
    field: (
      <Select
        label="Expires"
        options={choices.map((count) => ({ value: String(count), label: labelOf(count) }))}
        value={String(days)}
        onChange={(count) => setDays(Number(count))}
      />
    ),
  };
}
