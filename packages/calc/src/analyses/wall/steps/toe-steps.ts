import { SOURCES } from "../../../results/sources.ts";
import { type Source, tex } from "../../../results/step.ts";
import { formatNumber } from "../../../units/format.ts";
import { loadAt } from "../beam/piece.ts";
import type { Solution } from "../solution/solution.ts";
import { WALL_SOURCES } from "../model/sources.ts";
import { baseTop, PIVOT_ALLOWANCE, type Reversal, type Toe } from "../solution/toe.ts";
import { type Force, forcesBetween, opposite, totalOf } from "./free-body.ts";
import { activeTex, passiveTex } from "./ground-steps.ts";
import { keyOf, type Worksheet } from "./worksheet.ts";

const RULES: Record<Toe["rule"], { balance: string; source: Source }> = {
  PIVOT: { balance: "the moments about the pivot balance", source: WALL_SOURCES.simplified },
  REVERSAL: { balance: "the forces and the moments balance", source: WALL_SOURCES.conventional },
  FREE_EARTH: { balance: "the moments about the lowest support balance", source: WALL_SOURCES.freeEarth },
  KICK_BACK: {
    balance: "the soil behind the toe balances the moment about the support",
    source: WALL_SOURCES.kickBack,
  },
  BASE_REACTION: { balance: "the ground carries the base reaction", source: WALL_SOURCES.baseReaction },
};

/** The two sides of the equation that the trial depth satisfies: moments or, without an arm, forces. */
function writeBalance(
  sheet: Worksheet,
  toe: Toe,
  forces: Force[],
  about: string,
  arm?: (depth: number) => number,
): void {
  const { source } = RULES[toe.rule];
  const driving = totalOf(
    forces.filter(({ passive }) => !passive),
    arm,
  );
  const resisting = totalOf(opposite(forces.filter(({ passive }) => passive)), arm);
  const { force, moment } = sheet.model.quantities;
  const [letter, lever, quantity] = arm ? ["M", tex`\,a`, moment] : ["F", "", force];
  sheet.write({
    title: `Driving ${about}`,
    symbol: `${letter}_d`,
    formula: tex`\sum P${lever}`,
    ...driving,
    quantity,
    source,
  });
  sheet.write({
    title: `Resisting ${about}${toe.reversal ? "" : ", which equals it"}`,
    symbol: `${letter}_r`,
    formula: tex`\frac{\sum P_p${lever}}{\text{FS}}`,
    substituted: tex`\frac{${resisting.substituted}}{${toe.safetyFactor}}`,
    value: resisting.value / toe.safetyFactor,
    quantity,
    source,
  });
}

function writeReversal(sheet: Worksheet, { ground }: Solution, toe: Toe, { height, load }: Reversal): void {
  const { source } = RULES.REVERSAL;
  const { depth, safetyFactor } = toe;
  const quantity = sheet.model.basis === "PER_PILE" ? "forcePerLength" : "pressure";
  const force = (load * height) / 2;
  sheet.write({
    title: "Height over which the load reverses, so that a triangle closes both sums",
    symbol: "Z",
    formula: tex`\frac{3\,(M_r - M_d)}{F_r - F_d}`,
    substituted: tex`\frac{3 \times ${(force * height) / 3}}{${force}}`,
    value: height,
    quantity: "length",
    source,
  });
  sheet.write({
    title: "Base of that triangle",
    symbol: tex`\Delta`,
    formula: tex`\frac{2\,(F_r - F_d)}{Z}`,
    substituted: tex`\frac{2 \times ${force}}{${height}}`,
    value: load,
    quantity,
    source,
  });
  const band = ground.bands.find(({ bottom }) => depth < bottom);
  if (!band) return;
  const sides = ["behind", "in front"] as const;
  const passives = sides.map((side) => passiveTex(sheet, band, side, depth)).join(" + ");
  const actives = sides.map((side) => activeTex(sheet, band, side, depth)).join(" + ");
  sheet.write({
    title: "What the soil at the tip gives, from the pressures on both sides: no less than Δ",
    symbol: tex`\Delta_{\text{soil}}`,
    formula: tex`\frac{b_p \sum \sigma_p}{\text{FS}} - b \sum \sigma_a`,
    substituted: tex`\frac{${band.passiveWidth} \times (${passives})}{${safetyFactor}} - ${band.width} \times (${actives})`,
    value:
      (band.passiveWidth * (loadAt(band.passive, depth) + loadAt(band.passiveBehind, depth))) / safetyFactor -
      band.width * (loadAt(band.active, depth) + loadAt(band.activeInFront, depth)),
    quantity,
    source,
  });
}

