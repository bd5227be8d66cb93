import { highestPeak, placeOf, summits } from "../numerics/peak.ts";
import { pairs } from "../numerics/polyline.ts";
import {
  depthPanels,
  floorAt,
  type Placement,
  type SiteSurcharge,
  type SurchargeCase,
} from "./site-surcharge.ts";
import { stationScan, type StationScan, variesAlongWall } from "./station-scan.ts";

/** A case at its own station or, without one, where its surcharge thrust is greatest. */
export interface PlacedCase extends Placement {
  /** The other stations where the thrust peaks, highest first. Empty for a case with its own station. */
  otherPeaks: number[];
  /** The surcharge thrust along the wall. Empty where it is the same everywhere. */
  alongWall: { station: number; thrust: number }[];
}

interface Node {
  depth: number;
  weight: number;
  floor: number;
}

/** Four-point Gauss–Legendre nodes and weights on [0, 1]. */
const GAUSS = [
  [0.06943184420297371, 0.17392742256872692],
  [0.33000947820757187, 0.3260725774312731],
  [0.6699905217924281, 0.3260725774312731],
  [0.9305681557970262, 0.17392742256872692],
] as const;

/** Many footings at many depths make many panels. Choosing a station needs no more than these. */
const MOST_PANELS = 48;

/** Where the minimum governs at every station, this share of the loads' own thrust still points at the worst. */
const TIE_BREAK = 1e-4;

function nodesOf(loading: SiteSurcharge): Node[] {
  const tops = depthPanels(loading, loading.cutDepth).map(([top]) => top);
  const stride = Math.ceil(tops.length / MOST_PANELS);
  return pairs([...tops.filter((_, index) => index % stride === 0), loading.cutDepth]).flatMap(
    ([top, bottom]) =>
      GAUSS.map(([position, share]) => {
        const depth = top + position * (bottom - top);
        return { depth, weight: share * (bottom - top), floor: floorAt(loading, depth) };
      }),
  );
}

/** For each case of a scan and each station: the thrust, and a score that ranks the stations by it. */
function integrate(
  scan: StationScan,
  nodes: readonly Node[],
): { loadCase: SurchargeCase; thrusts: Float64Array; scores: Float64Array }[] {
  const count = scan.stations.length;
  const totals = scan.rows.map((source) => ({
    source,
    loadCase: source.loadCase,
    thrusts: new Float64Array(count),
    scores: new Float64Array(count),
  }));
  for (const { depth, weight, floor } of nodes) {
    scan.scanAt(depth);
    for (const { source, thrusts, scores } of totals) {
      const { row, plane } = source;
      const base = Math.max(floor, plane);
      for (let index = 0; index < count; index += 1) {
        const local = row[index] ?? 0;
        const pressure = Math.max(floor, plane + local);
        thrusts[index] = (thrusts[index] ?? 0) + weight * pressure;
        scores[index] = (scores[index] ?? 0) + weight * (pressure - base + TIE_BREAK * local);
      }
    }
  }
  return totals;
}

/** Each case at the station where it is taken, in the design's order. */
export function placeCases(loading: SiteSurcharge): PlacedCase[] {
  const varying = loading.cases.filter(variesAlongWall);
  const scan = stationScan(varying);
  const nodes = varying.length > 0 ? nodesOf(loading) : [];
  const scanned = new Map(integrate(scan, nodes).map((totals) => [totals.loadCase, totals]));

  return loading.cases.map((loadCase) => {
    const totals = scanned.get(loadCase);
    if (totals === undefined)
      return { loadCase, station: loadCase.station ?? 0, otherPeaks: [], alongWall: [] };
    const alongWall = scan.stations.map((station, index) => ({
      station,
      thrust: totals.thrusts[index] ?? 0,
    }));
    if (loadCase.station !== undefined)
      return { loadCase, station: loadCase.station, otherPeaks: [], alongWall };
    const scoreAt = (station: number): number =>
      integrate(stationScan([loadCase], [station]), nodes)[0]?.scores[0] ?? 0;
    const station = placeOf(highestPeak(scoreAt, scan.stations, totals.scores), scoreAt);
    const otherPeaks = summits(totals.scores)
      .filter(
        (index) =>
          !(
            (scan.stations[index - 1] ?? -Infinity) < station &&
            station < (scan.stations[index + 1] ?? Infinity)
          ),
      )
      .flatMap((index) => scan.stations[index] ?? []);
    return { loadCase, station, otherPeaks, alongWall };
  });
}
