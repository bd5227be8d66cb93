import { useState } from "react";

/** One key for as long as a form is open, so that sending it again after a lost answer makes no twin. */
export function useIdempotencyKey(): string {
  // crypto.randomUUID is missing on plain HTTP, which a firm's own network may use.
  const [key] = useState(() => crypto.getRandomValues(new Uint32Array(4)).join("-"));
  return key;
}
