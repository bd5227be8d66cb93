import { type Design, parseDesign } from "@shorebook/calc";
import { type Choices, mergeDesigns, type OpenConflict, sameDocument, type Side } from "@shorebook/changes";
import { createStore, type StoreApi } from "zustand/vanilla";
import { createEditorStore, type EditorStore } from "../../workspace/editor/editor-store.ts";
import type { Draft } from "./draft.ts";
import { takeIn } from "./take-in.ts";
import type { WorkKeeper } from "./unsaved-work.ts";

export interface Refused {
  refusal: string;
}

/** Both reject where the server gives no answer. */
export interface DraftServer {
  load(): Promise<Draft | Refused>;
  save(baseVersion: number, design: Design): Promise<Draft | Refused>;
}

export type SaveState =
  | { kind: "saved" | "saving" | "invalid" | "conflict" }
  // `kept` says whether the browser has stored the work meanwhile.
  | { kind: "offline"; cause: unknown; kept: boolean }
  | { kind: "refused"; message: string; kept: boolean };

const SAVE_AFTER_MS = 700;
const KEEP_AFTER_MS = 150;
const RETRY_AFTER_MS = 4000;

function reasonFor(state: SaveState): string {
  if (state.kind === "refused") return `The draft could not be saved. ${state.message}`;
  if (state.kind === "conflict")
    return "Your edits clash with a later change. Choose a value on the Draft tab first.";
  if (state.kind === "invalid") return "Some inputs need fixing first. They are marked on the Draft tab.";
  return "Your latest edits have not reached the server yet. Try again in a moment.";
}

/** Keeps an editor and the server's draft in step: saves the user's edits and merges in everyone else's. */
export class DraftSync {
  readonly editor: EditorStore;
  readonly status: StoreApi<SaveState> = createStore<SaveState>(() => ({ kind: "saved" }));
  /** What stands between the editor and the latest draft. Nothing is saved while there is any. */
  readonly conflicts = createStore<readonly OpenConflict[]>(() => []);
  /** Whether the editor opened with work that an earlier visit had left unsaved. */
  readonly recovered: boolean;

  readonly #server: DraftServer;
  readonly #keeper: WorkKeeper;
  /** The server's draft that the editor's design grew from. */
  #base: Draft;
  /** A later draft that waits for a save to end, or for the user to settle its conflicts. */
  #incoming: Draft | undefined;
  #unconfirmed: Design | undefined;
  #saving: Promise<void> | undefined;
  #saveTimer: ReturnType<typeof setTimeout> | undefined;
  #keepTimer: ReturnType<typeof setTimeout> | undefined;
  #open = false;
  /** Whether the draft that it opened with may be too old to tell what recovered work would overwrite. */
  #unsure: boolean;

