"use client";

import { useQuery } from "@apollo/client/react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { useStore } from "zustand";
import { createAttentionStore, type Editing, EditingContext } from "../editor/editing.ts";
import { createEditorStore, type EditorStore } from "../editor/editor-store.ts";
import { InputsPanel } from "../editor/inputs-panel.tsx";
import type { EditedDraftFragment } from "../generated/graphql.ts";
import { Loaded } from "../graphql/loaded.tsx";
import { Presence } from "../live/presence.tsx";
import { useColleagues } from "../live/use-colleagues.ts";
import { useLive } from "../live/use-live.ts";
import { Notice } from "../ui/notice.tsx";
import { Page } from "../ui/page.tsx";
import { LoadingState, NotFoundState } from "../ui/states.tsx";
import { DesignView } from "./design-view.tsx";
import { draftOf, LOAD_DRAFT, WATCH_DRAFT } from "./draft/draft-server.ts";
import type { Draft } from "./draft/draft-sync.ts";
import { SaveNotices, SaveStatus } from "./draft/save-notices.tsx";
import { useDraftSync } from "./draft/use-draft-sync.ts";
import { afterPaint } from "./engine/after-paint.ts";
import { createResultsStore, followEdits, type ResultsStore } from "./engine/live-results.ts";
import { calculateInWorker } from "./engine/run-task.ts";
import type { Pins } from "./pins.ts";
import { ResultsPane } from "./results-pane.tsx";
import { Toolbar } from "./toolbar.tsx";
import { ViewProvider } from "./view-provider.tsx";

interface DraftProps {
  designId: string;
  draft: Draft;
  pins: Pins | undefined;
}

function useResultsOf(editor: EditorStore): ResultsStore {
  const [results] = useState(createResultsStore);
  useEffect(
    // The keystroke's own frame, with its preview, goes first: on a small machine the two would share a core.
    () => followEdits(editor, results, (design) => afterPaint().then(() => calculateInWorker(design))),
    [editor, results],
  );
  return results;
}

function DraftEditor({ designId, draft, pins }: DraftProps): ReactElement {
  const sync = useDraftSync(designId, draft);
  const results = useResultsOf(sync.editor);
  const colleagues = useColleagues(designId, sync.editor);
  const [editing] = useState((): Editing => ({
    editor: sync.editor,
    results,
    attention: createAttentionStore(),
    conflicts: { open: sync.conflicts, choose: (key, side) => sync.choose(key, side) },
    colleagues,
  }));
  return (
    <EditingContext value={editing}>
      <ViewProvider pins={pins}>
        <div data-fill className="flex min-h-0 flex-1 flex-col">
          <Toolbar>
            <Presence designId={designId} />
            <SaveStatus sync={sync} />
          </Toolbar>
          <div className="shrink-0 border-b bg-surface p-2 empty:hidden">
            <SaveNotices sync={sync} />
          </div>
          <div className="flex min-h-0 flex-1 max-lg:flex-col-reverse">
            <InputsPanel />
            <ResultsPane />
          </div>
        </div>
      </ViewProvider>
    </EditingContext>
  );
}

function DraftReader({ designId, draft, pins }: DraftProps): ReactElement {
  const [editor] = useState(() => createEditorStore({ design: draft.design, unread: {} }));
  const { shown, errors } = useStore(useResultsOf(editor));
  useEffect(() => editor.getState().receive(draft.design), [editor, draft]);
  return (
    <Page wide>
      <Notice tone="neutral" action={<Presence designId={designId} />}>
        This is the working draft, which you can read but not edit. It changes as others work on it.
      </Notice>
      {errors[0] && (
        <Notice tone="fail" title="The draft cannot be calculated">
          {errors[0].message}
        </Notice>
      )}
      {errors.length === 0 &&
        (shown ? <DesignView {...shown} pins={pins} /> : <LoadingState label="Calculating" />)}
    </Page>
  );
}

interface WorkspaceProps {
  designId: string;
  readOnly?: boolean;
  pins?: Pins | undefined;
}

function OpenDraft({
  stored,
  readOnly,
  designId,
  pins,
}: WorkspaceProps & { stored: EditedDraftFragment }): ReactElement {
  const draft = useMemo(() => draftOf(stored), [stored]);
  const Body = readOnly ? DraftReader : DraftEditor;
  return <Body designId={designId} draft={draft} pins={pins} />;
}

/** A design's draft: its inputs beside its drawings and results. */
export function DraftWorkspace(props: WorkspaceProps): ReactElement {
  const variables = { designId: props.designId };
  const query = useQuery(LOAD_DRAFT, { variables });
  useLive(WATCH_DRAFT, variables, ({ designChanged: { design } }) =>
    query.client.writeQuery({ query: LOAD_DRAFT, variables, data: { design } }),
  );
  return (
    <Loaded query={query} keep>
      {({ design }) =>
        design ? <OpenDraft {...props} stored={design.draft} /> : <NotFoundState thing="design" />
      }
    </Loaded>
  );
}
