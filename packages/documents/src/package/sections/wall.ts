import { nameOf, type WallDiagram, type WallResults, type WallStage } from "@shorebook/calc";
import { wallDiagrams } from "@shorebook/drawing";
import { METHODS, wallQuantities } from "../../wording/results.ts";
import { stepsOrLast, workedInFull } from "../parts/steps.ts";
import { figureOf, type Subject } from "../parts/subject.ts";
import { tabulated } from "../parts/table-depths.ts";
import { checkBlocks } from "../parts/verdicts.ts";
import {
  type Block,
  chapter,
  facts,
  figure,
  FULL_WIDTH,
  paragraph,
  section,
  table,
  topic,
  whenAny,
  words,
} from "../typeset/blocks.ts";

const CLOSING_STEPS = 4;
/** A peak that prints the same as the greatest. */
const SAME_PEAK = 0.9999;

function diagramBlocks(subject: Subject, wall: WallResults, stage: WallStage, diagram: WallDiagram): Block[] {
  const { results, amount, numbers, caseName } = subject;
  const { force, moment } = wallQuantities(wall);
  const station = diagram.station === null ? "" : ` at station ${amount(diagram.station, "length")}`;
  // A case's worst results can lie at different stations, and its diagram shows one.
  const greatest = { moment: stage.maxMoment, shear: stage.maxShear, deflection: stage.maxDeflection };
  const governs = (["moment", "shear", "deflection"] as const).filter(
    (result) =>
      stage.governing[result] === diagram.caseId &&
      diagram.points.some((point) => Math.abs(point[result] ?? 0) >= SAME_PEAK * (greatest[result] ?? 0)),
  );
  const role =
    governs.length > 0 ? `, which governs the ${new Intl.ListFormat("en-GB").format(governs)}` : "";
  const keyDepths = [
    stage.cutDepth,
    stage.maxMomentDepth,
    stage.maxShearDepth,
    stage.maxDeflectionDepth,
  ].filter((depth) => depth !== null);
  const caption = `${stage.title}, in the case ${caseName(diagram.caseId)}${station}${role}.`;
  return [
    figure(
      caption,
      ...wallDiagrams(stage, diagram, wall.basis, results.units, { width: FULL_WIDTH, height: 270 }),
    ),
    table(tabulated(diagram.points, keyDepths), [
      numbers("Depth", "length", ({ depth }) => depth),
      numbers("Net pressure", "pressure", ({ netPressure }) => netPressure),
      numbers("Shear", force, ({ shear }) => shear),
      numbers("Moment", moment, (point) => point.moment),
      numbers("Deflection", "smallLength", ({ deflection }) => deflection),
    ]),
  ];
}

function stageBlocks(subject: Subject, wall: WallResults, stage: WallStage, inFull: boolean): Block[] {
  const { design, amount, numbers, caseName } = subject;
  const { force, moment } = wallQuantities(wall);
  const at = (value: string, depth: number | null, caseId: string | null): string =>
    value &&
    `${value}${depth === null ? "" : ` at a depth of ${amount(depth, "length")}`} (${caseName(caseId)})`;
  return [
    section(stage.title),
    facts([
      ["Method", `${METHODS[stage.method]}, with the cut at ${amount(stage.cutDepth, "length")}`],
      ["No equilibrium", stage.noEquilibrium && { text: stage.noEquilibrium, tone: "fail" }],
      ["Required embedment", at(amount(stage.requiredEmbedment, "length"), null, stage.governing.embedment)],
      ["Greatest moment", at(amount(stage.maxMoment, moment), stage.maxMomentDepth, stage.governing.moment)],
      ["Greatest shear", at(amount(stage.maxShear, force), stage.maxShearDepth, stage.governing.shear)],
      [
        "Greatest deflection",
        at(amount(stage.maxDeflection, "smallLength"), stage.maxDeflectionDepth, stage.governing.deflection),
      ],
      ["Fixity for deflection", stage.maxDeflection !== null && stage.fixity],
    ]),
    ...whenAny(
      stage.supports,
      table(stage.supports, [
        words("Support", 1, ({ id }) =>
          nameOf(design.supports?.find((support) => support.id === id) ?? { id }),
        ),
        numbers("Depth", "length", ({ depth }) => depth),
        numbers("Per pile", "force", ({ horizontalLoad }) =>
          wall.basis === "PER_PILE" ? horizontalLoad : null,
        ),
        numbers("On the wale", "forcePerLength", ({ loadPerLength }) => loadPerLength),
        numbers("Per support", "force", ({ anchorLoad }) => anchorLoad),
        numbers("Along it", "force", ({ inclinedLoad }) => inclinedLoad),
        numbers("Vertical", "force", ({ verticalLoad }) => verticalLoad),
        words("Case", 1, ({ caseId }) => caseName(caseId)),
      ]),
    ),
    ...whenAny(
      stage.cases.slice(1),
      table(stage.cases, [
        words("Case", 1, ({ id }) => caseName(id)),
        {
          ...numbers("Embedment", "length", () => null),
          cell: ({ requiredEmbedment }) => figureOf(requiredEmbedment) || "No equilibrium",
        },
        numbers("Moment", moment, ({ maxMoment }) => maxMoment),
        numbers("Shear", force, ({ maxShear }) => maxShear),
        numbers("Deflection", "smallLength", ({ maxDeflection }) => maxDeflection),
      ]),
    ),
    ...stage.diagrams.flatMap((diagram) => diagramBlocks(subject, wall, stage, diagram)),
    ...whenAny(stage.steps, topic("Working"), ...stepsOrLast(stage.steps, inFull, CLOSING_STEPS)),
  ];
}

export function wall(subject: Subject): Block[] {
  const { results, numbers } = subject;
  const { wall, checks } = results;
  if (!wall) return [];
  const { force, moment, basis } = wallQuantities(wall);
  const stages = [...wall.stages, wall];
  const inFull = workedInFull(
    stages.toSorted(
      (a, b) => Number(b === wall) - Number(a === wall) || (b.maxMoment ?? 0) - (a.maxMoment ?? 0),
    ),
  );
  return [
    chapter("Wall", true),
    section("Stages"),
    paragraph(
      `Forces and moments are ${basis}. Net pressure, shear and deflection are positive towards the excavation, and a moment is positive with the retained face in tension. A stage's embedment is below its own cut, and has the safety factor on the passive pressure; the diagrams have the full passive pressure.${wall.basis === "PER_PILE" ? " Net pressure is the load on one pile over the pile spacing." : ""} Every load case is analysed at every stage, and the checks use the worst.`,
    ),
    table(stages, [
      words("Stage", 2, ({ title }) => title),
      words("Method", 1, ({ method, noEquilibrium }) =>
        noEquilibrium ? { text: "No equilibrium", tone: "fail" } : METHODS[method],
      ),
      numbers("Cut", "length", ({ cutDepth }) => cutDepth),
      numbers("Embedment", "length", ({ requiredEmbedment }) => requiredEmbedment),
      numbers("Moment", moment, ({ maxMoment }) => maxMoment),
      numbers("Shear", force, ({ maxShear }) => maxShear),
      numbers("Deflection", "smallLength", ({ maxDeflection }) => maxDeflection),
    ]),
    ...stages.flatMap((stage) => stageBlocks(subject, wall, stage, inFull.has(stage))),
    section("Checks"),
    ...checks.filter((check) => check.subject !== "PIPE").flatMap((check) => checkBlocks(subject, check)),
  ];
}
