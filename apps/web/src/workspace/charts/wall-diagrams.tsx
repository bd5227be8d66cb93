import {
  formatNumber,
  formatQuantity,
  type Quantity,
  unitLabel,
  type UnitSystem,
  type WallDiagram,
  wallExtremes,
  type WallPoint,
  type WallResults,
  type WallStage,
} from "@shorebook/calc";
import { COLORS } from "@shorebook/drawing";
import { type ReactElement, useMemo } from "react";
import { DepthChart, type Series } from "./depth-chart.tsx";
import { CursorArea, CursorLine, depthLabel, useCursor } from "./depth-cursor.tsx";
import type { DiagramLayout } from "./pressure-diagram.tsx";
import { allStops, peakIndex } from "./stops.ts";
import { stageName, wallQuantities } from "./wall-figures.ts";

interface WallDiagramsProps extends DiagramLayout {
  wall: WallResults;
  stage: WallStage;
  diagram: WallDiagram;
  units: UnitSystem;
}

interface Panel {
  title: string;
  quantity: Quantity;
  series: [Series];
  /** Where another stage is worse, the one that the design must follow. */
  worse?: string | undefined;
}

function panelsOf(wall: WallResults, stage: WallStage, { points }: WallDiagram): Panel[] {
  const { force, moment } = wallQuantities(wall);
  const panel = (
    key: Exclude<keyof WallPoint, "depth">,
    title: string,
    quantity: Quantity,
    color: string,
  ): Panel => ({
    title,
    quantity,
    series: [
      {
        key,
        color,
        width: 1.75,
        filled: true,
        points: points.map((point) => ({ depth: point.depth, value: point[key] ?? 0 })),
      },
    ],
  });
  const deflects = points.some(({ deflection }) => deflection !== null);
  const extremes = wallExtremes(wall);
  const governed = (key: "shear" | "moment" | "deflection", ...look: [string, Quantity, string]): Panel => {
    const worst = extremes[key].stage;
    return { ...panel(key, ...look), worse: worst.id === stage.id ? undefined : stageName(wall, worst) };
  };
  return [
    panel("netPressure", "Net pressure", "pressure", COLORS.ink),
    governed("shear", "Shear", force, COLORS.water),
    governed("moment", "Moment", moment, COLORS.accent),
    ...(deflects ? [governed("deflection", "Deflection", "smallLength", COLORS.earth)] : []),
  ];
}

/** Net pressure, shear, moment and deflection at one stage, under one load case. */
export function WallDiagrams({
  wall,
  stage,
  diagram,
  units,
  depth,
  width,
  height,
  narrow,
  beside,
}: WallDiagramsProps): ReactElement {
  const { panels, stops, levels } = useMemo(
    () => ({
      panels: panelsOf(wall, stage, diagram),
      stops: allStops(diagram.points),
      levels: [stage.cutDepth, ...stage.supports.map((support) => support.depth)],
    }),
    [wall, stage, diagram],
  );
  const cursor = useCursor(stops);
  const { stop } = cursor;
  const perRow = narrow ? 2 : panels.length;
  const rows = [panels.slice(0, perRow), panels.slice(perRow)].filter((row) => row.length > 0);
  const valueOf = ({ series: [{ points }] }: Panel): { depth: number; value: number } | undefined =>
    points[stop?.index ?? peakIndex(points.map(({ value }) => Math.abs(value)))];
  const spoken = (panel: Panel): string =>
    `${panel.title} ${formatQuantity(valueOf(panel)?.value ?? 0, panel.quantity, units)}`;

  return (
    <>
      {rows.map((row, rowIndex) => (
        <div key={rowIndex} className="relative flex">
          {beside}
          <CursorArea
            cursor={cursor}
            stop={stop}
            depth={depth}
            reading={`${stop ? depthLabel(stop, units) : "Greatest"}: ${row.map(spoken).join(", ")}`}
          >
            {row.map((panel, index) => {
              const { depth: at = 0, value = 0 } = valueOf(panel) ?? {};
              return (
                <div key={panel.title} className="relative">
                  <p
                    className="absolute inset-x-0 text-center text-xs font-medium whitespace-nowrap"
                    style={{ top: depth.range[0] - 38 }}
                  >
                    {panel.title}{" "}
                    <span className="font-normal text-muted">({unitLabel(panel.quantity, units)})</span>
                  </p>
                  <DepthChart
                    label={`${panel.title} diagram`}
                    width={Math.floor(width / perRow)}
                    height={height}
                    depth={depth}
                    series={panel.series}
                    levels={levels}
                    numberDepths={!beside && index === 0}
                  />
                  <p
                    className="absolute inset-x-0 text-center text-xs whitespace-nowrap text-muted tabular-nums"
                    style={{ top: depth.range[1] + 3 }}
                  >
                    <span className="font-semibold text-ink">{formatNumber(value)}</span> at{" "}
                    {formatQuantity(at, "length", units, 3)}
                    {panel.worse && <span className="block leading-3 text-warn">{panel.worse} governs</span>}
                  </p>
                </div>
              );
            })}
          </CursorArea>
          <CursorLine stop={stop} depth={depth} units={units} />
        </div>
      ))}
    </>
  );
}
