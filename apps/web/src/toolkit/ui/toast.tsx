"use client";

import { makeVar } from "@apollo/client";
import { useReactiveVar } from "@apollo/client/react";
import { CircleAlert, CircleCheck, X } from "lucide-react";
import type { ReactElement } from "react";

interface Toast {
  message: string;
  tone: "pass" | "fail";
}

const SHOWN_FOR_MS = 5000;
const current = makeVar<Toast | null>(null);

/** Confirms an action whose result is out of sight. A failure stays until it is dismissed. */
export function toast(message: string, tone: Toast["tone"] = "pass"): void {
  const shown = current({ message, tone });
  if (tone === "pass") setTimeout(() => current() === shown && current(null), SHOWN_FOR_MS);
}

export function Toaster(): ReactElement {
  const shown = useReactiveVar(current);
  const Icon = shown?.tone === "fail" ? CircleAlert : CircleCheck;
  return (
    <div aria-live="polite" className="pointer-events-none fixed inset-x-4 bottom-4 z-70 flex justify-center">
      {shown && (
        <div className="pointer-events-auto flex max-w-lg items-center gap-2 rounded-lg bg-ink py-2 pr-2 pl-3 text-white shadow-float">
          <Icon aria-hidden className="size-4 shrink-0" />
          <span className="min-w-0">{shown.message}</span>
          <button type="button" aria-label="Dismiss" className="rounded p-1" onClick={() => current(null)}>
            <X aria-hidden className="size-4" />
          </button>
        </div>
      )}
    </div>
  );
}