/** The depth found by trial, and the sums that prove it. */
export function writeToe(sheet: Worksheet, solution: Solution, toe: Toe): void {
  const { rule, depth, safetyFactor, reversal } = toe;
  if (!sheet.isNew(`toe ${rule} ${safetyFactor} ${keyOf(solution)}`)) return;
  const { stage } = sheet;
  const factor =
    safetyFactor === 1
      ? "the full passive pressure"
      : `the passive pressure divided by ${formatNumber(safetyFactor)}`;
  sheet.write({
    title: `Depth below the cut at which ${RULES[rule].balance}, with ${factor}, under ${sheet.under(solution)}`,
    symbol: "D_0",
    formula: tex`\text{by trial}`,
    substituted: tex`${depth - stage.cutDepth}`,
    value: depth - stage.cutDepth,
    quantity: "length",
    source: RULES[rule].source,
  });

  const support = stage.supports.at(-1)?.depth ?? 0;
  const from = rule === "BASE_REACTION" ? baseTop(stage) : stage.supports.length > 1 ? support : 0;
  const forces = forcesBetween(sheet, solution, from, depth, rule === "KICK_BACK");
  if (rule === "BASE_REACTION" || reversal) writeBalance(sheet, toe, forces, "force");
  if (rule === "PIVOT" || reversal)
    writeBalance(sheet, toe, forces, `moment about ${sheet.length(depth)}`, (at) => depth - at);
  if (rule === "FREE_EARTH" || rule === "KICK_BACK")
    writeBalance(
      sheet,
      toe,
      rule === "KICK_BACK" ? opposite(forces) : forces,
      `moment about ${sheet.length(support)}`,
      (at) => at - support,
    );
  if (reversal) writeReversal(sheet, solution, toe, reversal);
}

export function writeEmbedment(sheet: Worksheet, solution: Solution, toe: Toe): void {
  writeToe(sheet, solution, toe);
  const trial = toe.depth - sheet.stage.cutDepth;
  const working =
    toe.rule === "PIVOT"
      ? {
          title:
            "Required embedment. The 1.2 reaches the soil that holds the pivot, and is not a safety factor",
          formula: tex`${PIVOT_ALLOWANCE}\,D_0`,
          substituted: tex`${PIVOT_ALLOWANCE} \times ${trial}`,
          source: WALL_SOURCES.simplified,
        }
      : {
          title: "Required embedment",
          formula: "D_0",
          substituted: tex`${trial}`,
          source: RULES[toe.rule].source,
        };
  sheet.write({
    ...working,
    symbol: "D",
    value: toe.embedment,
    quantity: "length",
    result: "requiredEmbedment",
  });
}

/** The part of the conventional method's triangle that lies above a depth. */
export function reversalAbove(sheet: Worksheet, { depth: tip, reversal }: Toe, depth: number): Force[] {
  const length = reversal ? depth - (tip - reversal.height) : 0;
  if (!reversal || length <= 0) return [];
  const centre = depth - length / 3;
  const value = sheet.write({
    title: `The reversing triangle above ${sheet.length(depth)}; it acts at ${sheet.length(centre)}`,
    symbol: tex`P_\Delta`,
    formula: tex`\frac{\Delta\,h^2}{2Z}`,
    substituted: tex`\frac{${reversal.load} \times ${length}^2}{2 \times ${reversal.height}}`,
    value: (reversal.load * length ** 2) / (2 * reversal.height),
    quantity: sheet.model.quantities.force,
    source: SOURCES.statics,
  });
  return [{ value, depth: centre, passive: false }];
}
