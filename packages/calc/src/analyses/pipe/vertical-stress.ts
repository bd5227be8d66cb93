import type { Line, PointRow, Ramp, Rectangle, Strip } from "../../loads/footprint.ts";
import type { Mark } from "../../numerics/graded-grid.ts";
import { SOURCES } from "../../results/sources.ts";
import { preciseTex, type StepDraft, tex } from "../../results/step.ts";

/** The top of a pipe that runs along the wall, seen from a load's bearing level. */
export interface Crown {
  /** The distances from the wall of the pipe's two sides. */
  near: number;
  far: number;
  /** Below the load; more than 0. */
  depth: number;
  /** The length of pipe over which a concentrated load is averaged. */
  length: number;
}

/** One footprint's vertical stress at the crown, by Boussinesq. */
export interface Stress {
  /** A spread load's stress is taken where it peaks across the pipe; a concentrated one's is its mean, the same at any `x`. */
  spread: boolean;
  /** Where it changes along the pipe. */
  marks: Mark[];
  at(x: number, station: number): number;
  working(x: number, station: number): Pick<StepDraft, "title" | "formula" | "substituted" | "source">;
}

/** Under the corner of a rectangle with unit pressure. It has the sign of x·y. */
function cornerInfluence(x: number, y: number, z: number): number {
  const r = Math.sqrt(x * x + y * y + z * z);
  return (
    (Math.atan((x * y) / (z * r)) + ((x * y * z) / r) * (1 / (x * x + z * z) + 1 / (y * y + z * z))) /
    (2 * Math.PI)
  );
}

/** The rectangle's edges are measured from the place where the stress is wanted. */
function rectangleInfluence(x1: number, x2: number, y1: number, y2: number, z: number): number {
  return (
    cornerInfluence(x2, y2, z) -
    cornerInfluence(x1, y2, z) -
    cornerInfluence(x2, y1, z) +
    cornerInfluence(x1, y1, z)
  );
}

function cornersInTex(x1: number, x2: number, y1: number, y2: number, z: number): string {
  const corner = (x: number, y: number): number => cornerInfluence(x, y, z);
  return preciseTex`(${corner(x2, y2)} - ${corner(x1, y2)} - ${corner(x2, y1)} + ${corner(x1, y1)})`;
}

/** Under a strip with unit pressure whose edges are at x₁ and x₂. */
function stripInfluence(x1: number, x2: number, z: number): number {
  const edge = (x: number): number => Math.atan2(x, z) + (x * z) / (x * x + z * z);
  return (edge(x2) - edge(x1)) / Math.PI;
}

const CORNER = "I = [arctan(xy/zR) + (xyz/R)(1/(x² + z²) + 1/(y² + z²))]/2π at each corner";
const STRIP = tex`\frac{1}{\pi}\left[\arctan\frac{x}{z} + \frac{xz}{x^2 + z^2}\right]_{x_1}^{x_2}`;

function stripInTex(x1: number, x2: number, z: number): string {
  return tex`\frac{1}{\pi}\left[\arctan\frac{x}{${z}} + \frac{${z}\,x}{x^2 + ${z}^2}\right]_{${x1}}^{${x2}}`;
}

/** The distance from the crown to the nearest part of a load that lies between `from` and `to`. */
function reach({ near, far, depth }: Crown, from: number, to: number): number {
  return Math.hypot(depth, Math.max(from - far, near - to, 0));
}

export function stripStress({ pressure, from, to }: Strip, { depth }: Crown): Stress {
  return {
    spread: true,
    marks: [],
    at: (x) => pressure * stripInfluence(from - x, to - x, depth),
    working: (x) => ({
      title: "stress under a strip",
      formula: tex`q\,${STRIP}`,
      substituted: tex`${pressure} \times ${stripInTex(from - x, to - x, depth)}`,
      source: SOURCES.spreadOnPipe,
    }),
  };
}

