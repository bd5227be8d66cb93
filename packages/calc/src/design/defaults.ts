import { wallThicknessOf } from "../analyses/pipe/dimensions.ts";
import { settlementRatioOf } from "../analyses/pipe/settlement-ratio.ts";
import { isClay } from "../soil/clay.ts";
import { frontWaterDepthOf } from "../soil/earth-pressure.ts";
import { formatQuantity } from "../units/format.ts";
import { fromUS } from "../units/units.ts";
import { loadAgainstArching } from "../analyses/wall/checks/lagging.ts";
import type { Design } from "./design.ts";
import { formatValue, inputsOf, labelOf, locate, type Located } from "./locate.ts";

/** What applies where a field is left out. `value` is in the design's units. */
export interface Default {
  text: string;
  value?: number | string | boolean;
}

export interface AppliedDefault extends Default {
  path: string;
  label: string;
}

/** A path with its list positions left out, and the first of them: `pipes.*.cover` and 0. */
function patternOf(path: string): [string, number] {
  return [path.replace(/\.\d+/g, ".*"), Number(/\.(\d+)/.exec(path)?.[1])];
}

/** Defaults that follow from other inputs. */
function derivedValue({ pipes, soil, excavation, units }: Design, path: string): number | undefined {
  const [pattern, index] = patternOf(path);
  const pipe = pipes?.[index];
  switch (pattern) {
    case "pipes.*.wallThickness":
      return pipe && wallThicknessOf(pipe, units);
    case "pipes.*.newFill.unitWeight":
      return pipe?.unitWeight;
    case "pipes.*.installation.settlementRatio":
      return (
        pipe &&
        settlementRatioOf({ ...pipe, installation: { ...pipe.installation, settlementRatio: undefined } })
      );
    case "soil.layers.*.saturatedUnitWeight":
      return soil?.layers[index]?.unitWeight;
    case "soil.frontWaterDepth":
      return (
        soil && excavation && frontWaterDepthOf({ ...soil, frontWaterDepth: undefined }, excavation.depth)
      );
    default:
      return undefined;
  }
}

/** Whether a default can change this design's results. Zeros and ones that do nothing are not worth listing. */
function bears(design: Design, path: string): boolean {
  const { soil, excavation, wall, loads = [], pipes } = design;
  const [pattern, index] = patternOf(path);
  const [atRest, pipe] = [soil?.state === "AT_REST", pipes?.[index]];
  const apparent = (soil?.diagram ?? "TRIANGULAR") !== "TRIANGULAR";
  const local = loads.some(({ kind }) => kind === "POINT" || kind === "TRUCK" || kind === "AREA");
  const conditions: Record<string, unknown> = {
    "loads.*.impact": false,
    "loads.*.depth": false,
    "loadCases.*.loads.*.factor": false,
    "loadCases.*.station": local,
    "pipes.*.surfacePressure": false,
    "pipes.*.clearOfLoads": false,
    "pipes.*.setback": loads.length > 0 && !pipe?.clearOfLoads,
    "pipes.*.newFill.loadedFrom": loads.length > 0 && pipe?.setback !== undefined,
    "pipes.*.liveBeddingFactor": pipe?.setback !== undefined,
    "pipes.*.installation.foundation": pipe?.installation.settlementRatio === undefined,
    "soil.theory": !atRest,
    "soil.stiffClayFactor": apparent && soil?.layers.some(({ cohesion }) => cohesion),
    "soil.addWaterInClay":
      apparent && soil?.waterDepth !== undefined && soil.layers.some((layer) => isClay({ layer })),
    "soil.layers.*.behaviour": (wall ?? apparent) && soil?.layers[index]?.cohesion,
    "soil.frontWaterDepth": soil?.waterDepth !== undefined,
    "soil.layers.*.saturatedUnitWeight": (soil?.waterDepth ?? soil?.frontWaterDepth) !== undefined,
    "soil.layers.*.wallFriction": !atRest && soil?.theory === "COULOMB",
    "soil.layers.*.ocr": atRest,
    "soil.layers.*.ka": false,
    "soil.layers.*.kp": wall,
  };
  if (/^(soil|surcharge)\./.test(path) && !excavation) return false;
  return !(pattern in conditions) || Boolean(conditions[pattern]);
}

/** Choices that follow from other inputs, with the reason. */
function derivedChoice(design: Design, path: string): Default | undefined {
  const [pattern, index] = patternOf(path);
  const layer = design.soil?.layers[index];
  if (pattern === "soil.layers.*.behaviour" && layer) {
    return isClay({ layer: { ...layer, behaviour: undefined } })
      ? { text: "Clay (from φ and c)", value: "CLAY" }
      : { text: "Sand (from φ and c)", value: "SAND" };
  }
  if (pattern === "wall.lagging.arching" && loadAgainstArching(design))
    return { text: "no (not allowed beside a railroad or a footing)", value: false };
  return undefined;
}

function defaultAt(design: Design, { field, path }: Located): Default | undefined {
  const derived = derivedChoice(design, path);
  if (derived) return derived;
  if (field.type !== "number" && field.type !== "choice" && field.type !== "flag") return undefined;
  if (field.default !== undefined) {
    const value =
      field.type === "number" ? fromUS(field.default, field.quantity, design.units) : field.default;
    return { text: formatValue(field, value, design.units), value };
  }
  if (field.defaultText === undefined) return undefined;
  const value = derivedValue(design, path);
  if (field.type === "choice" || value === undefined || !Number.isFinite(value))
    return { text: field.defaultText };
  return { text: `${formatQuantity(value, field.quantity, design.units)} (${field.defaultText})`, value };
}

/** The surcharge criteria apply even where the design leaves the whole part out. */
function withCriteria(design: Design): Design {
  return { ...design, surcharge: design.surcharge ?? {} };
}

/** What the field at `path` falls back on, or undefined if it has no default. */
export function defaultOf(design: Design, path: string): Default | undefined {
  const place = locate(withCriteria(design), path);
  return place.path === path ? defaultAt(design, place) : undefined;
}

/** Every default that bears on the design's results. */
export function appliedDefaults(design: Design): AppliedDefault[] {
  return inputsOf(withCriteria(design)).flatMap((place) => {
    const found = place.value === undefined ? defaultAt(design, place) : undefined;
    return found && bears(design, place.path) ? [{ path: place.path, label: labelOf(place), ...found }] : [];
  });
}
