export const UNIT_SYSTEMS = ["US", "SI"] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export const FOOT = 0.3048; // m, exactly
export const POUND = 4.4482216152605e-3; // kN, exactly
const INCH = 1 / 12; // ft

/**
 * A unit, with its size in the coherent units of its system: feet and pounds, or metres and kilonewtons.
 * The formulas work in those, so that their steps read in the units that the engineer typed.
 */
type Unit = readonly [label: string, size: number];

interface Dimension {
  US: Unit;
  SI: Unit;
  /** The powers of force and of length. */
  powers: readonly [force: number, length: number];
}

const QUANTITIES = {
  ratio: { US: ["", 1], SI: ["", 1], powers: [0, 0] },
  angle: { US: ["°", 1], SI: ["°", 1], powers: [0, 0] },
  length: { US: ["ft", 1], SI: ["m", 1], powers: [0, 1] },
  smallLength: { US: ["in", INCH], SI: ["mm", 1e-3], powers: [0, 1] },
  pressure: { US: ["psf", 1], SI: ["kPa", 1], powers: [1, -2] },
  unitWeight: { US: ["pcf", 1], SI: ["kN/m³", 1], powers: [1, -3] },
  force: { US: ["lb", 1], SI: ["kN", 1], powers: [1, 0] },
  forcePerLength: { US: ["lb/ft", 1], SI: ["kN/m", 1], powers: [1, -1] },
  moment: { US: ["lb·ft", 1], SI: ["kN·m", 1], powers: [1, 1] },
  momentPerLength: { US: ["lb·ft/ft", 1], SI: ["kN·m/m", 1], powers: [1, 0] },
  dLoad: { US: ["lb/ft/ft", 1], SI: ["N/m/mm", 1], powers: [1, -2] },
  steelStress: { US: ["ksi", 144_000], SI: ["MPa", 1000], powers: [1, -2] },
  timberStress: { US: ["psi", 144], SI: ["MPa", 1000], powers: [1, -2] },
  sectionArea: { US: ["in²", INCH ** 2], SI: ["cm²", 1e-4], powers: [0, 2] },
  sectionModulus: { US: ["in³", INCH ** 3], SI: ["cm³", 1e-6], powers: [0, 3] },
  inertia: { US: ["in⁴", INCH ** 4], SI: ["cm⁴", 1e-8], powers: [0, 4] },
  sectionAreaPerLength: { US: ["in²/ft", INCH ** 2], SI: ["cm²/m", 1e-4], powers: [0, 1] },
  sectionModulusPerLength: { US: ["in³/ft", INCH ** 3], SI: ["cm³/m", 1e-6], powers: [0, 2] },
  inertiaPerLength: { US: ["in⁴/ft", INCH ** 4], SI: ["cm⁴/m", 1e-8], powers: [0, 3] },
} as const satisfies Record<string, Dimension>;

/** What a number measures. It decides the unit in each system. */
export type Quantity = keyof typeof QUANTITIES;

export function isQuantity(name: unknown): name is Quantity {
  return typeof name === "string" && Object.hasOwn(QUANTITIES, name);
}

export function unitLabel(quantity: Quantity, units: UnitSystem): string {
  return QUANTITIES[quantity][units][0];
}

export function powersOf(quantity: Quantity): Dimension["powers"] {
  return QUANTITIES[quantity].powers;
}

/** Inches to feet, millimetres to metres, ksi to psf and so on. Most quantities are coherent already. */
export function toCoherent(value: number, quantity: Quantity, units: UnitSystem): number {
  return value * QUANTITIES[quantity][units][1];
}

export function fromCoherent(value: number, quantity: Quantity, units: UnitSystem): number {
  return value / QUANTITIES[quantity][units][1];
}

export function convert(value: number, quantity: Quantity, from: UnitSystem, to: UnitSystem): number {
  if (from === to) return value;
  const [force, length] = QUANTITIES[quantity].powers;
  const siPerUs = POUND ** force * FOOT ** length;
  return fromCoherent(
    toCoherent(value, quantity, from) * (to === "SI" ? siPerUs : 1 / siPerUs),
    quantity,
    to,
  );
}

/** Drops binary noise, so that 0.7 + 0.1 is the 0.8 that was meant and lands on the same side of a step. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** A constant that its source gives in US units, in the design's units. */
export function fromUS(value: number, quantity: Quantity, units: UnitSystem): number {
  return units === "US" ? value : tidy(convert(value, quantity, "US", units));
}

export function waterUnitWeight(units: UnitSystem): number {
  return fromUS(62.4, "unitWeight", units);
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function degrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

export function otherSystem(units: UnitSystem): UnitSystem {
  return units === "US" ? "SI" : "US";
}
