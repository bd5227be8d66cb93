import { nameOf } from "../../../fields/names.ts";
import { SOURCES } from "../../../results/sources.ts";
import { type StepDraft, tex } from "../../../results/step.ts";
import { anchorLoads } from "../model/anchor-loads.ts";
import type { Support } from "../model/inputs.ts";
import { anchorSpacing, type WallModel } from "../model/model.ts";

/** From a level's horizontal load to the load along one of its anchors or struts. None without a spacing. */
export function inclinedLoadSteps(
  model: WallModel,
  support: Support,
  horizontalLoad: number | null,
): StepDraft[] {
  const { inclinedLoad } = anchorLoads(model, support, horizontalLoad);
  const apart = anchorSpacing(model.wall, support);
  if (horizontalLoad === null || inclinedLoad === null || apart === undefined) return [];
  const perPile = model.basis === "PER_PILE";
  return [
    {
      title: `${nameOf(support)}: load along one anchor or strut`,
      symbol: tex`T_{\theta}`,
      formula: tex`\frac{T\,s_a}{${perPile ? tex`s\,` : ""}\cos\theta}`,
      substituted: tex`\frac{${horizontalLoad} \times ${apart}}{${perPile ? tex`${model.spacing} \times ` : ""}\cos ${support.inclination ?? 0}^\circ}`,
      value: inclinedLoad,
      quantity: "force",
      source: SOURCES.statics,
      result: `supports.${support.id}.inclinedLoad`,
    },
  ];
}

/** From a level's horizontal load to each of the other ways in which it is reported. */
export function supportShareSteps(model: WallModel, support: Support, horizontalLoad: number): StepDraft[] {
  const { loadPerLength, anchorLoad, verticalLoad } = anchorLoads(model, support, horizontalLoad);
  if (loadPerLength === null) return [];
  const [name, apart] = [nameOf(support), anchorSpacing(model.wall, support)];
  const perPile = model.basis === "PER_PILE";
  const source = SOURCES.statics;
  const wale: StepDraft = {
    title: `${name}: load on the wale, from the load on one pile and the pile spacing`,
    symbol: "w",
    formula: tex`\frac{T}{s}`,
    substituted: tex`\frac{${horizontalLoad}}{${model.spacing}}`,
    value: loadPerLength,
    quantity: "forcePerLength",
    source,
    result: `supports.${support.id}.loadPerLength`,
  };
  // A sheet pile's load is for a unit length of wall, so it is the wale's already.
  const onWale = perPile ? [wale] : [];
  if (anchorLoad === null || verticalLoad === null || apart === undefined) return onWale;
  return [
    ...onWale,
    {
      title: `${name}: horizontal load on one anchor or strut, from their spacing`,
      symbol: "T_h",
      formula: tex`${perPile ? "w" : "T"}\,s_a`,
      substituted: tex`${loadPerLength} \times ${apart}`,
      value: anchorLoad,
      quantity: "force",
      source,
      result: `supports.${support.id}.anchorLoad`,
    },
    ...inclinedLoadSteps(model, support, horizontalLoad),
    {
      title: `${name}: downward pull of one anchor or strut on the wall`,
      symbol: "T_v",
      formula: tex`T_h \tan\theta`,
      substituted: tex`${anchorLoad} \times \tan ${support.inclination ?? 0}^\circ`,
      value: verticalLoad,
      quantity: "force",
      source,
      result: `supports.${support.id}.verticalLoad`,
    },
  ];
}
