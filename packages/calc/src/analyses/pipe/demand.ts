import { SOURCES } from "../../results/sources.ts";
import { type StepDraft, tex } from "../../results/step.ts";
import { fromCoherent, type UnitSystem, waterUnitWeight } from "../../units/units.ts";
import { beddingFactorOf, isStandardType } from "./bedding.ts";
import { insideDiameterOf, outsideDiameterOf, wallThicknessOf } from "./dimensions.ts";
import { earthLoad, type EarthLoad, surchargeOn } from "./earth-load.ts";
import { type Pipe, PIPE_DEFAULTS } from "./inputs.ts";
import { type Transition, transitionOf } from "./transition-width.ts";

/** What a load case puts on a pipe. */
export interface SiteLoading {
  /** The sum of its uniform loads, which joins the surface pressure. */
  uniform: number;
  surfaceLoad: number;
}

export interface Demand {
  earth: EarthLoad;
  fluidLoad: number;
  totalLoad: number;
  transition: Transition | undefined;
  beddingFactor: number | null;
  requiredDLoad: number | null;
  /** The working of the required D-load, with that of the surface load put in its place. */
  steps(surfaceSteps: StepDraft[]): StepDraft[];
}

export const UNLOADED: SiteLoading = { uniform: 0, surfaceLoad: 0 };

/** AASHTO allows more for small pipe. */
const MOST_LIVE_BEDDING = 2.2;

/** Marks the last of some steps as the one that arrives at a result. */
export function arrivingAt(result: string, drafts: StepDraft[]): StepDraft[] {
  return drafts.map((draft, index) => (index === drafts.length - 1 ? { ...draft, result } : draft));
}

function givenSteps(pipe: Pipe, units: UnitSystem, uniform: number): StepDraft[] {
  const { newFill, unitWeight, surfacePressure = 0 } = pipe;
  const perLength = fromCoherent(1, "smallLength", units);
  const diameter: StepDraft = {
    title: "Outside diameter",
    symbol: "B_c",
    formula: tex`\frac{D_i + 2t}{${perLength}}`,
    substituted: tex`\frac{${pipe.insideDiameter} + 2 \times ${wallThicknessOf(pipe, units)}}{${perLength}}`,
    value: outsideDiameterOf(pipe, units),
    quantity: "length",
    source: SOURCES.geometry,
  };
  const surcharge: StepDraft = {
    title: `Surcharge: new fill and surface pressure${uniform > 0 ? ", with the case's uniform loads" : ""}`,
    symbol: "q",
    formula: tex`w_f\,H_f + U_s`,
    substituted: tex`${newFill?.unitWeight ?? unitWeight} \times ${newFill?.height ?? 0} + ${surfacePressure + uniform}`,
    value: surchargeOn(pipe, uniform),
    quantity: "pressure",
    source: SOURCES.equivalentFill,
  };
  return [diameter, surcharge];
}

/** The loads on a pipe, and the D-load that it needs to carry them. */
export function demandOn(pipe: Pipe, units: UnitSystem, { uniform, surfaceLoad }: SiteLoading): Demand {
  const {
    installation,
    safetyFactor = PIPE_DEFAULTS.safetyFactor,
    includeFluid = PIPE_DEFAULTS.includeFluid,
  } = pipe;
  const surcharge = surchargeOn(pipe, uniform);
  const earth = earthLoad(pipe, units, surcharge);
  const bore = insideDiameterOf(pipe, units);
  const water = waterUnitWeight(units);
  const fluidLoad = includeFluid ? (water * Math.PI * bore ** 2) / 4 : 0;
  const transition =
    installation.kind === "TRENCH" ? transitionOf(pipe, installation, units, surcharge) : undefined;
  const bedding = beddingFactorOf(pipe, units, {
    earthLoad: earth.load,
    surcharge,
    transitionWidth: transition?.width,
  });
  const liveBedding = pipe.liveBeddingFactor ?? Math.min(MOST_LIVE_BEDDING, bedding?.value ?? Infinity);
  const requiredDLoad = bedding
    ? (safetyFactor * ((earth.load + fluidLoad) / bedding.value + surfaceLoad / liveBedding)) / bore
    : null;

  function strengthSteps(): StepDraft[] {
    if (bedding === undefined || requiredDLoad === null) return [];
    const given = pipe.liveBeddingFactor !== undefined;
    const live: StepDraft = {
      title: "Bedding factor for surface loads",
      symbol: "B_{fLL}",
      formula: given ? tex`\text{given}` : tex`\min(${MOST_LIVE_BEDDING},\ B_f)`,
      substituted: given ? tex`${liveBedding}` : tex`\min(${MOST_LIVE_BEDDING},\ ${bedding.value})`,
      value: liveBedding,
      quantity: "ratio",
      source: given ? SOURCES.given : SOURCES.liveBedding,
    };
    const required: StepDraft = {
      title: "Required D-load",
      symbol: tex`D_{\text{req}}`,
      formula: tex`\frac{\text{FS}}{D_i}\left(\frac{W_e + W_f}{B_f} + \frac{W_s}{B_{fLL}}\right)`,
      substituted: tex`\frac{${safetyFactor}}{${bore}}\left(\frac{${earth.load} + ${fluidLoad}}{${bedding.value}} + ${surfaceLoad > 0 ? tex`\frac{${surfaceLoad}}{${liveBedding}}` : "0"}\right)`,
      value: requiredDLoad,
      quantity: "dLoad",
      source: SOURCES.dLoad,
      result: "requiredDLoad",
    };
    return [...arrivingAt("beddingFactor", bedding.steps()), ...(surfaceLoad > 0 ? [live] : []), required];
  }

  const fluidStep = (): StepDraft => ({
    title: "Weight of a full pipe of water",
    symbol: "W_f",
    formula: tex`\gamma_w\,\frac{\pi D_i^2}{4}`,
    substituted: tex`${water} \times \frac{\pi \times ${bore}^2}{4}`,
    value: fluidLoad,
    quantity: "forcePerLength",
    source: SOURCES.dLoad,
    result: "fluidLoad",
  });

  const totalLoad = earth.load + fluidLoad + surfaceLoad;
  const totalStep = (): StepDraft => ({
    title: "Total load",
    symbol: "W",
    formula: "W_e + W_f + W_s",
    substituted: tex`${earth.load} + ${fluidLoad} + ${surfaceLoad}`,
    value: totalLoad,
    quantity: "forcePerLength",
    source: SOURCES.statics,
    result: "totalLoad",
  });

  return {
    earth,
    fluidLoad,
    totalLoad,
    transition,
    beddingFactor: bedding?.value ?? null,
    requiredDLoad,
    steps: (surfaceSteps) => [
      ...arrivingAt("earthLoad", [...givenSteps(pipe, units, uniform), ...earth.steps()]),
      ...(includeFluid ? [fluidStep()] : []),
      ...surfaceSteps,
      totalStep(),
      ...(transition && isStandardType(pipe.bedding) ? transition.steps() : []),
      ...strengthSteps(),
    ],
  };
}
