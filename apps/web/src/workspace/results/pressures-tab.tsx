import { type CaseResults, formatNumber, governingCase, type Results, unitLabel } from "@shorebook/calc";
import clsx from "clsx";
import { type ReactElement, useState } from "react";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { Checkbox } from "../../toolkit/ui/field.tsx";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { pressureSeries } from "../charts/pressure-series.ts";
import { PressureValue } from "../charts/pressure-value.tsx";
import { allStops, peakIndex, roundStops } from "../charts/stops.ts";
import type { Calculated } from "../engine/calculated.ts";
import { isSelected, useView, useViewStore } from "../view/view.ts";
import { Amount } from "../working/amount.tsx";
import { stepsOnTheWay } from "../working/steps-to.ts";
import { Block } from "./block.tsx";

const THRUSTS = [
  ["surchargeThrust", "Surcharge"],
  ["soilThrust", "Soil"],
  ["waterThrust", "Water"],
  ["thrust", "Thrust"],
] as const;

/** The same number of places down a column, so that its points line up. */
const PLACES = {
  US: new Intl.NumberFormat("en-US", { minimumFractionDigits: 1, maximumFractionDigits: 1 }),
  SI: new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
};

interface CaseProps {
  calculated: Calculated;
  shown: CaseResults;
}

interface ThrustProps {
  results: Results;
  loadCase: CaseResults;
  part: (typeof THRUSTS)[number][0];
  label: string;
}

function Thrust({ results, loadCase, part, label }: ThrustProps): ReactElement {
  const value = loadCase[part];
  const of = `${part === "thrust" ? label : `${label} thrust`} of ${loadCase.name}`;
  if (value === 0) return <Amount value={value} of={of} />;
  if (part === "soilThrust" || part === "waterThrust")
    return <Amount value={value} of={of} from={{ steps: results.soilSteps }} result={part} />;
  const result = part === "thrust" ? part : () => stepsOnTheWay(loadCase, "thrust", ["P_s"], value);
  return <Amount value={value} of={of} from={loadCase} result={result} lazy />;
}

function CasesTable({ calculated: { results }, shown }: CaseProps): ReactElement {
  const view = useViewStore();
  const [length, force] = [unitLabel("length", results.units), unitLabel("forcePerLength", results.units)];
  const governing = governingCase(results);
  return (
    <Table label="Load cases" dense className="rounded-md border">
      <thead>
        <tr>
          <Th>Load case</Th>
          <Th numeric>Station ({length})</Th>
          {THRUSTS.map(([key, label]) => (
            <Th key={key} numeric>
              {label} ({force})
            </Th>
          ))}
          <Th numeric>Acts at ({length})</Th>
        </tr>
      </thead>
      <tbody>
        {results.cases.map((loadCase) => {
          const { id, name, station, thrustAlongWall, thrustDepth } = loadCase;
          const several = results.cases.length > 1;
          return (
            <tr key={id} className={clsx(several && loadCase === shown && "bg-accent-soft")}>
              <Td>
                <button
                  type="button"
                  aria-pressed={loadCase === shown}
                  className="mr-2 min-h-6 text-left font-medium hover:text-accent"
                  onClick={() => view.setState({ caseId: id })}
                >
                  {name}
                </button>
                {several && loadCase === governing && <Badge tone="info">Greatest thrust</Badge>}
              </Td>
              <Td numeric>{thrustAlongWall.length > 0 || station !== 0 ? formatNumber(station) : "any"}</Td>
              {THRUSTS.map(([key, label]) => (
                <Td key={key} numeric className={clsx(key === "thrust" && "font-semibold")}>
                  <Thrust results={results} loadCase={loadCase} part={key} label={label} />
                </Td>
              ))}
              <Td numeric>
                <Amount
                  value={thrustDepth}
                  of={`Depth of the thrust of ${name}`}
                  from={loadCase}
                  result="thrustDepth"
                  lazy
                />
              </Td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}

function ValuesTable({ calculated, shown }: CaseProps): ReactElement {
  const { units, cases } = calculated.results;
  const [everyDepth, setEveryDepth] = useState(false);
  const selected = useView((state) => state.selected);
  const columns = pressureSeries(calculated, shown).filter(({ key }) => key !== "minimum");
  const peaks = columns.slice(-2).map(({ points }) => peakIndex(points.map(({ value }) => value)));
  const stops = everyDepth ? allStops(shown.points) : roundStops(shown.points, peaks);
  const floored = stops.some(({ index }) => shown.points[index]?.minimumGoverns);
  return (
    <Block
      title={`Pressures (${unitLabel("pressure", units)})${cases.length > 1 ? `: ${shown.name}` : ""}`}
      actions={
        <Checkbox
          label="Every calculated depth"
          className="text-xs"
          checked={everyDepth}
          onChange={(event) => setEveryDepth(event.target.checked)}
        />
      }
    >
      <Table label="Table of values" dense className="max-h-[70dvh] rounded-md border [&_td]:py-0">
        <thead>
          <tr>
            <Th>Depth ({unitLabel("length", units)})</Th>
            {columns.map(({ key, name }) => (
              <Th key={key} numeric>
                <span className="line-clamp-2" title={name}>
                  {name}
                </span>
              </Th>
            ))}
          </tr>
        </thead>
        <tbody>
          {stops.map((stop) => (
            <tr key={stop.index}>
              <Td className="font-medium whitespace-nowrap tabular-nums">
                {formatNumber(stop.depth)} <span className="font-normal text-muted">{stop.side}</span>
              </Td>
              {columns.map((column) => {
                const value = column.points[stop.index]?.value ?? 0;
                return (
                  <Td
                    key={column.key}
                    numeric
                    className={clsx(
                      column.filled && "font-semibold",
                      column.subject && isSelected(selected, column.subject) && "bg-accent-soft",
                    )}
                  >
                    {column.key === "surcharge" && shown.points[stop.index]?.minimumGoverns && "* "}
                    <PressureValue
                      calculated={calculated}
                      loadCase={shown}
                      series={column}
                      stop={stop}
                      value={value}
                    >
                      {PLACES[units].format(value)}
                    </PressureValue>
                  </Td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </Table>
      {floored && <p className="text-xs text-muted">* The minimum surcharge governs.</p>}
    </Block>
  );
}

export function PressuresTab({ calculated }: { calculated: Calculated }): ReactElement | null {
  const { results } = calculated;
  const view = useViewStore();
  const caseId = useView((state) => state.caseId);
  const shown = results.cases.find(({ id }) => id === caseId) ?? governingCase(results);
  if (!shown) return null;
  const showSoil = (): void =>
    view.setState({ working: { title: "Soil coefficients and stresses", steps: results.soilSteps } });
  return (
    <>
      <Block
        title="Thrust"
        actions={
          results.soilSteps.length > 0 && (
            <Button size="sm" onClick={showSoil}>
              Soil coefficients and stresses
            </Button>
          )
        }
      >
        <CasesTable calculated={calculated} shown={shown} />
      </Block>
      <ValuesTable calculated={calculated} shown={shown} />
    </>
  );
}
