import { z } from "zod";
import { amount, part } from "../fields/field.ts";
import { RANGES } from "../fields/limits.ts";
import { SOURCES } from "../results/sources.ts";
import { step, tex } from "../results/step.ts";
import { formatInput } from "../units/format.ts";
import { fromUS, type UnitSystem } from "../units/units.ts";
import { identity, impact, loadKind } from "./load-kind.ts";

const AXLE_LOAD = 80_000; // lb
const AXLE_SPACING = 5; // ft
const TIE_LENGTH = 8.5; // ft

function track(
  tieLength: number | undefined,
  units: UnitSystem,
): Record<"axle" | "spacing" | "tie" | "pressure", number> {
  const axle = fromUS(AXLE_LOAD, "force", units);
  const spacing = fromUS(AXLE_SPACING, "length", units);
  const tie = tieLength ?? fromUS(TIE_LENGTH, "length", units);
  return { axle, spacing, tie, pressure: axle / (spacing * tie) };
}

const schema = part(
  {
    name: "RailroadLoad",
    label: "Railroad (Cooper E80)",
    help: "A track along the wall: 80 kip axles at 5 ft, spread over the ties.",
    starter: { setback: 20 },
    summary: ["at {setback}"],
  },
  {
    kind: z.literal("RAILROAD"),
    ...identity,
    setback: amount("length", {
      label: "Setback",
      help: "From the wall's face to the centre of the track.",
      range: RANGES.setback,
    }),
    tieLength: amount("length", {
      label: "Tie length",
      help: "The width over which the load is spread.",
      range: [1, 50],
      usual: [6, 14],
      default: TIE_LENGTH,
    }).optional(),
    impact,
  },
);

export const railroad = loadKind(schema, {
  traffic: "NONE",
  needsImpact: false,
  smeared: true,
  forbidsArching: true,
  position: { setback: ["setback"], station: [] },
  magnitude: "impact",
  caption: () => "Cooper E80",
  footprints({ setback, tieLength }, units) {
    const { tie, pressure } = track(tieLength, units);
    return [{ shape: "strip", pressure, from: setback - tie / 2, to: setback + tie / 2, halvable: false }];
  },
  errors({ setback, tieLength }, units) {
    const reach = track(tieLength, units).tie / 2;
    if (setback >= reach) return [];
    const message = `is centred ${formatInput(setback, "length", units)} from the wall, so its ties overhang the cut. The setback must be at least ${formatInput(reach, "length", units)}.`;
    return [{ path: "setback", message }];
  },
  steps({ tieLength }, units) {
    const { axle, spacing, tie, pressure } = track(tieLength, units);
    return [
      step(units, {
        title: "pressure under the ties",
        symbol: "q",
        formula: tex`\frac{P_{\text{axle}}}{s\,L_{\text{tie}}}`,
        substituted: tex`\frac{${axle}}{${spacing} \times ${tie}}`,
        value: pressure,
        quantity: "pressure",
        source: SOURCES.railroad,
      }),
    ];
  },
});
