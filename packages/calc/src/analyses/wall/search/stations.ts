import { gridAround } from "../../../numerics/graded-grid.ts";
import { hullOf } from "../../../numerics/hull.ts";
import { summits } from "../../../numerics/peak.ts";
import { pairs, sortedUnique } from "../../../numerics/polyline.ts";
import { floorAt, type SiteSurcharge, type SurchargeCase } from "../../../surcharge/site-surcharge.ts";
import { stationScan, variesAlongWall } from "../../../surcharge/station-scan.ts";
import { tidy } from "../../../units/units.ts";
import type { Stage } from "../model/stages.ts";

// No one station is the worst for every result, and the heaviest need not be the worst for any: a load on the
// overhang eases the span below it. The wall's forces are close to linear in the pressures, so their extremes lie
// at the corners of the convex hull of the pressure profiles along the wall. The analysis starts at those corners.

/** Shares of the cut. Each panel is sampled at its two Gauss points. */
const PANELS = [0, 0.06, 0.125, 0.25, 0.5, 0.75, 1, 1.5, 2.25, 3.5];
const GAUSS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];
/** The weights make the distance between two profiles a root mean square, in which the toe counts for less. */
const SAMPLES = pairs(PANELS).flatMap(([top, bottom]) =>
  GAUSS.map((position) => {
    const share = top + position * (bottom - top);
    return { share, weight: Math.sqrt((bottom - top) / 2) / Math.max(share, 1) };
  }),
);

/** A point load's pressure is nothing at 81.8° from it, which is this many setbacks along the wall. */
const MARGIN = 7;
/** In cuts. A mat's pressure spreads along the wall with depth, however close to the wall it stands. */
const LEAST_MARGIN = 2;
/** In cuts: so far from a mat that it does not bear on the wall. */
const FAR_AWAY = 10;
/** How far a profile may lie outside the hull, as a share of the whole pressure on the wall. */
const TOLERANCE = 0.002;
const MOST_STATIONS = 24;
/** A scan falls short of a peak by up to 4%, so this many of the highest are placed more finely. */
const MOST_PEAKS = 6;
/** A share of the cut. A peak is flat, so placing it more finely would only add digits. */
const GRAIN = 1 / 200;
/** Where the minimum governs at every station, this share of the loads' own pressure still points at the worst. */
const TIE_BREAK = 1e-4;

/** For each case, its weighted surcharge at each station. */
function profilesAt(site: SiteSurcharge, cases: SurchargeCase[], stations: number[]): Float64Array[][] {
  const { rows, scanAt } = stationScan(cases, stations);
  const tables = rows.map((source) => ({
    source,
    table: new Float64Array(stations.length * SAMPLES.length),
  }));
  SAMPLES.forEach(({ share, weight }, sample) => {
    const floor = floorAt(site, share * site.cutDepth);
    scanAt(share * site.cutDepth);
    for (const { source, table } of tables) {
      source.row.forEach((local, index) => {
        const pressure = Math.max(floor, source.plane + local) + TIE_BREAK * local;
        table[index * SAMPLES.length + sample] = weight * pressure;
      });
    }
  });
  return tables.map(({ table }) =>
    stations.map((_, index) => table.subarray(index * SAMPLES.length, (index + 1) * SAMPLES.length)),
  );
}

function sizeOf(profile: Float64Array): number {
  return Math.sqrt(profile.reduce((total, value) => total + value * value, 0));
}

/** The top of the parabola through each high summit and its neighbours, to the nearest `grain`. */
function peaksOf(stations: readonly number[], sizes: readonly number[], grain: number): number[] {
  return summits(sizes)
    .slice(0, MOST_PEAKS)
    .flatMap((index) => {
      const [left, middle = 0, right] = [stations[index - 1], stations[index], stations[index + 1]];
      const size = sizes[index] ?? 0;
      if (left === undefined || right === undefined) return [];
      const a = (right - middle) * (size - (sizes[index - 1] ?? 0));
      const b = (middle - left) * (size - (sizes[index + 1] ?? 0));
      const top = middle + ((right - middle) * a - (middle - left) * b) / (2 * (a + b));
      return tidy(Math.round(top / grain) * grain) + 0;
    });
}

function scanGrid({ cutDepth }: SiteSurcharge, cases: SurchargeCase[]): number[] {
  const loads = new Set(cases.flatMap(({ members }) => members.map(({ effect }) => effect)));
  const grid = gridAround(
    [...loads].flatMap(({ marks }) => marks),
    MARGIN,
    LEAST_MARGIN * cutDepth,
  );
  const halves = pairs(grid).map(([left, right]) => (left + right) / 2);
  return [...sortedUnique([...grid, ...halves]), (grid.at(-1) ?? 0) + FAR_AWAY * cutDepth];
}

export interface Stations {
  /** Those that could be the worst, the heaviest first. */
  corners: number[];
  /** All that were scanned. The last is so far away that no local load bears on it. */
  grid: number[];
}

/** Where to start the search at one stage, by the id of each case that varies along the wall and has no station. */
export function stationsToAnalyse(site: SiteSurcharge, { earth, cutDepth }: Stage): Map<string, Stations> {
  const found = new Map<string, Stations>();
  const open = site.cases.filter((loadCase) => loadCase.station === undefined && variesAlongWall(loadCase));
  if (open.length === 0) return found;
  const grid = scanGrid(site, open);
  const scanned = profilesAt(site, open, grid);
  const peaks = sortedUnique(scanned.flatMap((along) => peaksOf(grid, along.map(sizeOf), GRAIN * cutDepth)));
  const atPeaks = profilesAt(site, open, peaks);
  const stations = [...peaks, ...grid];
  const soil = earth.active(0.49 * cutDepth);

  open.forEach(({ id }, index) => {
    const profiles = [...(atPeaks[index] ?? []), ...(scanned[index] ?? [])];
    const sizes = profiles.map(sizeOf);
    const greatest = sizes.reduce((a, b) => Math.max(a, b), 0);
    const heaviest = sizes.findIndex((size) => size >= greatest * (1 - 1e-9));
    const corners = hullOf(
      profiles,
      [heaviest, profiles.length - 1],
      TOLERANCE * (greatest + soil),
      MOST_STATIONS,
    );
    found.set(id, { corners: corners.map((corner) => stations[corner] ?? 0), grid });
  });
  return found;
}
