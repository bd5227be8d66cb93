import {
  type Check,
  formatCheck,
  governingCase,
  isSafetyFactor,
  peakOf,
  type Quantity,
  type WallResults,
  wallExtremes,
} from "@shorebook/calc";
import { wallQuantities } from "../../wording/results.ts";
import type { Subject } from "../parts/subject.ts";
import { checkUtilization, governedBy, statusText, verdictText } from "../parts/verdicts.ts";
import {
  type Block,
  chapter,
  type Fact,
  facts,
  list,
  paragraph,
  section,
  table,
  whenAny,
  words,
} from "../typeset/blocks.ts";

/** Each result at the stage that governs it. */
function wallFacts({ amount, caseName }: Subject, wall: WallResults): Fact[] {
  const { force, moment, modulus, basis } = wallQuantities(wall);
  const [extremes, staged] = [wallExtremes(wall), wall.stages.length > 0];
  const worst = (label: string, result: keyof typeof extremes, quantity: Quantity): Fact => {
    const { value, stage } = extremes[result];
    const where = [caseName(stage.governing[result]), staged && stage.title].filter(Boolean).join("; ");
    return [label, value !== null && `${amount(value, quantity)} (${where})`];
  };
  return [
    ...[...wall.stages, wall].map(({ title, noEquilibrium }): Fact => [
      title,
      noEquilibrium && { text: noEquilibrium, tone: "fail" },
    ]),
    worst(staged ? "Embedment required below the final cut" : "Embedment required", "embedment", "length"),
    ["Wall length required", amount(wall.requiredLength, "length")],
    worst(`Greatest moment, ${basis}`, "moment", moment),
    worst(`Greatest shear, ${basis}`, "shear", force),
    worst("Greatest deflection", "deflection", "smallLength"),
    ["Section modulus required", amount(wall.requiredSectionModulus, modulus)],
  ];
}

function headlines(subject: Subject): Block {
  const { results, amount, caseName } = subject;
  const [peak, worst] = [peakOf(results), governingCase(results)];
  return facts([
    [
      "Greatest pressure",
      peak &&
        `${amount(peak.total, "pressure")} at a depth of ${amount(peak.depth, "length")} (${caseName(peak.caseId)})`,
    ],
    [
      "Greatest thrust",
      worst &&
        `${amount(worst.thrust, "forcePerLength")} at a depth of ${amount(worst.thrustDepth, "length")} (${caseName(worst.id)})`,
    ],
    ...(results.wall ? wallFacts(subject, results.wall) : []),
  ]);
}

function figureCell(check: Check, side: "demand" | "capacity"): string {
  const figure = formatCheck(check)[side];
  if (figure === null) return "";
  return isSafetyFactor(check) ? `${figure}\n${side === "demand" ? "required" : "found"}` : figure;
}

export function summary(subject: Subject): Block[] {
  const { checks, cases, warnings, notChecked } = subject.results;
  return [
    chapter("Summary", true),
    section("Verdict and checks"),
    paragraph(verdictText(subject.results)),
    ...whenAny(
      checks,
      table(checks, [
        words("Check", 3, ({ title }) => title),
        { heading: "Demand", numeric: true, cell: (check) => figureCell(check, "demand") },
        { heading: "Capacity", numeric: true, cell: (check) => figureCell(check, "capacity") },
        { heading: "Unit", cell: ({ unit }) => unit },
        { heading: "Utilization", numeric: true, cell: checkUtilization },
        { heading: "Result", cell: ({ status }) => statusText(status) },
        words("Case, stage or reason", 4, (check) => governedBy(check, subject)),
      ]),
    ),
    ...whenAny(
      checks.filter(isSafetyFactor),
      paragraph("A safety factor's utilization is the factor required over the factor found."),
    ),
    ...whenAny(cases, section("Main results"), headlines(subject)),
    section("Warnings"),
    warnings.length > 0 ? list(warnings.map(({ message }) => message)) : paragraph("None."),
    ...whenAny(
      notChecked,
      section("Not checked here"),
      paragraph("This calculation leaves the following to the engineer. The verdict does not cover them."),
      list(notChecked),
    ),
  ];
}
