import { FOOT, POUND, powersOf, type Quantity } from "./units.ts";

/** One meaning of a unit as it was typed. */
export interface UnitReading {
  /** In kilonewtons and metres. */
  size: number;
  /** What sets it apart from the unit's other meanings. Empty where it has no other. */
  label: string;
}

const KILOGRAM = 9.80665e-3; // kN, under standard gravity

function named(entries: [names: string, size: number][]): Map<string, number> {
  return new Map(entries.flatMap(([names, size]) => names.split(" ").map((name) => [name, size])));
}

const LENGTHS = named([
  ["ft feet foot ' lf", FOOT],
  ['in inch inches "', FOOT / 12],
  ["yd yard yards", 3 * FOOT],
  ["m metre metres meter meters", 1],
  ["cm", 0.01],
  ["mm", 0.001],
]);

const FORCES = named([
  ["lb lbs lbf pound pounds #", POUND],
  ["k kip kips", 1000 * POUND],
  ["shortton", 2000 * POUND],
  ["n", 0.001],
  ["kn", 1],
  ["mn", 1000],
  ["kg kgf", KILOGRAM],
  ["tonne tonnes", 1000 * KILOGRAM],
]);

const SHORTHAND = new Map(
  Object.entries({
    psf: "lb/ft2",
    ksf: "kip/ft2",
    tsf: "shortton/ft2",
    psi: "lb/in2",
    ksi: "kip/in2",
    pcf: "lb/ft3",
    kcf: "kip/ft3",
    plf: "lb/ft",
    klf: "kip/ft",
    pa: "n/m2",
    kpa: "kn/m2",
    mpa: "n/mm2",
    gpa: "kn/mm2",
    sf: "ft2",
    cf: "ft3",
  }),
);

const PLAIN: Partial<Record<Quantity, Map<string, number>>> = {
  angle: named([["° o deg degree degrees", 1]]),
  ratio: named([
    ["- x ×", 1],
    ["%", 0.01],
  ]),
};

const TON = /\b(tons?|t)\b/g;

function sizeOf(unit: string, quantity: Quantity): number | undefined {
  const [first = "", ...divisors] = unit.replace(/[a-z]+/g, (word) => SHORTHAND.get(word) ?? word).split("/");
  // A section's in³/ft has the dimensions of in², but is no area.
  if (quantity.endsWith("PerLength") && divisors.length === 0) return undefined;
  let [size, force, length] = [1, 0, 0];
  for (const [index, product] of [first, ...divisors].entries()) {
    for (const factor of product.trim().split(/[\s·⋅*.-]+/)) {
      const [, name = "", digit] = /^(\D+)([234])?$/.exec(factor) ?? [];
      const power = Number(digit ?? 1) * (index === 0 ? 1 : -1);
      const base = LENGTHS.get(name) ?? FORCES.get(name);
      if (base === undefined) return undefined;
      size *= base ** power;
      if (LENGTHS.has(name)) length += power;
      else force += power;
    }
  }
  const powers = powersOf(quantity);
  return force === powers[0] && length === powers[1] ? size : undefined;
}

/** What a unit such as `kip/ft`, `kN/m³` or `lbs per sq. ft.` may mean. Empty where it is not one of `quantity`. */
export function readUnit(text: string, quantity: Quantity): UnitReading[] {
  const unit = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\^|\.(?=[\s/]|$)/g, "")
    .replace(/\s+per\s+/g, "/")
    .replace(/\b(?:sq|square)\s*([a-z]+)/g, "$12")
    .replace(/\b(?:cu|cubic)\s+([a-z]+)/g, "$13")
    .replace(/[\s·⋅.]+([cm]?m|ft)[-−]([23])$/, "/$1$2")
    // The densities of laboratory reports, where Mg is a megagram.
    .replace(/^(?:mg ?\/ ?m3|g ?\/ ?(?:cm3|cc|ml))$/, "tonne/m3")
    .trim();
  const plain = PLAIN[quantity];
  const meanings: [unit: string, label: string][] =
    unit.search(TON) < 0
      ? [[unit, ""]]
      : [
          [unit.replace(TON, "shortton"), "short tons of 2,000 lb"],
          [unit.replace(TON, "tonne"), "tonnes of 1,000 kg"],
        ];
  // Nobody counts short tons to the metre, or tonnes to the foot.
  const likely = meanings.filter(
    ([meaning]) => !/shortton.*\/\s*[cm]?m|tonne.*\/\s*(ft|in|yd)/.test(meaning) || meanings.length === 1,
  );
  return likely.flatMap(([meaning, label]) => {
    const size = plain ? plain.get(meaning) : sizeOf(meaning, quantity);
    return size === undefined ? [] : [{ size, label: likely.length > 1 ? label : "" }];
  });
}

export function isUnitOf(text: string, quantity: Quantity): boolean {
  return readUnit(text, quantity).length > 0;
}
