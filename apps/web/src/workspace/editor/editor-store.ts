import type { Design } from "@shorebook/calc";
import { mergeDesigns } from "@shorebook/changes";
import { createStore, type StoreApi } from "zustand/vanilla";
import { followItems, followPath, isDesign } from "./paths.ts";

/** Text that cannot be read as its field's value, by the field's path. While there is any, nothing is saved. */
export type Unread = Readonly<Record<string, string>>;

/** Everything that the user has entered. */
export interface Work {
  design: Design;
  unread: Unread;
}

interface Edit {
  label: string;
  before: Work;
  after: Work;
}

export interface EditOptions {
  /** Completes "Undo …", such as "move Haul road". */
  label: string;
  /** Edits that follow each other with the same gesture, such as typing in one field, are undone as one. */
  gesture?: string;
  /** Text to keep by path, or undefined where a field has been read. */
  unread?: Record<string, string | undefined>;
}

export interface EditorState extends Work {
  past: Edit[];
  future: Edit[];
  gesture: string | undefined;
  /** The input that has the keyboard's focus, or the thing being dragged. No one else's edit may change it. */
  cursor: string | undefined;
  /** Puts the cursor there. The function that it returns takes it away, unless it has been put elsewhere. */
  hold(path: string): () => void;
  edit(change: (design: Design) => Design, options: EditOptions): void;
  endGesture(): void;
  /** Takes back the gesture in progress, leaving nothing to redo. */
  cancelGesture(): void;
  /** Takes in someone else's edits, which are not this user's to undo. Unread text at `givenUp` is dropped. */
  receive(design: Design, givenUp?: readonly string[]): void;
  undo(): void;
  redo(): void;
}

export type EditorStore = StoreApi<EditorState>;

const MOST_EDITS = 200;

function carried({ design, unread }: Work, next: Design): Unread {
  const entries = Object.entries(unread);
  if (entries.length === 0) return unread;
  return Object.fromEntries(
    entries.flatMap(([path, text]) => {
      const moved = followPath(design, next, path);
      return moved === undefined ? [] : [[moved, text]];
    }),
  );
}

function withTexts(unread: Unread, texts: EditOptions["unread"] = {}): Unread {
  if (Object.entries(texts).every(([path, text]) => unread[path] === text)) return unread;
  const entries = Object.entries({ ...unread, ...texts });
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== undefined));
}

/** Repeats the change between two states on the present one. Whatever others have changed since then stays. */
function replay(from: Work, to: Work, present: Design): Work {
  if (from.design === present) return to;
  const { conflicts } = mergeDesigns(from.design, to.design, present);
  const choices = Object.fromEntries(conflicts.map(({ key }) => [key, "THEIRS" as const]));
  const { document } = mergeDesigns(from.design, to.design, present, choices);
  const design = isDesign(document) ? document : present;
  return { design, unread: carried(to, design) };
}

export function createEditorStore(work: Work): EditorStore {
  let holds = 0;

  /** Every change of the design goes through here, so that the cursor stays with its item. */
  function set(next: Partial<EditorState>): void {
    const { design, cursor } = get();
    const followed = cursor && next.design ? followItems(design, next.design, cursor) : cursor;
    store.setState({ cursor: followed, ...next });
  }

  const get = (): EditorState => store.getState();
  const store: EditorStore = createStore<EditorState>(() => ({
    design: work.design,
    unread: work.unread,
    past: [],
    future: [],
    gesture: undefined,
    cursor: undefined,

    hold(path) {
      const own = ++holds;
      set({ cursor: path });
      return () => {
        if (own === holds) set({ cursor: undefined });
      };
    },

    edit(change, { label, gesture, unread: texts }) {
      const state = get();
      const design = change(state.design);
      const after = { design, unread: withTexts(carried(state, design), texts) };
      if (design === state.design && after.unread === state.unread) return;
      const continued = gesture !== undefined && gesture === state.gesture ? state.past.at(-1) : undefined;
      const before = continued?.before ?? { design: state.design, unread: state.unread };
      const earlier = continued ? state.past.slice(0, -1) : state.past.slice(1 - MOST_EDITS);
      set({ ...after, gesture, past: [...earlier, { label, before, after }], future: [] });
    },

    endGesture: () => set({ gesture: undefined }),

    cancelGesture() {
      const { gesture, past } = get();
      if (gesture !== undefined) set({ ...past.at(-1)?.before, past: past.slice(0, -1), gesture: undefined });
    },

    receive(design, givenUp = []) {
      const state = get();
      const unread = withTexts(state.unread, Object.fromEntries(givenUp.map((path) => [path, undefined])));
      set({ design, unread: carried({ design: state.design, unread }, design), gesture: undefined });
    },

    undo() {
      const { past, future, design } = get();
      const edit = past.at(-1);
      if (!edit) return;
      const work = replay(edit.after, edit.before, design);
      set({ ...work, past: past.slice(0, -1), future: [...future, edit], gesture: undefined });
    },

    redo() {
      const { past, future, design } = get();
      const edit = future.at(-1);
      if (!edit) return;
      const work = replay(edit.before, edit.after, design);
      set({ ...work, past: [...past, edit], future: future.slice(0, -1), gesture: undefined });
    },
  }));
  return store;
}
