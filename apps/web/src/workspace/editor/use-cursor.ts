import { type FocusEvent, useEffect, useRef } from "react";
import { useEditing } from "./editing.ts";

interface CursorHandlers {
  onFocus: () => void;
  onBlur: (event: FocusEvent<HTMLElement>) => void;
}

/** Runs `act` once the press that is under way, if any, has become a click. */
function afterPress(act: () => void): void {
  if (!document.querySelector(":active")) return void setTimeout(act);
  const pressing = new AbortController();
  for (const ending of ["mouseup", "pointerup", "pointercancel", "keyup"])
    addEventListener(ending, () => pressing.abort(), { signal: pressing.signal, capture: true });
  pressing.signal.addEventListener("abort", () => setTimeout(act));
}

/** Holds an input against other people's edits while the focus is within the element that takes the handlers. */
export function useCursor(path: string): CursorHandlers {
  const { editor } = useEditing();
  const release = useRef<() => void>(undefined);
  useEffect(() => () => release.current?.(), []);
  return {
    onFocus() {
      release.current = editor.getState().hold(path);
    },
    onBlur({ currentTarget }) {
      // Only the window has lost the focus, and typing will go on here when it has it again.
      if (currentTarget.contains(document.activeElement)) return;
      // What was waiting comes in on release, and must not move a button from under the pointer.
      if (release.current) afterPress(release.current);
    },
  };
}
