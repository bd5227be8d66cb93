import { useState } from "react";
import { useIdempotencyKey } from "../graphql/use-idempotency-key.ts";
import { useViewer } from "./viewer.tsx";

export interface KeptText {
  text: string;
  setText: (text: string) => void;
  /** Call when it has been sent, or given up. */
  forget: () => void;
  /** The same for as long as the text is, so that sending it again after a lost answer makes no twin. */
  idempotencyKey: string;
}

/** A browser may refuse storage. The text then lasts only as long as its field. */
function withStorage<Value>(act: (storage: Storage) => Value): Value | undefined {
  try {
    return act(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Unsent text that outlasts its dialog, a visit to another page and a reload. */
export function useKeptText(place: string, initial = ""): KeptText {
  const key = `shorebook.unsent.${useViewer().id}.${place}`;
  const firstKey = useIdempotencyKey();
  const kept = (): string => withStorage((storage) => storage.getItem(key)) ?? initial;
  const [{ text, edits, keptAt }, setState] = useState(() => ({ text: kept(), edits: 0, keptAt: key }));
  // A field that is turned to another subject leaves its text with the first.
  if (keptAt !== key) setState({ text: kept(), edits: edits + 1, keptAt: key });
  function setText(next: string): void {
    setState((state) => ({ ...state, text: next, edits: state.edits + 1 }));
    withStorage((storage) => (next === initial ? storage.removeItem(key) : storage.setItem(key, next)));
  }
  return { text, setText, forget: () => setText(initial), idempotencyKey: `${firstKey}-${edits}` };
}
