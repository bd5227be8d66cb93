import type { Line, PointRow } from "../loads/footprint.ts";
import { addScaled } from "../numerics/row.ts";
import { SOURCES } from "../results/sources.ts";
import { type StepDraft, tex } from "../results/step.ts";
import { degrees } from "../units/units.ts";
import type { Term, WallSetting } from "./term.ts";

// These equations were fitted to tests on rigid walls, so a yielding wall does not reduce them.

/** The equations change form at this m. */
export const NEAR_LIMIT = 0.4;

/** The margin keeps a unit conversion from tipping m = 0.4 over the step. */
function isNear(m: number): boolean {
  return m <= NEAR_LIMIT + 1e-7;
}

/** Caltrans Eq. 4-68 and 4-69. */
function lineInfluence(m: number, n: number): number {
  return isNear(m) ? (0.2 * n) / (0.16 + n * n) ** 2 : (1.28 * m * m * n) / (m * m + n * n) ** 2;
}

/** Caltrans Eq. 4-70 and 4-71. */
function pointInfluence(m: number, n: number): number {
  const distance = (isNear(m) ? 0.16 : m * m) + n * n;
  return ((isNear(m) ? 0.28 : 1.77 * m * m) * n * n) / (distance * distance * distance);
}

function offsetAngle(offset: number, setback: number): number {
  return Math.atan2(Math.abs(offset), setback);
}

function angleInTex(offset: number, setback: number): string {
  return setback === 0 || offset === 0
    ? tex`${degrees(offsetAngle(offset, setback))}^\circ`
    : tex`\arctan\frac{${Math.abs(offset)}}{${setback}}`;
}

function ratiosInWords(m: number, n: number): string {
  return tex`m = x/H = ${m} and n = z/H = ${n}`;
}

export function lineTerm({ intensity, setback }: Line, { height }: WallSetting): Term {
  const m = setback / height;
  const at = (depth: number): number => (intensity / height) * lineInfluence(m, depth / height);

  function steps(depth: number): StepDraft[] {
    const n = depth / height;
    const working = isNear(m)
      ? {
          formula: tex`\frac{Q_l}{H}\,\frac{0.2\,n}{(0.16 + n^2)^2}`,
          substituted: tex`\frac{${intensity}}{${height}} \times \frac{0.2 \times ${n}}{(0.16 + ${n}^2)^2}`,
          source: SOURCES.nearLine,
        }
      : {
          formula: tex`1.28\,\frac{Q_l}{H}\,\frac{m^2\,n}{(m^2 + n^2)^2}`,
          substituted: tex`1.28 \times \frac{${intensity}}{${height}} \times \frac{${m}^2 \times ${n}}{(${m}^2 + ${n}^2)^2}`,
          source: SOURCES.farLine,
        };
    return [
      {
        ...working,
        title: `pressure, with ${ratiosInWords(m, n)}`,
        symbol: tex`\sigma_h`,
        value: at(depth),
        quantity: "pressure",
      },
    ];
  }

  return { depthScale: Math.max(setback, NEAR_LIMIT * height), at, steps };
}

export function pointRowTerm({ setback, points }: PointRow, { height }: WallSetting): Term {
  const m = setback / height;
  const perForce = (depth: number): number => pointInfluence(m, depth / height) / (height * height);

  /** A load with no setback bears on its own station alone, so rounding error must not move it off. */
  function offsetOf(station: number, point: { station: number }): number {
    const offset = station - point.station;
    return Math.abs(offset) < 1e-8 * height ? 0 : offset;
  }

  /** The one force opposite `station` that presses as the row does. Caltrans Eq. 4-72. */
  function forceOpposite(station: number): number {
    let total = 0;
    for (const point of points)
      total += point.force * Math.cos(1.1 * offsetAngle(offsetOf(station, point), setback)) ** 2;
    return total;
  }

  // A case asks at its one station for every depth. A search asks at thousands, so only the latest is kept.
  const latest = { station: NaN, force: 0 };
  function at(depth: number, station: number): number {
    if (station !== latest.station) [latest.station, latest.force] = [station, forceOpposite(station)];
    return perForce(depth) * latest.force;
  }

  function steps(depth: number, station: number): StepDraft[] {
    const [n, force] = [depth / height, forceOpposite(station)];
    const source = isNear(m) ? SOURCES.nearPoint : SOURCES.farPoint;
    const working = isNear(m)
      ? {
          formula: tex`0.28\,\frac{Q_p}{H^2}\,\frac{n^2}{(0.16 + n^2)^3}`,
          substituted: tex`0.28 \times \frac{${force}}{${height}^2} \times \frac{${n}^2}{(0.16 + ${n}^2)^3}`,
        }
      : {
          formula: tex`1.77\,\frac{Q_p}{H^2}\,\frac{m^2\,n^2}{(m^2 + n^2)^3}`,
          substituted: tex`1.77 \times \frac{${force}}{${height}^2} \times \frac{${m}^2 \times ${n}^2}{(${m}^2 + ${n}^2)^3}`,
        };
    return [
      {
        title: tex`force at a setback of ${setback}, reduced for θ = arctan(offset along the wall / setback)`,
        symbol: "Q_p",
        formula: tex`\sum Q\cos^2(1.1\,\theta)`,
        substituted: points
          .map(
            (point) => tex`${point.force}\cos^2(1.1 \times ${angleInTex(offsetOf(station, point), setback)})`,
          )
          .join(" + "),
        value: force,
        quantity: "force",
        source,
      },
      {
        ...working,
        title: `pressure, with ${ratiosInWords(m, n)}`,
        symbol: tex`\sigma_h`,
        value: force * perForce(depth),
        quantity: "pressure",
        source,
      },
    ];
  }

  return {
    depthScale: Math.max(setback, NEAR_LIMIT * height),
    at,
    steps,
    local: {
      marks: points.map(({ station }) => ({ at: station, scale: setback })),
      along(stations) {
        const forces = Float64Array.from(stations, forceOpposite);
        return (depth, totals) => addScaled(totals, forces, perForce(depth));
      },
    },
  };
}
