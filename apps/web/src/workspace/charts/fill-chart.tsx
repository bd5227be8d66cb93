import { formatNumber, type PipeResults } from "@shorebook/calc";
import { type Calculated, figureOf, PIPE, withUnit } from "@shorebook/calc/internal";
import { COLORS } from "@shorebook/drawing";
import type { ReactElement } from "react";
import { CartesianGrid, Line, LineChart, ReferenceDot, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import { useWidth } from "../../toolkit/ui/use-width.ts";
import { GRID_COLOR, roundTicks, withTicks } from "./axis.ts";
import { ChartTip } from "./chart-tip.tsx";

const POINT = PIPE.fields.fillCurve.item.fields;
const HEIGHT = 220;
const NOTE = { fontSize: 10, fill: COLORS.note };
const LINES = [
  {
    dataKey: "totalLoad",
    name: POINT.totalLoad.label,
    stroke: COLORS.ink,
    strokeWidth: 2,
    strokeDasharray: undefined,
  },
  {
    dataKey: "allowableLoad",
    name: POINT.allowableLoad.label,
    stroke: COLORS.failure,
    strokeWidth: 1.5,
    strokeDasharray: "6 3",
  },
] as const;

interface FillChartProps {
  calculated: Calculated;
  pipe: PipeResults;
  fillHeight: number;
}

/** A pipe's load under other heights of new fill, against the load that it can carry. */
export function FillChart({ calculated, pipe, fillHeight }: FillChartProps): ReactElement {
  const { unit: heightUnit } = figureOf(POINT.fillHeight, calculated);
  const { unit: loadUnit } = figureOf(POINT.totalLoad, calculated);
  const [ref, width] = useWidth();
  const { fillCurve, conditionChanges } = pipe;
  const lines = LINES.filter(({ dataKey }) => fillCurve.some((point) => point[dataKey] !== null));
  const highest = fillCurve.at(-1)?.fillHeight ?? 1;
  const heights = roundTicks([highest], 6).filter((tick) => tick <= highest);
  const loads = roundTicks(
    fillCurve.flatMap(({ totalLoad, allowableLoad }) => [totalLoad, allowableLoad ?? 0]),
    5,
  );
  const length = (value: number): string => withUnit(formatNumber(value, 3), heightUnit);
  const conditionAbove = (height: number): string => {
    const condition = fillCurve.find((point) => point.fillHeight > height * (1 + 1e-6))?.condition;
    return condition ? POINT.condition.choices[condition].label : "Changes";
  };

  return (
    <figure ref={ref} aria-label={`Load against fill height for ${pipe.name}`} className="min-w-0">
      <figcaption className="flex flex-wrap items-center gap-x-3 text-xs text-muted">
        <span className="font-medium text-ink">Load ({loadUnit}) against new fill</span>
        {lines.map(({ name, dataKey: _key, ...stroke }) => (
          <span key={name} className="flex items-center gap-1">
            <svg aria-hidden width={18} height={6}>
              <path d="M0,3H18" {...stroke} />
            </svg>
            {name}
          </span>
        ))}
      </figcaption>
      <div style={{ height: HEIGHT }} className="relative *:absolute!">
        {width > 0 && (
          <LineChart
            title="Load by fill height"
            data={fillCurve}
            width={width}
            height={HEIGHT}
            margin={{ top: 10, right: 12, bottom: 2, left: 0 }}
          >
            <CartesianGrid stroke={GRID_COLOR} syncWithTicks />
            <XAxis
              {...withTicks(heights)}
              dataKey="fillHeight"
              domain={[0, highest]}
              label={{
                ...NOTE,
                value: `New fill height (${heightUnit})`,
                position: "insideBottom",
                offset: 0,
              }}
            />
            <YAxis {...withTicks(loads)} width={40} />
            <Tooltip
              isAnimationActive={false}
              content={(tip) => (
                <ChartTip
                  {...tip}
                  formatLabel={(height) => `${length(height)} of new fill`}
                  formatValue={(load) => withUnit(formatNumber(load), loadUnit)}
                />
              )}
            />
            {conditionChanges.map((height, index) => (
              <ReferenceLine
                key={height}
                x={height}
                stroke={COLORS.line}
                strokeDasharray="2 3"
                label={{
                  ...NOTE,
                  value: `${conditionAbove(height)} above ${length(height)}`,
                  position: height > highest / 2 ? "insideBottomRight" : "insideBottomLeft",
                  dy: -12 * index,
                }}
              />
            ))}
            {lines.map((line) => (
              <Line key={line.name} {...line} dot={false} isAnimationActive={false} />
            ))}
            <ReferenceDot
              x={fillHeight}
              y={pipe.totalLoad}
              r={4.5}
              fill={COLORS.accent}
              stroke={COLORS.paper}
              label={{
                ...NOTE,
                value: "This design",
                position: fillHeight > 0 ? "top" : "right",
                dy: fillHeight > 0 ? 0 : 14,
                fill: COLORS.accent,
              }}
            />
          </LineChart>
        )}
      </div>
    </figure>
  );
}
