"use client";

import type { ReactElement, ReactNode } from "react";
import { SignedIn } from "../../features/accounts/signed-in.tsx";
import { AppBar } from "./app-bar.tsx";

/** Pages scroll as documents, but for one marked `data-fill`, which gets exactly the rest of the window. */
export function AppFrame({ children }: { children: ReactNode }): ReactElement {
  return (
    <SignedIn>
      <div className="flex min-h-dvh flex-col lg:has-data-fill:h-dvh">
        <a
          href="#content"
          className="fixed -top-20 left-2 z-70 rounded-md bg-surface px-3 py-2 shadow-float focus:top-2"
        >
          Skip to content
        </a>
        <AppBar />
        <main id="content" tabIndex={-1} className="flex min-h-0 flex-1 flex-col outline-none">
          {children}
        </main>
      </div>
    </SignedIn>
  );
}
