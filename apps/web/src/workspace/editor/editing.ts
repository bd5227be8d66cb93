import type { FieldError } from "@shorebook/calc";
import type { OpenConflict, Side } from "@shorebook/changes";
import { createContext, use, useMemo } from "react";
import { createStore, type StoreApi, useStore } from "zustand";
import type { EditorState, EditorStore } from "./editor-store.ts";
import type { LiveResults, ResultsStore } from "./live-results.ts";
import { unreadErrors } from "./read-input.ts";

export interface Attention {
  /** The field or part that should open and take the keyboard's focus. It clears this once it has. */
  wanted: string | undefined;
  /** The field whose help is on show. */
  explained: string | undefined;
}

/** Someone else's edits that clash with the user's, and wait for a choice. */
export interface Conflicts {
  open: StoreApi<readonly OpenConflict[]>;
  choose(key: string, side: Side): void;
}

/** Someone else, and the address of the input that they are in. */
export interface Colleague {
  name: string;
  address: string;
}

export interface Editing {
  editor: EditorStore;
  results: ResultsStore;
  attention: StoreApi<Attention>;
  conflicts: Conflicts;
  colleagues: StoreApi<readonly Colleague[]>;
}

export function createAttentionStore(): StoreApi<Attention> {
  return createStore<Attention>(() => ({ wanted: undefined, explained: undefined }));
}

/** Null where the design is only being read. */
export const EditingContext = createContext<Editing | null>(null);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error("This component needs a draft's workspace around it.");
  return editing;
}

// Each field picks its own value, so that a keystroke redraws one field and not the form.

export function useEditor<Value>(pick: (state: EditorState) => Value): Value {
  return useStore(useEditing().editor, pick);
}

export function useLiveResults<Value>(pick: (state: LiveResults) => Value): Value {
  return useStore(useEditing().results, pick);
}

export function useAttention<Value>(pick: (state: Attention) => Value): Value {
  return useStore(useEditing().attention, pick);
}

/** Everything that keeps the design from being calculated and saved. */
export function useProblems(): FieldError[] {
  const unread = useEditor((state) => state.unread);
  const design = useEditor((state) => (Object.keys(state.unread).length > 0 ? state.design : undefined));
  const errors = useLiveResults((state) => state.errors);
  return useMemo(
    () =>
      design ? [...unreadErrors(design, unread), ...errors.filter(({ path }) => !(path in unread))] : errors,
    [design, unread, errors],
  );
}
