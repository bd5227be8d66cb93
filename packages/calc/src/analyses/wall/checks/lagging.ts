import type { WallDesign } from "../model/inputs.ts";
import { bearingDepthOf, type Load } from "../../../loads/load.ts";
import { greatest } from "../../../numerics/polyline.ts";
import type { Check } from "../../../results/results.ts";
import { type StepDraft, tex } from "../../../results/step.ts";
import { formatQuantity } from "../../../units/format.ts";
import { fromCoherent, toCoherent } from "../../../units/units.ts";
import { caseInWords } from "../solution/governing.ts";
import { groundLoad, netLoad } from "../loading/net-load.ts";
import { loadAt, peakLoad } from "../beam/piece.ts";
import type { Solution, SolvedWall } from "../solve/solve.ts";
import { WALL_SOURCES } from "../model/sources.ts";
import { wallCheck } from "./wall-check.ts";

/** The share of the soil's pressure that arching leaves on the lagging. */
const ARCHING_SHARE = 0.6;

/** A railroad or a footing, beside which Caltrans allows no reduction for arching. */
export function loadAgainstArching({ loads = [] }: WallDesign): Load | undefined {
  return loads.find((load) => load.kind === "RAILROAD" || bearingDepthOf(load) > 0);
}

/** The greatest pressure on the boards at any stage. Water and surcharges act in full. */
function worstPressure(
  { model, final, construction }: SolvedWall,
  share: number,
): { solution: Solution; step: StepDraft } | undefined {
  const peaks = [final, ...construction].flatMap(({ stage, bands, solutions }) =>
    bands
      .filter(({ top }) => top < stage.cutDepth)
      .flatMap((band) => {
        const ground = groundLoad(band, 1, [
          [share, band.active],
          [1, band.water],
        ]);
        return solutions.map((solution) => ({
          solution,
          band,
          ...peakLoad(netLoad([ground], solution.surcharge)),
        }));
      }),
  );
  const peak = greatest(peaks, ({ value }) => Math.abs(value));
  if (!peak) return undefined;
  const { solution, band, depth, value } = peak;
  const [soil, water] = [loadAt(band.active, depth), loadAt(band.water, depth)];
  const step: StepDraft = {
    title: `Greatest pressure on the lagging, at ${formatQuantity(depth, "length", model.units)}, under ${caseInWords(solution, model.units)}`,
    symbol: "p",
    formula: tex`${share}\,\sigma_{\text{soil}} + u + \sigma_{\text{surcharge}}`,
    substituted: tex`${share} \times ${soil} + ${water} + ${value - share * soil - water}`,
    value,
    quantity: "pressure",
    source: WALL_SOURCES.lagging,
  };
  return { solution, step };
}

/** Boards that span simply between the piles. Shear is checked where an allowable stress is given for it. */
export function laggingChecks(solved: SolvedWall): Check[] {
  const { model } = solved;
  const { wall, units, design } = model;
  if (wall.kind !== "SOLDIER_PILE") return [];
  const { lagging } = wall;
  const bending = {
    key: "lagging",
    title: "Lagging: bending",
    quantity: "timberStress",
    missing: "Give the lagging's thickness and allowable stress.",
  } as const;
  const arches = lagging?.arching !== false && loadAgainstArching(design) === undefined;
  const worst = lagging && worstPressure(solved, arches ? ARCHING_SHARE : 1);
  if (!lagging || !worst) return [wallCheck(model, { ...bending, demand: null, capacity: null })];

  const [pressure, span] = [Math.abs(worst.step.value), lagging.span ?? wall.spacing];
  const thickness = toCoherent(lagging.thickness, "smallLength", units);
  const factor = toCoherent(1, "timberStress", units);
  const stressCheck = (
    name: { key: string; title: string },
    capacity: number,
    stress: number,
    working: Pick<StepDraft, "title" | "symbol" | "formula" | "substituted">,
  ): Check => {
    const demand = fromCoherent(stress, "timberStress", units);
    const steps: StepDraft[] = [
      worst.step,
      { ...working, value: demand, quantity: "timberStress", source: WALL_SOURCES.lagging },
    ];
    return wallCheck(model, { ...bending, ...name, demand, capacity, solution: worst.solution, steps });
  };
  const checks = [
    stressCheck(bending, lagging.allowableBending, (0.75 * pressure * span ** 2) / thickness ** 2, {
      title: "Bending stress in a simply supported board, where k converts the units",
      symbol: "f_b",
      formula: tex`\frac{p\,L^2/8}{k\,t^2/6}`,
      substituted: tex`\frac{${pressure} \times ${span}^2/8}{${factor} \times ${thickness}^2/6}`,
    }),
  ];
  if (lagging.allowableShear === undefined) return checks;
  return [
    ...checks,
    stressCheck(
      { key: "lagging-shear", title: "Lagging: shear" },
      lagging.allowableShear,
      (0.75 * pressure * span) / thickness,
      {
        title: "Shear stress in a rectangular board, where k converts the units",
        symbol: "f_v",
        formula: tex`\frac{1.5\,p\,L/2}{k\,t}`,
        substituted: tex`\frac{1.5 \times ${pressure} \times ${span}/2}{${factor} \times ${thickness}}`,
      },
    ),
  ];
}
