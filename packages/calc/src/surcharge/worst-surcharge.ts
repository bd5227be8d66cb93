import { highestPeak, peakBound, placeOf } from "../numerics/peak.ts";
import { greatest, sortedUnique } from "../numerics/polyline.ts";
import { caseSampler } from "./case-sampler.ts";
import { placeCases } from "./governing-station.ts";
import {
  depthPanels,
  floorAt,
  justBelow,
  type Placement,
  type SiteSurcharge,
  sumOf,
} from "./site-surcharge.ts";
import { stationScan, variesAlongWall } from "./station-scan.ts";

export interface WorstSurcharge {
  /** With the minimum. */
  surcharge: number;
  caseId: string;
  station: number;
}

/**
 * The greatest surcharge at a depth, over the cases and over every station of those that have none of their own.
 * The function takes each placed case's sum at that depth, which its caller has already.
 */
export function worstSurcharge(
  loading: SiteSurcharge,
  placed: readonly Placement[],
): (depth: number, sums: readonly number[]) => WorstSurcharge {
  const scan = stationScan(
    loading.cases.filter((loadCase) => loadCase.station === undefined && variesAlongWall(loadCase)),
  );

  return (depth, sums) => {
    const own = placed.map(({ loadCase, station }, index) => ({
      surcharge: sums[index] ?? 0,
      caseId: loadCase.id,
      station,
    }));
    let worst = greatest(own, ({ surcharge }) => surcharge) ?? { surcharge: 0, caseId: "", station: 0 };
    worst.surcharge = Math.max(worst.surcharge, floorAt(loading, depth));
    scan.scanAt(depth);
    const hopes = scan.rows.map((source) => ({
      ...source,
      hope: source.plane + peakBound(scan.stations, source.row),
    }));
    for (const { loadCase, local, row, plane, hope } of hopes.sort((a, b) => b.hope - a.hope)) {
      if (hope <= worst.surcharge) break;
      const sumAt = (station: number): number => sumOf(local, depth, station);
      const peak = highestPeak(sumAt, scan.stations, row);
      const surcharge = plane + peak.value;
      if (surcharge > worst.surcharge * (1 + 1e-10))
        worst = { surcharge, caseId: loadCase.id, station: placeOf(peak, sumAt) };
    }
    return worst;
  };
}

/** The greatest surcharge anywhere on the wall above the cut. */
export function peakSurcharge(loading: SiteSurcharge): number {
  const placed = placeCases(loading);
  const [sampler, worstAt] = [caseSampler(placed), worstSurcharge(loading, placed)];
  const depths = depthPanels(loading, loading.cutDepth).flatMap(([top, bottom]) =>
    [1 / 3, 2 / 3].map((share) => top + share * (bottom - top)).concat(bottom),
  );
  const belowSteps = loading.breaks
    .filter((depth) => depth < loading.cutDepth)
    .map((depth) => justBelow(loading, depth));
  const grid = sortedUnique([0, ...depths, ...belowSteps]);
  return highestPeak((depth) => worstAt(depth, sampler.sums(depth)).surcharge, grid).value;
}
