import { interpolate, type Vertex } from "../../numerics/polyline.ts";
import { SOURCES } from "../../results/sources.ts";
import { type Source, type StepDraft, tex } from "../../results/step.ts";
import { convert, type UnitSystem } from "../../units/units.ts";
import { outsideDiameterOf } from "./dimensions.ts";
import type { Bedding, Pipe } from "./inputs.ts";

export interface BeddingFactor {
  value: number;
  steps(): StepDraft[];
}

/** What a bedding factor depends on, beyond the pipe itself. */
export interface BeddingLoading {
  earthLoad: number;
  surcharge: number;
  transitionWidth: number | undefined;
}

type BeddingClass = Extract<Bedding, `CLASS_${string}`>;
type BeddingType = Exclude<Bedding, BeddingClass>;

/** The factor in a trench, and Spangler's N for an embankment. */
const CLASSES: Record<BeddingClass, { trench: number; n: number }> = {
  CLASS_A: { trench: 2.8, n: 0.505 },
  CLASS_B: { trench: 1.9, n: 0.707 },
  CLASS_C: { trench: 1.5, n: 0.84 },
  CLASS_D: { trench: 1.1, n: 1.31 },
};

/** Spangler's x, by projection ratio. */
const CRADLED_X: Vertex[] = [
  [0, 0.15],
  [0.3, 0.743],
  [0.5, 0.856],
  [0.7, 0.811],
  [0.9, 0.678],
  [1, 0.638],
];
const BEDDED_X: Vertex[] = [
  [0, 0],
  [0.3, 0.217],
  [0.5, 0.423],
  [0.7, 0.594],
  [0.9, 0.655],
  [1, 0.638],
];

/** The inside diameters, in inches, at which the standard installations' embankment factors are tabulated. */
export const TYPE_DIAMETERS = [12, 24, 36, 72, 144] as const;

const TYPES: Record<BeddingType, { narrowTrench: number; embankment: number[] }> = {
  TYPE_1: { narrowTrench: 2.3, embankment: [4.4, 4.2, 4, 3.8, 3.6] },
  TYPE_2: { narrowTrench: 1.9, embankment: [3.2, 3, 2.9, 2.8, 2.8] },
  TYPE_3: { narrowTrench: 1.7, embankment: [2.5, 2.4, 2.3, 2.2, 2.2] },
  TYPE_4: { narrowTrench: 1.5, embankment: [1.7, 1.7, 1.7, 1.7, 1.7] },
};

const FACTOR = { symbol: "B_f", quantity: "ratio" } as const;

export function isStandardType(bedding: Bedding | undefined): bedding is BeddingType {
  return bedding !== undefined && bedding in TYPES;
}

function stated(title: string, value: number, source: Source): BeddingFactor {
  const formula = source === SOURCES.given ? tex`\text{given}` : tex`\text{from the table}`;
  return { value, steps: () => [{ ...FACTOR, title, formula, substituted: tex`${value}`, value, source }] };
}

/** Spangler's factor, which credits the fill's pressure on the sides of the projecting pipe. */
function projectingFactor(
  pipe: Pipe,
  units: UnitSystem,
  bedding: BeddingClass,
  p: number,
  loading: BeddingLoading,
): BeddingFactor {
  const diameter = outsideDiameterOf(pipe, units);
  const h = (pipe.cover + loading.surcharge / pipe.unitWeight) / diameter;
  const coefficient = loading.earthLoad / (pipe.unitWeight * diameter ** 2);
  const lateral = coefficient > 0 ? Math.min(((0.33 * p) / coefficient) * (h + p / 2), 0.33) : 0;
  const { n } = CLASSES[bedding];
  const x = interpolate(bedding === "CLASS_A" ? CRADLED_X : BEDDED_X, p);
  const value = 1.431 / (n - x * lateral);
  const source = SOURCES.embankmentBedding;
  const steps = (): StepDraft[] => [
    {
      title: "Lateral load as a share of the vertical, with Cc = We/(w·Bc²)",
      symbol: "q_l",
      formula: tex`\min\left(\frac{0.33\,p}{C_c}\left(\frac{H}{B_c} + \frac{p}{2}\right),\ 0.33\right)`,
      substituted:
        coefficient > 0
          ? tex`\min\left(\frac{0.33 \times ${p}}{${coefficient}}\left(${h} + \frac{${p}}{2}\right),\ 0.33\right)`
          : "0",
      value: lateral,
      quantity: "ratio",
      source,
    },
    {
      ...FACTOR,
      title: "Bedding factor in an embankment",
      formula: tex`\frac{1.431}{N - x\,q_l}`,
      substituted: tex`\frac{1.431}{${n} - ${x} \times ${lateral}}`,
      value,
      source,
    },
  ];
  return { value, steps };
}

/** The tabulated factor in an embankment. In a trench it rises to that, linearly with width, at the transition. */
function standardFactor(
  pipe: Pipe,
  units: UnitSystem,
  bedding: BeddingType,
  { transitionWidth = Infinity }: BeddingLoading,
): BeddingFactor {
  const { narrowTrench, embankment } = TYPES[bedding];
  const table = TYPE_DIAMETERS.map((diameter, index): Vertex => [diameter, embankment[index] ?? 0]);
  const full = interpolate(table, convert(pipe.insideDiameter, "smallLength", units, "US"));
  const inEmbankment = stated(
    "Bedding factor of the standard installation in an embankment",
    full,
    SOURCES.typeBedding,
  );
  if (pipe.installation.kind === "EMBANKMENT" || pipe.installation.width >= transitionWidth)
    return inEmbankment;
  if (transitionWidth === Infinity)
    return stated(
      "Least bedding factor of the standard installation in a trench",
      narrowTrench,
      SOURCES.variableBedding,
    );
  const [{ width }, diameter] = [pipe.installation, outsideDiameterOf(pipe, units)];
  const value = narrowTrench + ((full - narrowTrench) * (width - diameter)) / (transitionWidth - diameter);
  const steps = (): StepDraft[] => [
    ...inEmbankment.steps().map((draft) => ({ ...draft, symbol: "B_{fe}" })),
    {
      ...FACTOR,
      title: "Variable trench bedding factor",
      formula: tex`B_{fo} + (B_{fe} - B_{fo})\,\frac{B - B_c}{B_t - B_c}`,
      substituted: tex`${narrowTrench} + (${full} - ${narrowTrench}) \times \frac{${width} - ${diameter}}{${transitionWidth} - ${diameter}}`,
      value,
      source: SOURCES.variableBedding,
    },
  ];
  return { value, steps };
}

/** Undefined for a pipe with neither a bedding nor a factor. */
export function beddingFactorOf(
  pipe: Pipe,
  units: UnitSystem,
  loading: BeddingLoading,
): BeddingFactor | undefined {
  const { bedding, beddingFactor, installation } = pipe;
  if (beddingFactor !== undefined) return stated("Bedding factor", beddingFactor, SOURCES.given);
  if (bedding === undefined) return undefined;
  if (isStandardType(bedding)) return standardFactor(pipe, units, bedding, loading);
  if (installation.kind === "EMBANKMENT")
    return projectingFactor(pipe, units, bedding, installation.projectionRatio, loading);
  return stated(
    "Bedding factor in a trench",
    CLASSES[bedding].trench,
    bedding === "CLASS_A" ? SOURCES.cradleBedding : SOURCES.trenchBedding,
  );
}
