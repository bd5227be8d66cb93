import { formatNumber, formatQuantity, unitLabel } from "@shorebook/calc";
import { ENVELOPE_POINT, quantityOf } from "@shorebook/calc/internal";
import type { Comparison } from "@shorebook/changes";
import { type ReactElement, type ReactNode, useId } from "react";
import { Area, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from "recharts";
import { difference, signed } from "./difference.ts";
import { type BandedPoint, envelopeBands } from "./envelope-bands.ts";
import type { Names } from "./names.ts";

const PRESSURE = quantityOf(ENVELOPE_POINT.fields.total, { wall: null });
const BEFORE = { stroke: "var(--color-muted)", strokeWidth: 1.5, strokeDasharray: "5 4" };
const AFTER = { stroke: "var(--color-accent)", strokeWidth: 2 };
const FALL = { fill: "var(--color-accent)", fillOpacity: 0.18 };
const STILL = { isAnimationActive: false, dot: false, activeDot: false };
const TEXT = { fontSize: 12, fill: "var(--color-muted)" };
const AXIS = { type: "number", tick: TEXT, stroke: "var(--color-line-strong)" } as const;

export function EnvelopeOverlay({
  comparison,
  names,
}: {
  comparison: Comparison;
  names: Names;
}): ReactElement {
  const { envelope, units } = comparison;
  const hatch = useId();
  const rise = { fill: `url(#${hatch})`, fillOpacity: 1 };
  const points = envelopeBands(envelope);
  const pressureOf = (value: number | null): string =>
    value === null ? "below its cut" : formatQuantity(value, PRESSURE, units);
  const readOut = ({ depth, before, after }: BandedPoint): string[] => [
    `At ${formatQuantity(depth, "length", units)}`,
    `${names.before}: ${pressureOf(before)}`,
    `${names.after}: ${pressureOf(after)}`,
  ];
  const widest = points
    .map(({ depth, before, after }) => ({ depth, delta: difference(before, after) ?? 0 }))
    .reduce((most, point) => (Math.abs(point.delta) > Math.abs(most.delta) ? point : most));
  const cutMoved = points.some(({ before, after }) => before === null || after === null);

  return (
    <figure className="card flex flex-col gap-2 p-3">
      <ComposedChart
        responsive
        layout="vertical"
        data={points}
        title="The two pressure envelopes against depth"
        className="h-88 w-full"
        margin={{ top: 4, right: 20, bottom: 8, left: 0 }}
      >
        <defs>
          <pattern
            id={hatch}
            width={5}
            height={5}
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(45)"
          >
            <rect width={5} height={5} fill="var(--color-fail-soft)" />
            <rect width={1.25} height={5} fill="var(--color-fail)" />
          </pattern>
        </defs>
        <CartesianGrid stroke="var(--color-sunken)" />
        <XAxis
          {...AXIS}
          orientation="top"
          height={44}
          niceTicks="snap125"
          tickFormatter={(value: number) => formatNumber(value)}
          label={{
            ...TEXT,
            value: `Total pressure (${unitLabel(PRESSURE, units)})`,
            position: "insideTop",
          }}
        />
        <YAxis
          {...AXIS}
          dataKey="depth"
          width={48}
          domain={[0, "dataMax"]}
          niceTicks="snap125"
          tickFormatter={(value: number) => formatNumber(value)}
          label={{ ...TEXT, value: `Depth (${unitLabel("length", units)})`, angle: -90, dx: -16 }}
        />
        <Area dataKey="rise" stroke="none" {...rise} {...STILL} />
        <Area dataKey="fall" stroke="none" {...FALL} {...STILL} />
        <Line dataKey="before" {...BEFORE} {...STILL} />
        <Line dataKey="after" {...AFTER} {...STILL} />
        <Tooltip
          isAnimationActive={false}
          content={({ activeIndex }) => {
            const point = activeIndex == null ? undefined : points[Number(activeIndex)];
            return (
              point && (
                <p role="status" className="rounded-md bg-ink px-2 py-1 text-xs whitespace-pre text-white">
                  {readOut(point).join("\n")}
                </p>
              )
            );
          }}
        />
      </ComposedChart>
      <figcaption className="flex flex-col items-center gap-1 text-xs">
        <ul className="flex flex-wrap justify-center gap-x-4 gap-y-1">
          <Key label={names.before}>
            <path d="M0 6H22" {...BEFORE} />
          </Key>
          <Key label={names.after}>
            <path d="M0 6H22" {...AFTER} />
          </Key>
          <Key label="More pressure">
            <rect width={22} height={12} {...rise} />
          </Key>
          <Key label="Less pressure">
            <rect width={22} height={12} {...FALL} />
          </Key>
        </ul>
        <p className="text-center text-muted">
          {widest.delta === 0
            ? `The envelopes are the same${cutMoved ? " wherever both have a value" : ""}.`
            : `Greatest difference: ${signed(widest.delta, 4)} ${unitLabel(PRESSURE, units)} at a depth of ${formatQuantity(widest.depth, "length", units, 3)}.`}
          {cutMoved && " The cuts differ in depth."}
        </p>
      </figcaption>
    </figure>
  );
}

function Key({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <li className="flex items-center gap-1.5">
      <svg aria-hidden width={22} height={12}>
        {children}
      </svg>
      {label}
    </li>
  );
}
