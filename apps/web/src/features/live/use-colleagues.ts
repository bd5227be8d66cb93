import { useApolloClient } from "@apollo/client/react";
import { addressOf, sameDocument } from "@shorebook/changes";
import { useEffect, useState } from "react";
import { debounceTime, distinctUntilChanged, Observable, startWith, switchMap } from "rxjs";
import { createStore, type StoreApi } from "zustand";
import { graphql } from "../../generated/index.ts";
import { useConnectionState } from "../../toolkit/graphql/connection.ts";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import type { Colleague } from "../../workspace/editor/editing.ts";
import type { EditorState, EditorStore } from "../../workspace/editor/editor-store.ts";
import { liveData } from "./use-live.ts";

const CURSORS = graphql(`
  subscription DraftCursors($designId: ID!, $field: String) {
    draftCursors(designId: $designId, field: $field) {
      field
      user {
        id
        name
      }
    }
  }
`);

/** Tabbing through a form announces only the field that it stops in. */
const ANNOUNCE_AFTER_MS = 200;

const addressOfCursor = ({ design, cursor }: EditorState): string | undefined =>
  cursor && addressOf(design, cursor);

/** Who else is in which of the draft's inputs. It also shows them where the editor's own cursor is. */
export function useColleagues(designId: string, editor: EditorStore): StoreApi<readonly Colleague[]> {
  const client = useApolloClient();
  const viewerId = useViewer().id;
  const connection = useConnectionState();
  const [colleagues] = useState(() => createStore<readonly Colleague[]>(() => []));

  useEffect(() => {
    if (connection === "offline") return colleagues.setState([], true);
    const watching = new Observable<string | undefined>((moves) =>
      editor.subscribe((state) => moves.next(addressOfCursor(state))),
    )
      .pipe(
        distinctUntilChanged(),
        debounceTime(ANNOUNCE_AFTER_MS),
        startWith(addressOfCursor(editor.getState())),
        distinctUntilChanged(),
        switchMap((field) => liveData(client, CURSORS, { designId, field })),
      )
      .subscribe(({ draftCursors }) => {
        const others = draftCursors.filter(({ user }) => user.id !== viewerId);
        const next = others.map(({ user, field }) => ({ name: user.name, address: field }));
        if (!sameDocument(next, colleagues.getState())) colleagues.setState(next, true);
      });
    return () => watching.unsubscribe();
  }, [client, designId, viewerId, connection, editor, colleagues]);
  return colleagues;
}
