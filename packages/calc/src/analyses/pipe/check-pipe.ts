import { nameOf } from "../../fields/names.ts";
import type { Check, Step, Warning } from "../../results/results.ts";
import { SOURCES } from "../../results/sources.ts";
import { step, tex } from "../../results/step.ts";
import type { UnitSystem } from "../../units/units.ts";
import { isStandardType } from "./bedding.ts";
import { type Demand, demandOn, UNLOADED } from "./demand.ts";
import { outsideDiameterOf } from "./dimensions.ts";
import { fillCurveOf } from "./fill-curve.ts";
import { type GoverningCase, governingCaseOn } from "./governing-case.ts";
import type { Pipe, PipeDesign } from "./inputs.ts";
import { fillingCheck, governingLift, pipeCheck } from "./pipe-checks.ts";
import { pipeWarnings } from "./pipe-warnings.ts";
import type { PipeResults } from "./results.ts";
import { capacityOf, lowestPassingClass } from "./strength.ts";

function verdictSteps(pipe: Pipe, units: UnitSystem, required: number | null): Step[] {
  const capacity = capacityOf(pipe, units);
  if (capacity === undefined) return [];
  if (required === null) return [step(units, capacity)];
  return [
    step(units, capacity),
    step(units, {
      title: "Utilization",
      symbol: "U",
      formula: tex`\frac{D_{\text{req}}}{D_{\text{cap}}}`,
      substituted: tex`\frac{${required}}{${capacity.value}}`,
      value: required / capacity.value,
      quantity: "ratio",
      source: SOURCES.dLoad,
      result: "utilization",
    }),
  ];
}

/** The working of the pipe as it was, less the lines that its present working has already. */
function beforeSteps(units: UnitSystem, before: Demand, present: readonly Step[]): Step[] {
  const known = new Set(present.map(({ title, substituted }) => title + substituted));
  const drafts = before.steps([]).filter(({ title, substituted }) => !known.has(title + substituted));
  return drafts.map((draft) =>
    step(units, {
      ...draft,
      title: `Before the new loads. ${draft.title}`,
      result: draft.result && `before.${draft.result}`,
    }),
  );
}

/** A check's share of some steps. One that is not made has no utilization to work out. */
function withSteps(made: Check, steps: readonly Step[]): Check {
  const kept = steps.filter(({ result }) => result !== "utilization" || made.utilization !== null);
  return { ...made, steps: kept };
}

function workingOf(pipe: Pipe, units: UnitSystem, { demand, loading }: GoverningCase): Step[] {
  return [
    ...demand.steps(loading?.steps() ?? []).map((draft) => step(units, draft)),
    ...verdictSteps(pipe, units, demand.requiredDLoad),
  ];
}

export function analysePipe(
  design: PipeDesign,
  pipe: Pipe,
  index: number,
): { results: PipeResults; checks: Check[]; warnings: Warning[] } {
  const { units } = design;
  const governing = governingCaseOn(design, pipe);
  const { demand, loading } = governing;
  const { earth, fluidLoad, totalLoad, beddingFactor, requiredDLoad } = demand;
  const verdict = pipeCheck(design, pipe, governing);
  const { capacity } = verdict;
  const utilizationOf = (required: number | null): number | null =>
    required === null || capacity === null ? null : required / capacity;
  const lift = governingLift(design, pipe, governing);
  const greatestDLoad = (lift?.demand ?? demand).requiredDLoad;
  const before = demandOn({ ...pipe, newFill: undefined, surfacePressure: undefined }, units, UNLOADED);
  const steps = [
    ...workingOf(pipe, units, governing),
    // A standard type's bedding factor has needed these already.
    ...(isStandardType(pipe.bedding) ? [] : (demand.transition?.steps() ?? [])).map((draft) =>
      step(units, draft),
    ),
  ];
  const results: PipeResults = {
    id: pipe.id,
    name: nameOf(pipe),
    outsideDiameter: outsideDiameterOf(pipe, units),
    condition: earth.condition,
    coefficient: earth.coefficient,
    earthLoad: earth.load,
    fluidLoad,
    surfaceLoad: loading?.surfaceLoad ?? 0,
    totalLoad,
    beddingFactor,
    requiredDLoad,
    capacity,
    utilization: verdict.utilization ?? utilizationOf(requiredDLoad),
    lowestClass: greatestDLoad === null ? null : (lowestPassingClass(pipe, units, greatestDLoad) ?? null),
    transitionWidth: demand.transition?.width ?? null,
    caseId: loading?.caseId ?? null,
    station: loading?.station ?? null,
    loadIds: loading?.loadIds() ?? [],
    before: {
      earthLoad: before.earth.load,
      totalLoad: before.totalLoad,
      requiredDLoad: before.requiredDLoad,
      utilization: utilizationOf(before.requiredDLoad),
    },
    ...fillCurveOf(design, pipe, loading),
    steps: [...steps, ...beforeSteps(units, before, steps)],
  };
  const checkSteps = steps.filter(
    ({ result }) => result === "requiredDLoad" || result === "capacity" || result === "utilization",
  );
  return {
    results,
    checks: [
      withSteps(verdict, checkSteps),
      ...(lift ? [withSteps(fillingCheck(design, pipe, lift), workingOf(pipe, units, lift))] : []),
    ],
    warnings: pipeWarnings(design, pipe, index, governing),
  };
}
