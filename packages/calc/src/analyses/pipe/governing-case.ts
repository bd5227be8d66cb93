import { greatest } from "../../numerics/polyline.ts";
import { type Demand, demandOn, type SiteLoading, UNLOADED } from "./demand.ts";
import type { Pipe, PipeDesign } from "./inputs.ts";
import { type CaseOnPipe, type PlacedPipe, scanCases } from "./surface-load.ts";

export interface GoverningCase {
  demand: Demand;
  /** Undefined for a pipe that feels none of the design's loads. */
  loading: CaseOnPipe | undefined;
}

export function isPlaced(pipe: Pipe): pipe is PlacedPipe {
  return pipe.setback !== undefined;
}

/** The D-load that a pipe needs or, without a bedding, its load. */
export function severityOf({ requiredDLoad, totalLoad }: Demand): number {
  return requiredDLoad ?? totalLoad;
}

/** The case and station that ask most of a pipe. */
export function governingCaseOn(design: PipeDesign, pipe: Pipe): GoverningCase {
  const severity = (loading: SiteLoading): number => severityOf(demandOn(pipe, design.units, loading));
  const scanned = isPlaced(pipe) && design.loads?.length ? scanCases(design, pipe) : [];
  const hopes = scanned.map((scan, order) => ({ scan, order, hope: severity(scan) }));
  const refined: { order: number; loading: CaseOnPipe; value: number }[] = [];
  for (const { scan, order, hope } of hopes.sort((a, b) => b.hope - a.hope)) {
    if (refined.some(({ value }) => value > hope)) break;
    const loading = scan.worst();
    refined.push({ order, loading, value: severity(loading) });
  }
  const loading = greatest(
    refined.sort((a, b) => a.order - b.order),
    ({ value }) => value,
  )?.loading;
  return { demand: demandOn(pipe, design.units, loading ?? UNLOADED), loading };
}
