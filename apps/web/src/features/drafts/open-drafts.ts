import type { DraftSync } from "./draft-sync.ts";

const openDrafts = new Map<string, DraftSync>();
const lastSaves = new Map<string, Promise<void>>();

/** Call the function that it returns once the editor has closed, and has begun its last save. */
export function registerDraft(designId: string, sync: DraftSync): () => void {
  openDrafts.set(designId, sync);
  return () => {
    if (openDrafts.get(designId) === sync) openDrafts.delete(designId);
    lastSaves.set(designId, sync.flush());
  };
}

/** The draft's editor, where this page has one open. */
export function openDraft(designId: string): DraftSync | undefined {
  return openDrafts.get(designId);
}

/** Settles when the editor that was last closed has saved what it could. The rest is kept in the browser. */
export async function lastSaveEnded(designId: string): Promise<void> {
  await lastSaves.get(designId);
}
