"use client";

import type { ReactElement } from "react";
import { ErrorState } from "../toolkit/graphql/error-state.tsx";
import { DocumentTitle } from "../toolkit/ui/page.tsx";

export default function PageError({ error, reset }: { error: Error; reset: () => void }): ReactElement {
  return (
    <main className="py-12">
      <DocumentTitle parts={["Error"]} />
      <h1 className="sr-only">Error</h1>
      <ErrorState error={error} onRetry={reset} />
    </main>
  );
}
