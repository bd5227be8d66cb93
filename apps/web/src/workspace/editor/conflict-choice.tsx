import type { Conflict, Side } from "@shorebook/changes";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { Button } from "../../toolkit/ui/button.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { useEditing, useEditor } from "./editing.ts";

interface ConflictListProps {
  conflicts: readonly Conflict[];
  onChoose: (key: string, side: Side) => void;
}

function ConflictList({ conflicts, onChoose }: ConflictListProps): ReactElement {
  return (
    <ul aria-label="Conflicts" className="mt-1 flex max-h-36 flex-col gap-1.5 overflow-y-auto p-0.5">
      {conflicts.map(({ key, label, mineText, theirsText }) => (
        <li key={key} className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <span className="font-medium">{label}</span>
          <span className="flex max-w-full flex-wrap gap-1.5">
            {(
              [
                ["MINE", `Keep mine: ${mineText}`],
                ["THEIRS", `Take theirs: ${theirsText}`],
              ] as const
            ).map(([side, text]) => (
              <Button
                key={side}
                size="sm"
                title={text}
                className="max-w-full"
                onClick={() => onChoose(key, side)}
              >
                <span className="truncate">{text}</span>
              </Button>
            ))}
          </span>
        </li>
      ))}
    </ul>
  );
}

/** The choice over an input, offered at the input for as long as the cursor is in it. */
export function ConflictAt({ path, controlId }: { path: string; controlId: string }): ReactElement | null {
  const { conflicts } = useEditing();
  const hasCursor = useEditor(({ cursor }) => cursor === path);
  const conflict = useStore(conflicts.open, (open) => open.find(({ held }) => held.includes(path)));
  if (!hasCursor || !conflict) return null;

  function choose(key: string, side: Side): void {
    conflicts.choose(key, side);
    // Once it shows the outcome, so that all of it is selected.
    setTimeout(() => document.getElementById(controlId)?.focus());
  }

  const what = conflict.theirs === null && conflict.path !== path ? "removed" : "changed";
  return (
    <Notice tone="warn" title={`Someone else has ${what} this.`} className="text-xs">
      <ConflictList conflicts={[conflict]} onChoose={choose} />
    </Notice>
  );
}

/** The choices that are not on offer at the cursor. */
export function OtherConflicts(): ReactElement | null {
  const { conflicts } = useEditing();
  const open = useStore(conflicts.open);
  const cursor = useEditor((state) => (open.length > 0 ? state.cursor : undefined));
  const atCursor = open.find(({ held }) => cursor !== undefined && held.includes(cursor));
  const others = open.filter((conflict) => conflict !== atCursor);
  if (others.length === 0) return null;
  return (
    <Notice tone="warn" title="Someone else changed the same thing. Choose which to keep.">
      <ConflictList conflicts={others} onChoose={conflicts.choose} />
    </Notice>
  );
}
