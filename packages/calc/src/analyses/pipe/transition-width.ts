import { findRoot } from "../../numerics/root.ts";
import { SOURCES } from "../../results/sources.ts";
import { type StepDraft, tex } from "../../results/step.ts";
import type { UnitSystem } from "../../units/units.ts";
import { outsideDiameterOf } from "./dimensions.ts";
import { ARCHING_FACTORS, earthLoad } from "./earth-load.ts";
import type { Pipe, Trench } from "./inputs.ts";
import { BACKFILL_FRICTION, loadCoefficient } from "./marston.ts";

export interface Transition {
  width: number;
  /** What the pipe would carry in an embankment of the same height, and so in any wider trench. */
  embankmentLoad: number;
  steps(): StepDraft[];
}

/** r_sd·p of the embankment that a trench with a bedding class is compared with. */
const COMPARED_PRODUCT = 0.5;

/** The trench width at which Marston's trench load reaches the embankment load. Undefined with no fill at all. */
export function transitionOf(
  pipe: Pipe,
  trench: Trench,
  units: UnitSystem,
  surcharge: number,
): Transition | undefined {
  const { unitWeight, bedding } = pipe;
  const height = pipe.cover + surcharge / unitWeight;
  const diameter = outsideDiameterOf(pipe, units);
  if (height / diameter < 1e-6) return undefined;
  const arching = bedding && ARCHING_FACTORS[bedding];
  const installation = { kind: "EMBANKMENT", projectionRatio: 1, settlementRatio: COMPARED_PRODUCT } as const;
  const inEmbankment = earthLoad({ ...pipe, installation, settlement: "EXPECTED" }, units, surcharge);
  const embankmentLoad = inEmbankment.load;
  const a = -2 * BACKFILL_FRICTION[trench.backfill];
  const excess = (width: number): number =>
    loadCoefficient(a, height / width, height / width) * unitWeight * width ** 2 - embankmentLoad;
  // Friction holds up less than a quarter of a trench that is wider than it is deep.
  const width = findRoot(excess, diameter, Math.max(height, (2 * embankmentLoad) / (unitWeight * height)));
  const widthStep = (): StepDraft => ({
    title: tex`Transition width: where the trench load reaches that of ${arching ? "the standard installation in an embankment" : "an embankment with a settlement ratio times p of 0.5"}`,
    symbol: "B_t",
    formula: tex`B \text{ such that } \frac{e^{aH/B} - 1}{a}\,w\,B^2 = W_{\text{embankment}}`,
    substituted: tex`B \text{ such that } \frac{e^{${a} \times ${height}/B} - 1}{${a}} \times ${unitWeight} \times B^2 = ${embankmentLoad}`,
    value: width,
    quantity: "length",
    source: SOURCES.transitionWidth,
    result: "transitionWidth",
  });
  const steps = (): StepDraft[] => [
    ...inEmbankment.steps().map((draft) => ({
      ...draft,
      // The comparison's settlement ratio is ours, though it reaches the formulas as if it were given.
      ...(draft.source === SOURCES.given && {
        formula: tex`\text{assumed}`,
        source: SOURCES.transitionWidth,
      }),
      title: `The same pipe in an embankment. ${draft.title}`,
    })),
    widthStep(),
  ];
  return { width, embankmentLoad, steps };
}
