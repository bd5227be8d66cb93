import { formatNumber } from "@shorebook/calc";
import type { Attribution, Measure } from "@shorebook/changes";
import clsx from "clsx";
import type { ReactElement } from "react";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { signed, signedUtilization } from "./difference.ts";
import type { Names } from "./names.ts";

const INTERACTION = "What the changes do together, beyond the sum of each alone.";

/** Reads down like an account: the earlier value, each cause, the later value. */
export function AttributionTable({
  attribution,
  names,
}: {
  attribution: Attribution;
  names: Names;
}): ReactElement {
  const { measures, effects } = attribution;
  const moved = measures
    .map((measure, index) => ({ ...measure, index }))
    .filter(
      ({ index, before, after }) =>
        effects.some(({ deltas }) => deltas[index]) || (before === null) !== (after === null),
    );
  if (moved.length === 0) {
    return <p className="card px-4 py-3 text-muted">No change moves the thrust or a check's utilization.</p>;
  }

  const balance = (side: keyof Names): ReactElement => (
    <tr className="font-medium">
      <Td>{names[side]}</Td>
      {moved.map((measure) => (
        <Td key={measure.id} numeric>
          {measure[side] === null
            ? "–"
            : measure.unit
              ? formatNumber(measure[side])
              : measure[side].toFixed(3)}
        </Td>
      ))}
    </tr>
  );
  return (
    <Table label="What each change did" className="card">
      <thead>
        <tr>
          <Th className="min-w-44">Cause</Th>
          {moved.map((measure) => (
            <Heading key={measure.id} measure={measure} />
          ))}
        </tr>
      </thead>
      <tbody>
        {balance("before")}
        {effects.map(({ key, kind, text, note, deltas }) => (
          <tr key={key}>
            <Td className="sm:pl-7">
              <span className={kind === "INPUT" ? undefined : "italic"}>{text}</span>
              <span className="block text-xs text-muted">{kind === "INTERACTION" ? INTERACTION : note}</span>
            </Td>
            {moved.map(({ id, index, unit }) => {
              const delta = deltas[index] ?? null;
              return (
                <Td key={id} numeric className={clsx(!delta && "text-muted")}>
                  {delta === null ? "–" : unit ? signed(delta, 4) : signedUtilization(delta)}
                </Td>
              );
            })}
          </tr>
        ))}
        {balance("after")}
      </tbody>
    </Table>
  );
}

function Heading({ measure: { title, unit } }: { measure: Measure }): ReactElement {
  return (
    <Th numeric className="min-w-24 align-bottom">
      {title}
      <span className="block font-normal">{unit || "utilization"}</span>
    </Th>
  );
}
