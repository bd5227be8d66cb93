"use client";

import {
  convert,
  DesignError,
  formatNumber,
  stripTable,
  type StripTable,
  type StripTableQuestion,
  UNIT_SYSTEMS,
  unitLabel,
  type UnitSystem,
} from "@shorebook/calc";
import { formatInput } from "@shorebook/calc/internal";
import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { saveFile } from "../../toolkit/downloads/download.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { Select } from "../../toolkit/ui/field.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { DocumentTitle, Page, PageHeader } from "../../toolkit/ui/page.tsx";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { numberText } from "../../workspace/editor/read-input.ts";
import { QuantityField, quantityIn } from "../../workspace/solvers/quantity-field.tsx";

const MOVEMENTS = [
  { value: "RESTRAINED", label: "Restrained" },
  { value: "YIELDING", label: "Yielding" },
] as const;
const FIELDS = [
  { key: "pressure", label: "Strip pressure", quantity: "pressure" },
  { key: "farthest", label: "Out to", quantity: "length" },
  { key: "deepest", label: "Down to", quantity: "length" },
  { key: "step", label: "In steps of", quantity: "length" },
] as const;
const EXTENTS = {
  US: { farthest: "40", deepest: "20", step: "1" },
  SI: { farthest: "12", deepest: "6", step: "0.5" },
};
const MOST_STEPS = 100;

type Texts = Record<(typeof FIELDS)[number]["key"], string>;

/** The table, or why there is none. Undefined while a field cannot be read, since the field says so itself. */
function tableFor(
  texts: Texts,
  units: UnitSystem,
  wallMovement: StripTableQuestion["wallMovement"],
): StripTable | string | undefined {
  const [pressure, farthest, deepest, step] = FIELDS.map(({ key, quantity }) =>
    quantityIn(texts[key], quantity, units),
  );
  if (pressure === undefined || farthest === undefined || deepest === undefined || step === undefined)
    return undefined;
  if (step <= 0 || step > Math.min(farthest, deepest))
    return "The step must be more than zero, and no more than either extent.";
  if (Math.max(farthest, deepest) / step > MOST_STEPS)
    return `That takes more than ${MOST_STEPS} steps. Make the step larger.`;
  const upTo = (last: number): number[] =>
    Array.from({ length: Math.floor(last / step + 1e-9) }, (_, index) =>
      Number(((index + 1) * step).toPrecision(12)),
    );
  try {
    return stripTable({ units, pressure, distances: upTo(farthest), depths: upTo(deepest), wallMovement });
  } catch (error) {
    if (error instanceof DesignError) return error.errors[0]?.message;
    throw error;
  }
}

function download({ units, distances, rows }: StripTable): void {
  const [length, pressure] = [unitLabel("length", units), unitLabel("pressure", units)];
  const heading = [
    `Depth (${length})`,
    ...distances.map((distance) => `Strip to ${distance} ${length} (${pressure})`),
  ];
  const lines = [heading, ...rows.map(({ depth, pressures }) => [depth, ...pressures.map(numberText)])];
  saveFile(
    new Blob([lines.map((line) => `${line.join(",")}\r\n`).join("")], { type: "text/csv" }),
    "strip-load-table.csv",
  );
}

export function StripTablePage(): ReactElement {
  const [units, setUnits] = useState<UnitSystem>("US");
  const [movement, setMovement] = useState<"RESTRAINED" | "YIELDING">("RESTRAINED");
  const [texts, setTexts] = useState<Texts>({ pressure: "300", ...EXTENTS.US });
  const found = tableFor(texts, units, movement);
  const table = typeof found === "object" ? found : undefined;

  function switchUnits(to: UnitSystem): void {
    const pressure = quantityIn(texts.pressure, "pressure", units);
    setTexts({
      pressure: pressure === undefined ? "" : numberText(convert(pressure, "pressure", units, to)),
      ...EXTENTS[to],
    });
    setUnits(to);
  }

  return (
    <Page wide>
      <DocumentTitle parts={["Strip load table"]} />
      <PageHeader
        title="Strip load table"
        description="Pressure on the wall from a strip that starts at its face. For one that starts further back, subtract the column of its near edge from that of its far edge."
        actions={
          <Button icon={Download} disabled={!table} onClick={() => table && download(table)}>
            Download CSV
          </Button>
        }
      />
      <div className="grid grid-cols-2 gap-3 md:grid-cols-6">
        <Select
          label="Units"
          options={UNIT_SYSTEMS.map((value) => ({ value, label: value }))}
          value={units}
          onChange={switchUnits}
        />
        <Select label="Wall movement" options={MOVEMENTS} value={movement} onChange={setMovement} />
        {FIELDS.map(({ key, ...field }) => (
          <QuantityField
            key={key}
            {...field}
            units={units}
            text={texts[key]}
            onChange={(text) => setTexts({ ...texts, [key]: text })}
          />
        ))}
      </div>
      {typeof found === "string" && <Notice tone="fail">{found}</Notice>}
      {table && (
        <div className="flex min-w-0 flex-col gap-1.5">
          <p className="text-xs text-muted">
            In {unitLabel("pressure", units)}, for {formatInput(table.pressure, "pressure", units)} on the
            ground. Across: from the wall to the strip's far edge. Down: depth.
          </p>
          <Table label="Strip load table" dense className="card max-h-[75dvh]">
            <thead>
              <tr>
                <Th className="left-0 z-1">{unitLabel("length", units)}</Th>
                {table.distances.map((distance) => (
                  <Th key={distance} numeric>
                    {formatNumber(distance)}
                  </Th>
                ))}
              </tr>
            </thead>
            <tbody>
              {table.rows.map(({ depth, pressures }) => (
                <tr key={depth} className="hover:bg-accent-soft">
                  <th scope="row" className="sticky left-0 bg-canvas px-2 font-medium text-muted">
                    {formatNumber(depth)}
                  </th>
                  {pressures.map((pressure, column) => (
                    <Td key={column} numeric>
                      {pressure.toFixed(units === "US" ? 1 : 2)}
                    </Td>
                  ))}
                </tr>
              ))}
            </tbody>
          </Table>
        </div>
      )}
    </Page>
  );
}
