"use client";

import { useQuery } from "@apollo/client/react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { Draft } from "../../features/drafts/draft.ts";
import { draftOf, LOAD_DRAFT, WATCH_DRAFT } from "../../features/drafts/draft-server.ts";
import { SaveNotices, SaveStatus } from "../../features/drafts/save-notices.tsx";
import { useDraftSync } from "../../features/drafts/use-draft-sync.ts";
import { Presence } from "../../features/live/presence.tsx";
import { useColleagues } from "../../features/live/use-colleagues.ts";
import { useLive } from "../../features/live/use-live.ts";
import type { EditedDraftFragment } from "../../generated/graphql.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { Page } from "../../toolkit/ui/page.tsx";
import { LoadingState, NotFoundState } from "../../toolkit/ui/states.tsx";
import { createAttentionStore, type Editing, EditingContext } from "../../workspace/editor/editing.ts";
import { createEditorStore, type EditorStore } from "../../workspace/editor/editor-store.ts";
import { InputsPanel } from "../../workspace/editor/inputs-panel.tsx";
import { createResultsStore, followEdits, type ResultsStore } from "../../workspace/editor/live-results.ts";
import { afterPaint } from "../../workspace/engine/after-paint.ts";
import { calculateInWorker } from "../../workspace/engine/run-task.ts";
import { DesignView } from "../../workspace/panes/design-view.tsx";
import { ResultsPane } from "../../workspace/panes/results-pane.tsx";
import { Toolbar } from "../../workspace/panes/toolbar.tsx";
import { ViewProvider } from "../../workspace/panes/view-provider.tsx";
import type { Pins } from "../../workspace/view/pins.ts";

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
