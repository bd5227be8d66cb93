import { SOURCES } from "../../results/sources.ts";
import { type StepDraft, tex } from "../../results/step.ts";
import type { UnitSystem } from "../../units/units.ts";
import { type Bedding, type Pipe, PIPE_DEFAULTS } from "./inputs.ts";
import { loadCoefficient } from "./marston.ts";
import { type Prism, prismOf } from "./prism.ts";
import { coefficientStep, frictionStep, planeSteps } from "./prism-steps.ts";
import type { PipeCondition } from "./results.ts";

export interface EarthLoad {
  condition: PipeCondition;
  coefficient: number;
  load: number;
  steps(): StepDraft[];
}

/** The vertical arching factor of each standard installation. */
export const ARCHING_FACTORS: Partial<Record<Bedding, number>> = {
  TYPE_1: 1.35,
  TYPE_2: 1.4,
  TYPE_3: 1.4,
  TYPE_4: 1.45,
};

/** q: the new fill's weight, the pipe's surface pressure and the uniform loads of a case. */
export function surchargeOn({ newFill, unitWeight, surfacePressure = 0 }: Pipe, uniform: number): number {
  return (newFill ? newFill.height * (newFill.unitWeight ?? unitWeight) : 0) + surfacePressure + uniform;
}

/** Friction acts through the surcharge too, which counts as more of the original fill. */
function withSettlement(prism: Prism, surcharge: number): EarthLoad {
  const { pipe, width, a } = prism;
  const { cover, unitWeight } = pipe;
  const h = (cover + surcharge / unitWeight) / width;
  const x = prism.plane(h);
  const coefficient = loadCoefficient(a, h, x);
  const load = coefficient * unitWeight * width ** 2;
  const steps = (): StepDraft[] => [
    {
      title: "Height of fill in widths, with the surcharge as equivalent fill",
      symbol: "h",
      formula: tex`\frac{H + q/w}{B}`,
      substituted: tex`\frac{${cover} + ${surcharge}/${unitWeight}}{${width}}`,
      value: h,
      quantity: "ratio",
      source: SOURCES.equivalentFill,
    },
    ...planeSteps(prism, h, x),
    coefficientStep(prism, h, x),
    {
      title: "Earth load with settlement",
      symbol: "W_e",
      formula: tex`C\,w\,B^2`,
      substituted: tex`${coefficient} \times ${unitWeight} \times ${width}^2`,
      value: load,
      quantity: "forcePerLength",
      source: a < 0 ? SOURCES.trench : SOURCES.embankment,
    },
  ];
  return { condition: x < h ? "INCOMPLETE" : "COMPLETE", coefficient, load, steps };
}

/** Friction acts in the original cover alone. Undefined where that was incomplete already: the exponential would run away. */
function withoutSettlement(prism: Prism, surcharge: number): EarthLoad | undefined {
  const { pipe, width, a } = prism;
  const { cover, unitWeight } = pipe;
  const h = cover / width;
  if (prism.plane(h) < h) return undefined;
  const coefficient = loadCoefficient(a, h, h);
  const load = coefficient * unitWeight * width ** 2 + Math.exp(a * h) * surcharge * width;
  const source = SOURCES.noSettlement;
  const steps = (): StepDraft[] => [
    {
      title: "Original cover in widths",
      symbol: "h",
      formula: tex`\frac{H}{B}`,
      substituted: tex`\frac{${cover}}{${width}}`,
      value: h,
      quantity: "ratio",
      source,
    },
    { ...coefficientStep(prism, h, h), title: "Load coefficient of the original cover" },
    {
      title: "Surcharge coefficient",
      symbol: "C_s",
      formula: "e^{ah}",
      substituted: tex`e^{${a} \times ${h}}`,
      value: Math.exp(a * h),
      quantity: "ratio",
      source,
    },
    {
      title: "Earth load without settlement",
      symbol: "W_e",
      formula: tex`C\,w\,B^2 + C_s\,q\,B`,
      substituted: tex`${coefficient} \times ${unitWeight} \times ${width}^2 + ${Math.exp(a * h)} \times ${surcharge} \times ${width}`,
      value: load,
      quantity: "forcePerLength",
      source,
    },
  ];
  return { condition: "NO_SETTLEMENT", coefficient, load, steps };
}

/** The prism of soil over the pipe and its shoulders, times the arching factor. */
function standardInstallation(
  { cover, unitWeight }: Pipe,
  width: number,
  arching: number,
  surcharge: number,
): EarthLoad {
  const load = arching * (unitWeight * (cover + (width * (4 - Math.PI)) / 8) + surcharge) * width;
  const steps = (): StepDraft[] => [
    {
      title: "Vertical arching factor of the installation's type",
      symbol: tex`\text{VAF}`,
      formula: tex`\text{from the table}`,
      substituted: tex`${arching}`,
      value: arching,
      quantity: "ratio",
      source: SOURCES.standardInstallation,
    },
    {
      title: "Earth load on a standard installation",
      symbol: "W_e",
      formula: tex`\text{VAF}\left[w\left(H + B_c\,\frac{4 - \pi}{8}\right) + q\right] B_c`,
      substituted: tex`${arching}\left[${unitWeight}\left(${cover} + ${width} \times \frac{4 - \pi}{8}\right) + ${surcharge}\right] \times ${width}`,
      value: load,
      quantity: "forcePerLength",
      source: SOURCES.standardInstallation,
    },
  ];
  return { condition: "STANDARD_INSTALLATION", coefficient: arching, load, steps };
}

function larger(settled: EarthLoad, unsettled: EarthLoad): EarthLoad {
  const chosen = unsettled.load > settled.load * (1 + 1e-9) ? unsettled : settled;
  const choice = (): StepDraft => ({
    title: "Earth load: settlement is unknown, so the larger",
    symbol: "W_e",
    formula: tex`\max(W_{\text{with}},\ W_{\text{without}})`,
    substituted: tex`\max(${settled.load},\ ${unsettled.load})`,
    value: chosen.load,
    quantity: "forcePerLength",
    source: SOURCES.largerLoad,
  });
  return { ...chosen, steps: () => [...settled.steps(), ...unsettled.steps(), choice()] };
}

/** The load of the soil on a pipe, per unit length, under a uniform surcharge q. */
export function earthLoad(pipe: Pipe, units: UnitSystem, surcharge: number): EarthLoad {
  const prism = prismOf(pipe, units);
  const arching = pipe.bedding && ARCHING_FACTORS[pipe.bedding];
  if (arching && pipe.installation.kind === "EMBANKMENT")
    return standardInstallation(pipe, prism.width, arching, surcharge);

  const { settlement = PIPE_DEFAULTS.settlement } = pipe;
  const settled = withSettlement(prism, surcharge);
  const bothAlike = settlement === "UNKNOWN" && surcharge === 0;
  const unsettled = settlement === "EXPECTED" || bothAlike ? undefined : withoutSettlement(prism, surcharge);
  const chosen =
    unsettled === undefined ? settled : settlement === "NONE" ? unsettled : larger(settled, unsettled);
  return { ...chosen, steps: () => [frictionStep(prism), ...chosen.steps()] };
}
