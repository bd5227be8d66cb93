import { diffDesigns } from "@shorebook/changes";
import type { ReactElement } from "react";
import { routes } from "../../toolkit/routes.ts";
import { ButtonLink } from "../../toolkit/ui/button.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { unreadErrors } from "../../workspace/editor/read-input.ts";
import type { UnsavedWork } from "./unsaved-work.ts";
import { useKeptWork } from "./use-kept-work.ts";

const MOST_LISTED = 4;

export function UnsavedEdits({ work: { base, design, unread } }: { work: UnsavedWork }): ReactElement {
  const edits = [
    ...diffDesigns(base.design, design).map(({ text }) => text),
    ...unreadErrors(design, unread).map(({ message }) => message),
  ];
  return (
    <ul aria-label="Unsaved edits">
      {edits.slice(0, MOST_LISTED).map((text, index) => (
        <li key={index}>{text}</li>
      ))}
      {edits.length > MOST_LISTED && <li>and {edits.length - MOST_LISTED} more</li>}
    </ul>
  );
}

/** For the pages that show the draft as the server has it. */
export function UnsavedNotice({ designId }: { designId: string }): ReactElement | null {
  const kept = useKeptWork(designId) ?? [];
  if (kept.length === 0) return null;
  return (
    <div className="shrink-0 border-b bg-surface p-2">
      <Notice
        tone="warn"
        title="You have unsaved edits to the draft, which this page leaves out"
        action={
          <ButtonLink size="sm" href={routes.design(designId)}>
            Open the draft
          </ButtonLink>
        }
      >
        {kept.map(({ key, work }) => (
          <UnsavedEdits key={key} work={work} />
        ))}
      </Notice>
    </div>
  );
}
