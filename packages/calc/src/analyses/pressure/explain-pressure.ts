import type { SiteDesign } from "../../site/site-design.ts";
import { DesignError } from "../../fields/design-error.ts";
import { depthErrors } from "./depth-errors.ts";
import type { Step } from "../../results/results.ts";
import { finalEarthPressure } from "../../soil/earth-pressure.ts";
import { placeCases } from "../../surcharge/governing-station.ts";
import { justBelow, siteSurcharge } from "../../surcharge/site-surcharge.ts";
import { pressureSteps } from "./pressure-steps.ts";

export interface PressureQuestion {
  caseId: string;
  depth: number;
  /** By default, the station where the case is taken. */
  station?: number | undefined;
  /** On a step, explain the value just below it. */
  below?: boolean | undefined;
}

/**
 * The working of one row of a case's table. Its steps arrive at `loads.ID`, `surcharge`, `soil`, `water` and `total`.
 * @throws {DesignError} where the design has no such case or depth.
 */
export function explainPressure(
  design: SiteDesign,
  { caseId, depth, station, below }: PressureQuestion,
): Step[] {
  const site = design.excavation && siteSurcharge(design, design.excavation.depth);
  const loadCase = site?.cases.find(({ id }) => id === caseId);
  if (!site || !loadCase)
    throw new DesignError([
      { path: "caseId", message: `The design has no wall pressures for a load case "${caseId}".` },
    ]);
  const errors = depthErrors([depth], site.cutDepth, design.units);
  if (errors.length > 0) throw new DesignError(errors);
  const placement = {
    loadCase,
    station: station ?? placeCases(site).find((placed) => placed.loadCase === loadCase)?.station ?? 0,
  };
  const at = Math.min(below ? justBelow(site, depth) : depth, site.cutDepth);
  return pressureSteps(site, finalEarthPressure(design, site.cutDepth), placement, at);
}
