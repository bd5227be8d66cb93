import type { CaseResults } from "@shorebook/calc";
import type { Calculated } from "@shorebook/calc/internal";
import { planDrawing, type PlanFrame } from "@shorebook/drawing";
import { type ReactElement, useMemo } from "react";
import { ThrustChart } from "../charts/thrust-chart.tsx";
import { LiveDrawing, unitsPerPixel, useSelectedSubject } from "./live-drawing.tsx";
import { useDrag } from "./use-drag.ts";

const CHART_HEIGHT = 124;

interface PlanViewProps extends Calculated {
  loadCase: CaseResults | undefined;
  width: number;
  height: number;
}

/** The site from above, over a plot of thrust on the same stations. */
export function PlanView({ design, results, loadCase, width, height }: PlanViewProps): ReactElement {
  const selected = useSelectedSubject();
  const { drag, moverFor } = useDrag<PlanFrame>(design);
  const caseId = loadCase?.id;
  const planHeight = loadCase ? height - CHART_HEIGHT : height;
  const drawing = useMemo(
    () =>
      planDrawing(drag?.design ?? design, {
        width,
        height: planHeight,
        results,
        caseId,
        selected,
        frame: drag?.frame,
      }),
    [design, drag, width, planHeight, results, caseId, selected],
  );
  const { frame } = drawing;
  const mover = moverFor(frame, {
    right: ["station", unitsPerPixel(frame.station)],
    down: ["setback", unitsPerPixel(frame.setback)],
  });
  return (
    <div>
      <LiveDrawing drawing={drawing} mover={mover} />
      {loadCase && (
        <ThrustChart
          loadCase={loadCase}
          calculated={{ design, results }}
          station={frame.station}
          width={width}
          height={CHART_HEIGHT}
        />
      )}
    </div>
  );
}
