import { SOURCES } from "../../results/sources.ts";
import { preciseTex, type StepDraft, tex } from "../../results/step.ts";
import { loadCoefficient } from "./marston.ts";
import type { Prism } from "./prism.ts";
import { settlementRatioOf } from "./settlement-ratio.ts";

export function frictionStep({ a }: Prism): StepDraft {
  const [title, sign, source] =
    a < 0
      ? ["Friction on the trench's sides, for its backfill", "-", SOURCES.trench]
      : ["Friction on the sides of the prism over the pipe", "", SOURCES.embankment];
  return {
    title,
    symbol: "a",
    formula: tex`${sign}2K\mu`,
    substituted: tex`${sign}2 \times ${Math.abs(a) / 2}`,
    value: a,
    quantity: "ratio",
    source,
  };
}

/** Spangler's equation solved for the settlement ratio, so that a checker can put x back in. */
function planeCheck({ pipe, width, a }: Prism, h: number, x: number): StepDraft {
  const { installation, cover } = pipe;
  const shared = {
    symbol: "r_{sd}",
    value: settlementRatioOf(pipe),
    quantity: "ratio",
    source: SOURCES.equalSettlement,
  } as const;
  const title = "Check of x: put back in, it gives the settlement ratio";
  if (installation.kind === "EMBANKMENT") {
    const e = Math.exp(a * x);
    return {
      ...shared,
      title,
      formula: tex`\frac{(1/a + h - x)(E - 1)/a + x^2/2 - x/a - hx}{p\,[h - (E - 1)/3a - (h - x)E/3]}`,
      substituted: preciseTex`\frac{(1/${a} + ${h - x}) \times ${(e - 1) / a} + ${x}^2/2 - ${x}/${a} - ${h} \times ${x}}{${installation.projectionRatio}\,[${h} - ${(e - 1) / a}/3 - ${h - x} \times ${e}/3]}`,
    };
  }
  const [p, friction] = [cover / width, -a];
  const e = Math.exp(a * (x - p));
  const i = (1 - e) / friction;
  return {
    ...shared,
    title,
    formula: tex`\frac{I\,(h' - x' - 1/2k) - x'\,(h' - x'/2 - 1/2k)}{\frac{2}{3}\,p'\,[I + (h' - x')E]}`,
    substituted: preciseTex`\frac{${i}\,(${h - x} - 1/${friction}) - ${x - p}\,(${h - p} - ${x - p}/2 - 1/${friction})}{\frac{2}{3} \times ${p}\,[${i} + ${h - x} \times ${e}]}`,
  };
}

export function planeSteps(prism: Prism, h: number, x: number): StepDraft[] {
  const { pipe, width, a } = prism;
  const { installation, cover } = pipe;
  const ratio = settlementRatioOf(pipe);
  const inTrench = installation.kind === "TRENCH";
  if (inTrench && h <= cover / width) return [];
  const tabulated = inTrench ? SOURCES.trenchSettlementRatio : SOURCES.embankmentSettlementRatio;
  const given = installation.settlementRatio !== undefined;
  const equation = inTrench
    ? {
        title:
          "p′ plus the x′ at which I(h′ − x′ − 1/2k) − x′(h′ − x′/2 − 1/2k) = ⅔·r·p′·(I + (h′ − x′)E), where h′ = h − p′, E = exp(−2kx′) and I = (1 − E)/2k",
        formula: tex`\min(h,\ x(k,\ h,\ p',\ r_{sd}))`,
        substituted: tex`\min(${h},\ x(${-a / 2},\ ${h},\ ${cover / width},\ ${ratio}))`,
      }
    : {
        title:
          "the x at which (1/a + h − x + r/3)(E − 1)/a + x²/2 + (r/3)(h − x)E − x/a − hx = rh, where E = exp(ax) and r is the settlement ratio times p",
        formula: tex`\min(h,\ x(a,\ h,\ r_{sd}\,p))`,
        substituted: tex`\min(${h},\ x(${a},\ ${h},\ ${ratio} \times ${installation.projectionRatio}))`,
      };
  return [
    {
      title: inTrench ? tex`Settlement ratio, for p′ = cover/B = ${cover / width}` : "Settlement ratio",
      symbol: "r_{sd}",
      formula: given ? tex`\text{given}` : tex`\text{from the table}`,
      substituted: tex`${ratio}`,
      value: ratio,
      quantity: "ratio",
      source: given ? SOURCES.given : tabulated,
    },
    {
      ...equation,
      title: `Plane of equal settlement: ${equation.title}`,
      symbol: "x",
      value: x,
      quantity: "ratio",
      source: SOURCES.equalSettlement,
    },
    ...(x > 0 && x < h && ratio !== 0 ? [planeCheck(prism, h, x)] : []),
  ];
}

export function coefficientStep({ a }: Prism, h: number, x: number): StepDraft {
  const working =
    x < h
      ? {
          title: "Load coefficient, incomplete condition",
          formula: tex`\frac{e^{ax} - 1}{a} + (h - x)\,e^{ax}`,
          substituted: tex`\frac{e^{${a} \times ${x}} - 1}{${a}} + (${h} - ${x})\,e^{${a} \times ${x}}`,
        }
      : {
          title: "Load coefficient, complete condition",
          formula: tex`\frac{e^{ah} - 1}{a}`,
          substituted: tex`\frac{e^{${a} \times ${h}} - 1}{${a}}`,
        };
  const source = a < 0 ? SOURCES.trench : SOURCES.embankment;
  return { ...working, symbol: "C", value: loadCoefficient(a, h, x), quantity: "ratio", source };
}
