import { type ReactElement, useState } from "react";
import type { OldAndNewFragment } from "../../generated/graphql.ts";

const SHOWN_AT_FIRST = 5;

export function ChangeList({ changes }: { changes: OldAndNewFragment[] }): ReactElement | null {
  const [all, setAll] = useState(false);
  const worded = changes.filter(({ label }) => label !== null);
  const shown = all ? worded : worded.slice(0, SHOWN_AT_FIRST);
  if (worded.length === 0) return null;
  return (
    <ul className="flex flex-col gap-0.5 text-xs">
      {shown.map(({ field, label, beforeText, afterText }, index) => (
        <li key={index} className="whitespace-pre-line">
          <span className="text-muted">{label} </span>
          {beforeText !== null && (
            <>
              <span className="text-muted">{beforeText}</span> →{" "}
            </>
          )}
          <span className={field === "hash" ? "font-mono wrap-anywhere" : "font-medium"}>
            {afterText ?? "removed"}
          </span>
        </li>
      ))}
      {shown.length < worded.length && (
        <li>
          <button type="button" className="link" onClick={() => setAll(true)}>
            Show {worded.length - shown.length} more
          </button>
        </li>
      )}
    </ul>
  );
}