  constructor(draft: Draft, server: DraftServer, keeper: WorkKeeper) {
    const unsaved = keeper.recover();
    this.#server = server;
    this.#keeper = keeper;
    this.recovered = unsaved !== undefined;
    this.#unsure = this.recovered;
    this.#base = unsaved?.base ?? draft;
    this.editor = createEditorStore({ design: this.#base.design, unread: {} });
    if (unsaved) {
      const recovery = { label: "the edits from last time", unread: unsaved.unread };
      this.editor.getState().edit(() => unsaved.design, recovery);
    }
    this.#unconfirmed = unsaved?.unconfirmed;
    this.receive(draft);
  }

  /** Starts saving. The function that it returns stops it, after one last try. */
  open(): () => void {
    this.#open = true;
    const unsubscribe = this.editor.subscribe((state, previous) => {
      if (state.design !== previous.design || state.unread !== previous.unread) this.#edited();
      else if (state.cursor !== previous.cursor && this.#incoming) this.#reconsider();
    });
    if (this.recovered) {
      this.keep();
      this.#edited();
    }
    return () => {
      unsubscribe();
      this.editor.setState({ cursor: undefined });
      void this.flush();
      this.#open = false;
    };
  }

  /** Takes in the draft as the server now has it. */
  receive(draft: Draft): void {
    if (draft.version <= (this.#incoming ?? this.#base).version) return;
    this.#incoming = draft;
    this.#reconsider();
  }

  choose(conflictKey: string, side: Side): void {
    this.#mergeIncoming({ [conflictKey]: side });
    void this.flush();
  }

  /** Saves now, as far as that is possible. `status` then says how it went. */
  flush(): Promise<void> {
    clearTimeout(this.#saveTimer);
    this.#saveTimer = undefined;
    this.keep();
    this.#saving ??= this.#saveAll().finally(() => {
      this.#saving = undefined;
      this.keep();
    });
    return this.#saving;
  }

  /** The draft's version, once it holds everything that was typed. Rejects with a message for the user. */
  async saved(): Promise<number> {
    // Whoever asks has left the inputs, even if the press that they left by has yet to end.
    this.editor.setState({ cursor: undefined });
    await this.flush();
    const state = this.status.getState();
    if (state.kind === "saving") return this.saved();
    if (state.kind !== "saved") throw new Error(reasonFor(state));
    return this.#base.version;
  }

  /** Puts unsaved work where a reload finds it. False where the browser would not store it. */
  keep(): boolean {
    clearTimeout(this.#keepTimer);
    // Another editor may have taken the work over by now, and a second copy would come back later.
    if (!this.#open && this.#hasUnsaved()) return true;
    const { design, unread } = this.editor.getState();
    const work = { design, unread, base: this.#base, unconfirmed: this.#unconfirmed };
    return this.#keeper.keep(this.#hasUnsaved() ? work : undefined);
  }

  #hasUnsaved(): boolean {
    const { design, unread } = this.editor.getState();
    return Object.keys(unread).length > 0 || !!this.#unconfirmed || !sameDocument(design, this.#base.design);
  }

  #report(state: SaveState): void {
    this.status.setState(state, true);
  }

  #edited(): void {
    const { kind } = this.status.getState();
    if ((kind === "saved" || kind === "invalid") && this.#hasUnsaved()) this.#report({ kind: "saving" });
    clearTimeout(this.#keepTimer);
    this.#keepTimer = setTimeout(() => this.keep(), KEEP_AFTER_MS);
    this.#reconsider();
  }

  /** Takes in what can be taken in, unless a save is under way, which will. */
  #reconsider(): void {
    if (!this.#saving) this.#mergeIncoming();
    if (this.#open) this.#saveIn(SAVE_AFTER_MS);
  }

  #saveIn(delay: number): void {
    clearTimeout(this.#saveTimer);
    this.#saveTimer = setTimeout(() => void this.flush(), delay);
  }

  /** A save whose answer was lost may have landed. If so it is common ground, and no one else's edit. */
  #settleUnconfirmed(theirs: Design): void {
    if (!this.#unconfirmed) return;
    const { document, conflicts } = mergeDesigns(this.#base.design, this.#unconfirmed, theirs);
    if (conflicts.length === 0 && sameDocument(theirs, document))
      this.#base = { ...this.#base, design: this.#unconfirmed };
    this.#unconfirmed = undefined;
  }

  /** False while there are conflicts for the user to settle. */
  #mergeIncoming(choices: Choices = {}): boolean {
    const incoming = this.#incoming;
    if (!incoming) return true;
    this.#settleUnconfirmed(incoming.design);
    const editor = this.editor.getState();
    const { base, design, givenUp, conflicts } = takeIn(this.#base, editor, incoming, choices);
    const changed = givenUp.length > 0 || !sameDocument(design, editor.design);
    const moved = changed || !sameDocument(base.design, this.#base.design);
    this.#base = base;
    if (conflicts.length === 0) this.#incoming = undefined;
    if (changed) editor.receive(design, givenUp);
    // A conflict's key and paths are positions in the two designs, so they are found afresh when those move.
    if (moved && this.#incoming) return this.#mergeIncoming();

    this.conflicts.setState(conflicts, true);
    if (conflicts.length > 0) this.#report({ kind: "conflict" });
    else if (this.status.getState().kind === "conflict")
      this.#report({ kind: this.#hasUnsaved() ? "saving" : "saved" });
    return conflicts.length === 0;
  }

  async #saveAll(): Promise<void> {
    try {
      let state: SaveState | undefined;
      while (!state) state = await this.#saveOnce();
      this.#report(state);
    } catch (cause) {
      this.#report({ kind: "offline", cause, kept: this.keep() });
      if (this.#open) this.#saveIn(RETRY_AFTER_MS);
    }
  }

  /** One exchange with the server. Undefined means that there may be more to do. */
  async #saveOnce(): Promise<SaveState | undefined> {
    if (this.#unconfirmed || this.#unsure) {
      const latest = await this.#server.load();
      if ("refusal" in latest) return { kind: "refused", message: latest.refusal, kept: this.keep() };
      this.#unsure = false;
      this.receive(latest);
      if (!this.#incoming) this.#unconfirmed = undefined;
    }
    if (!this.#mergeIncoming()) return { kind: "conflict" };
    if (!this.#hasUnsaved()) return { kind: "saved" };
    const { design, unread } = this.editor.getState();
    if (Object.keys(unread).length > 0 || !parseDesign(design).ok) return { kind: "invalid" };
    // The user has typed on since this round began, and the timer brings the next one.
    if (this.#saveTimer !== undefined) return { kind: "saving" };

    if (this.status.getState().kind !== "offline") this.#report({ kind: "saving" });
    this.#unconfirmed = design;
    this.keep();
    const answer = await this.#server.save(this.#base.version, design);
    this.#unconfirmed = undefined;
    if (!("refusal" in answer)) {
      this.#base = { ...this.#base, design };
      this.receive(answer);
      return undefined;
    }
    // The likely cause is someone's later edit, which the user can settle here.
    const latest = await this.#server.load();
    if (!("refusal" in latest)) this.receive(latest);
    return this.#incoming ? undefined : { kind: "refused", message: answer.refusal, kept: this.keep() };
  }
}
