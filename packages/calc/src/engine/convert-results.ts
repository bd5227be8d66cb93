import { convert, type Quantity, unitLabel, type UnitSystem } from "../units/units.ts";
import { convertWall } from "../analyses/wall/model/convert-wall.ts";
import { numberConverter } from "../results/convert-numbers.ts";
import type { Results } from "./results.ts";

/** The same results in the other unit system. Steps and messages stay as they were written, with their own units. */
export function convertResults(results: Results, units: UnitSystem): Results {
  if (results.units === units) return results;
  const to = (value: number, quantity: Quantity): number => convert(value, quantity, results.units, units);
  const converted = numberConverter(results.units, units);

  const [length, pressure, load] = ["length", "pressure", "forcePerLength"] as const;
  const strength = {
    earthLoad: load,
    totalLoad: load,
    requiredDLoad: "dLoad",
    utilization: "ratio",
  } as const;
  return {
    ...results,
    units,
    cases: results.cases.map((loadCase) => ({
      ...converted(loadCase, {
        station: length,
        thrust: load,
        thrustDepth: length,
        surchargeThrust: load,
        soilThrust: load,
        waterThrust: load,
      }),
      points: loadCase.points.map((point) => ({
        ...converted(point, {
          depth: length,
          surcharge: pressure,
          soil: pressure,
          water: pressure,
          total: pressure,
        }),
        loads: point.loads.map(({ id, pressure: value }) => ({ id, pressure: to(value, pressure) })),
      })),
      thrustAlongWall: loadCase.thrustAlongWall.map((point) =>
        converted(point, { station: length, thrust: load }),
      ),
    })),
    envelope: {
      points: results.envelope.points.map((point) =>
        converted(point, { depth: length, total: pressure, station: length }),
      ),
    },
    minimum: results.minimum && converted(results.minimum, { pressure, depth: length }),
    pipes: results.pipes.map((pipe) => ({
      ...converted(pipe, {
        ...strength,
        outsideDiameter: length,
        coefficient: "ratio",
        fluidLoad: load,
        surfaceLoad: load,
        beddingFactor: "ratio",
        capacity: "dLoad",
        transitionWidth: length,
        station: length,
      }),
      before: converted(pipe.before, strength),
      fillCurve: pipe.fillCurve.map((point) =>
        converted(point, { fillHeight: length, earthLoad: load, totalLoad: load, allowableLoad: load }),
      ),
      conditionChanges: pipe.conditionChanges.map((height) => to(height, length)),
    })),
    wall: results.wall && convertWall(results.wall, results.units, units),
    checks: results.checks.map((check) => ({
      ...converted(check, { demand: check.quantity, capacity: check.quantity, utilization: "ratio" }),
      unit: unitLabel(check.quantity, units),
    })),
  };
}
