import type { SiteDesign } from "../../site/site-design.ts";
import { applicable } from "../analysis.ts";

/** What the pressures leave to the engineer. */
export function pressureNotChecked({ excavation, soil, wall, loads = [] }: SiteDesign): string[] {
  return applicable([
    [
      excavation && !soil,
      "Soil and water pressure: the design has no soil, so the envelope holds surcharges alone.",
    ],
    [
      excavation && !wall,
      "The wall, its supports and the global stability of the cut: the design has no wall.",
    ],
    [
      soil?.backslope && loads.length > 0,
      "The slope's effect on surface loads, which are taken on level ground at the top of the wall.",
    ],
  ]);
}