/** With q = q₀ + b·x, measured from the place where the stress is wanted. */
export function rampStress({ nearPressure, farPressure, from, to }: Ramp, { depth: z }: Crown): Stress {
  const b = (farPressure - nearPressure) / (to - from);
  const overhead = (x: number): number => nearPressure + b * (x - from);
  const weighted = (x: number): number =>
    (z ** 3 * (to - from) * (to + from - 2 * x)) /
    (Math.PI * ((from - x) ** 2 + z * z) * ((to - x) ** 2 + z * z));
  return {
    spread: true,
    marks: [],
    at: (x) => overhead(x) * stripInfluence(from - x, to - x, z) + b * weighted(x),
    working: (x) => ({
      title: tex`stress under a part of the pile that runs from q = ${nearPressure} at x = ${from - x} to q = ${farPressure} at x = ${to - x}, so q = q₀ + b·x`,
      formula: tex`q_0\,${STRIP} - \frac{b}{\pi}\left[\frac{z^3}{x^2 + z^2}\right]_{x_1}^{x_2}`,
      substituted: tex`${overhead(x)} \times ${stripInTex(from - x, to - x, z)} - \frac{${b}}{\pi}\left[\frac{${z}^3}{x^2 + ${z}^2}\right]_{${from - x}}^{${to - x}}`,
      source: SOURCES.spreadOnPipe,
    }),
  };
}

export function rectangleStress(
  { pressure, from, to, stationFrom, stationTo }: Rectangle,
  crown: Crown,
): Stress {
  const scale = reach(crown, from, to);
  const edges = (x: number, station: number): [number, number, number, number, number] => [
    from - x,
    to - x,
    stationFrom - station,
    stationTo - station,
    crown.depth,
  ];
  return {
    spread: true,
    marks: [stationFrom, (stationFrom + stationTo) / 2, stationTo].map((at) => ({ at, scale })),
    at: (x, station) =>
      pressure *
      rectangleInfluence(from - x, to - x, stationFrom - station, stationTo - station, crown.depth),
    working: (x, station) => ({
      title: tex`stress under a rectangle from x = ${from - x} to ${to - x} and y = ${stationFrom - station} to ${stationTo - station}, with ${CORNER}`,
      formula: tex`q\,(I_{22} - I_{12} - I_{21} + I_{11})`,
      substituted: tex`${pressure} \times ${cornersInTex(...edges(x, station))}`,
      source: SOURCES.spreadOnPipe,
    }),
  };
}

// By reciprocity, the share of a concentrated load that falls on the crown equals the stress under
// that load's position when the crown's own area carries a unit pressure.

export function lineStress({ intensity, setback }: Line, { near, far, depth }: Crown): Stress {
  const mean = (intensity * stripInfluence(near - setback, far - setback, depth)) / (far - near);
  return {
    spread: false,
    marks: [],
    at: () => mean,
    working: () => ({
      title: "mean stress across the pipe",
      formula: tex`\frac{Q_l}{B_c}\,${STRIP}`,
      substituted: tex`\frac{${intensity}}{${far - near}} \times ${stripInTex(near - setback, far - setback, depth)}`,
      source: SOURCES.pointOnPipe,
    }),
  };
}

export function pointRowStress({ setback, points }: PointRow, crown: Crown): Stress {
  const { near, far, depth, length } = crown;
  const [x1, x2, scale] = [near - setback, far - setback, reach(crown, setback, setback)];
  const area = (far - near) * length;
  const offsets = scale < length / 2 ? [-length / 2, 0, length / 2] : [0];
  return {
    spread: false,
    marks: points.flatMap(({ station }) => offsets.map((offset) => ({ at: station + offset, scale }))),
    at(_x, middle) {
      let total = 0;
      for (const { station, force } of points)
        total +=
          force *
          rectangleInfluence(x1, x2, middle - station - length / 2, middle - station + length / 2, depth);
      return total / area;
    },
    working(_x, middle) {
      const centres = points.map(({ station }) => tex`${middle - station}`).join(", ");
      const shares = points.map(
        ({ station, force }) =>
          tex`${force} \times ${cornersInTex(x1, x2, middle - station - length / 2, middle - station + length / 2, depth)}`,
      );
      return {
        title: tex`mean stress on the crown, which lies from x = ${x1} to ${x2} and is centred at y = ${centres}, with ${CORNER}`,
        formula: tex`\frac{1}{B_c\,L}\sum Q\,(I_{22} - I_{12} - I_{21} + I_{11})`,
        substituted: tex`\frac{1}{${far - near} \times ${length}} \times [${shares.join(" + ")}]`,
        source: SOURCES.pointOnPipe,
      };
    },
  };
}
