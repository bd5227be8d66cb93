"use client";

import type { Calculated } from "@shorebook/calc/internal";
import { type ReactElement, useMemo } from "react";
import { ResultsTabs } from "../results/results-tabs.tsx";
import { Summary } from "../results/summary.tsx";
import type { Pins } from "../view/pins.ts";
import { Figure } from "./figure.tsx";
import { ViewProvider } from "./view-provider.tsx";

const FIGURE_HEIGHT = 470;

/** A design with results that were calculated elsewhere, for reading. */
export function DesignView({
  design,
  results,
  pins,
}: Calculated & { pins?: Pins | undefined }): ReactElement {
  const calculated = useMemo(() => ({ design, results }), [design, results]);
  return (
    <ViewProvider pins={pins}>
      <div className="flex min-w-0 flex-col gap-3">
        <div className="card px-4 py-2.5">
          <Summary calculated={calculated} />
        </div>
        <Figure calculated={calculated} height={FIGURE_HEIGHT} />
        <ResultsTabs calculated={calculated} />
      </div>
    </ViewProvider>
  );
}
