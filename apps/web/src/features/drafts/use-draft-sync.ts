import { useApolloClient } from "@apollo/client/react";
import { useEffect, useState } from "react";
import { useOnReconnect } from "../../toolkit/graphql/connection.ts";
import { toast } from "../../toolkit/ui/toast.tsx";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import type { Draft } from "./draft.ts";
import { draftServer } from "./draft-server.ts";
import { DraftSync } from "./draft-sync.ts";
import { registerDraft } from "./open-drafts.ts";
import { browserKeeper } from "./unsaved-work.ts";

/** A sync for as long as the editor is on the page. `draft` is the latest that the server has sent. */
export function useDraftSync(designId: string, draft: Draft): DraftSync {
  const client = useApolloClient();
  const viewer = useViewer();
  const [sync] = useState(
    () => new DraftSync(draft, draftServer(client, designId), browserKeeper(viewer.id, designId)),
  );

  useEffect(() => {
    const [close, unregister, listening] = [
      sync.open(),
      registerDraft(designId, sync),
      new AbortController(),
    ];
    const options = { signal: listening.signal };
    const flush = (): void => void sync.flush();
    addEventListener("online", flush, options);
    addEventListener("pagehide", () => sync.keep(), options);
    document.addEventListener("visibilitychange", flush, options);
    addEventListener(
      "beforeunload",
      (event) => {
        if (sync.status.getState().kind === "saved") return;
        flush();
        event.preventDefault();
      },
      options,
    );
    if (sync.recovered) toast("Your unsaved edits from last time are back. Undo discards them.");
    return () => {
      listening.abort();
      close();
      unregister();
    };
  }, [sync, designId]);

  useEffect(() => sync.receive(draft), [sync, draft]);
  useOnReconnect(() => sync.flush());
  return sync;
}
