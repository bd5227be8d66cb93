import { SOURCES } from "../../results/sources.ts";
import { type StepDraft, tex } from "../../results/step.ts";
import { fromUS, type UnitSystem } from "../../units/units.ts";
import type { Pipe, StrengthClass } from "./inputs.ts";

/** ASTM C76: the D-load that opens a 0.01 in crack, in lb/ft/ft, weakest class first. */
const CLASS_D_LOADS: [StrengthClass, number][] = [
  ["I", 800],
  ["II", 1000],
  ["III", 1350],
  ["IV", 2000],
  ["V", 3000],
];

function gained({ strengthGain = 0 }: Pipe, dLoad: number): number {
  return dLoad * (1 + strengthGain);
}

/** The pipe's D-load with its gain in strength. Undefined for a pipe with neither a class nor a D-load. */
export function capacityOf(pipe: Pipe, units: UnitSystem): StepDraft | undefined {
  const { dLoad, strengthClass, strengthGain = 0 } = pipe;
  const tabulated = CLASS_D_LOADS.find(([name]) => name === strengthClass)?.[1];
  const strength = dLoad ?? (tabulated && fromUS(tabulated, "dLoad", units));
  if (strength === undefined) return undefined;
  const ofClass = strengthClass === "I" ? SOURCES.classOneStrength : SOURCES.classStrength;
  const title = dLoad === undefined ? `Strength of class ${strengthClass}` : "Strength";
  const working =
    strengthGain > 0
      ? {
          title: `${title}, with the gain in strength with age`,
          formula: tex`D_{0.01}\,(1 + g)`,
          substituted: tex`${strength} \times (1 + ${strengthGain})`,
          source: SOURCES.strengthGain,
        }
      : {
          title,
          formula: "D_{0.01}",
          substituted: tex`${strength}`,
          source: dLoad === undefined ? ofClass : SOURCES.given,
        };
  return {
    ...working,
    symbol: tex`D_{\text{cap}}`,
    value: gained(pipe, strength),
    quantity: "dLoad",
    result: "capacity",
  };
}

export function lowestPassingClass(
  pipe: Pipe,
  units: UnitSystem,
  requiredDLoad: number,
): StrengthClass | undefined {
  return CLASS_D_LOADS.find(([, dLoad]) => requiredDLoad <= gained(pipe, fromUS(dLoad, "dLoad", units)))?.[0];
}
