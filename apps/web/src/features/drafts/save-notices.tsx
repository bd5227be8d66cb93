import type { Design } from "@shorebook/calc";
import { writeDesignFile } from "@shorebook/documents/design-file";
import clsx from "clsx";
import { Check, CircleAlert, CloudOff, LoaderCircle } from "lucide-react";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { saveFile } from "../../toolkit/downloads/download.ts";
import { describeError } from "../../toolkit/graphql/errors.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { OtherConflicts } from "../../workspace/editor/conflict-choice.tsx";
import type { DraftSync, SaveState } from "./draft-sync.ts";

const STATES = {
  saved: [Check, "Saved", "text-muted"],
  saving: [LoaderCircle, "Saving…", "text-muted [&_svg]:animate-spin"],
  invalid: [CircleAlert, "Not saved until the inputs are fixed", "text-warn"],
  offline: [CloudOff, "Not saved yet", "text-warn"],
  conflict: [CircleAlert, "Not saved until you choose", "text-warn"],
  refused: [CircleAlert, "Not saved", "text-fail"],
} as const satisfies Record<SaveState["kind"], unknown>;

export function SaveStatus({ sync }: { sync: DraftSync }): ReactElement {
  const [Icon, text, look] = STATES[useStore(sync.status, ({ kind }) => kind)];
  return (
    <p
      role="status"
      aria-label="Save state"
      className={clsx("flex items-center gap-1 text-xs whitespace-nowrap", look)}
    >
      <Icon aria-hidden className="size-3.5" />
      {text}
    </p>
  );
}

export function DownloadMine({ design }: { design: () => Design }): ReactElement {
  function download(): void {
    saveFile(new Blob([writeDesignFile(design())], { type: "application/json" }), "unsaved-design.json");
  }
  return (
    <Button size="sm" onClick={download}>
      Download my version
    </Button>
  );
}

/** What stands in the way of saving, where the user can do something about it. */
export function SaveNotices({ sync }: { sync: DraftSync }): ReactElement | null {
  const state = useStore(sync.status);
  if (state.kind === "conflict") return <OtherConflicts />;
  if (state.kind !== "offline" && state.kind !== "refused") return null;

  return (
    <Notice
      tone={state.kind === "offline" ? "warn" : "fail"}
      action={
        <>
          <Button size="sm" onClick={() => void sync.flush()}>
            Try again
          </Button>
          <DownloadMine design={() => sync.editor.getState().design} />
        </>
      }
    >
      {state.kind === "offline" ? describeError(state.cause) : state.message}{" "}
      {state.kept
        ? "Your edits are kept in this browser"
        : "This browser cannot store your edits, so keep the page open"}
      {state.kind === "offline" ? ", and will be saved as soon as they can be." : "."}
    </Notice>
  );
}
