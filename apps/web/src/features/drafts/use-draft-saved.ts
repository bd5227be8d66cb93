import { useApolloClient } from "@apollo/client/react";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import type { OpenDesign } from "../designs/open-design.ts";
import { draftServer } from "./draft-server.ts";
import { DraftSync } from "./draft-sync.ts";
import { lastSaveEnded, openDraft } from "./open-drafts.ts";
import { discardWork, keptWork } from "./unsaved-work.ts";

/**
 * For whatever reads the server's draft. The function that it returns resolves once the server has everything
 * that was typed, in the editor on show or, without one, in any that has left work in this browser. It rejects
 * with a message for the user where that cannot be saved.
 */
export function useDraftSaved({ id, viewerCan }: OpenDesign): () => Promise<void> {
  const client = useApolloClient();
  const viewer = useViewer();
  return async () => {
    const open = openDraft(id);
    if (open) return void (await open.saved());
    if (!viewerCan.edit) return;
    await lastSaveEnded(id);
    for (const kept of keptWork(viewer.id, id).toReversed()) {
      // It stays where it is kept until it has been saved.
      const keeper = { recover: () => kept.work, keep: () => true };
      await new DraftSync(kept.work.base, draftServer(client, id), keeper).saved();
      discardWork([kept]);
    }
  };
}
