import type { PipeResults } from "@shorebook/calc";
import { fillDiagram, pipeDrawing } from "@shorebook/drawing";
import { checksOfPipe, CONDITIONS } from "../../wording/results.ts";
import { stepsOrLast, workedInFull } from "../parts/steps.ts";
import { figureOf, type Subject, utilizationOf } from "../parts/subject.ts";
import { checkBlocks, outcomeText, statusText } from "../parts/verdicts.ts";
import {
  type Block,
  chapter,
  type Fact,
  facts,
  figure,
  FULL_WIDTH,
  section,
  table,
  topic,
  words,
} from "../typeset/blocks.ts";
import { givenInputs } from "./inputs.ts";

/** From the bedding factor to the utilization. */
const CLOSING_STEPS = 5;
const DETAIL_WIDTH = 290;

function pipeBlocks(subject: Subject, result: PipeResults, inFull: boolean): Block[] {
  const { design, results, amount, numbers, caseName, loadNumber } = subject;
  const pipe = design.pipes?.find(({ id }) => id === result.id);
  const checks = checksOfPipe(results, result.id);
  // The pipe's own working ends in the check of its finished state. Any other check has a working of its own.
  const finished = checks.find(({ id }) => id === `pipe:${result.id}`);
  const others = checks.filter((check) => check !== finished);
  const unmade = finished?.status === "NOT_CHECKED";
  const working = result.steps.filter((step) => !(unmade && step.result === "utilization"));
  const states = [
    {
      state: "Before the new fill and loads",
      ...result.before,
      fluidLoad: result.fluidLoad,
      surfaceLoad: null,
    },
    { state: "With them", ...result },
  ];
  const governing =
    result.caseId !== null &&
    `${caseName(result.caseId)}, at station ${amount(result.station, "length")}: ${result.loadIds.map(loadNumber).join(", ") || "no load reaches it"}`;
  return [
    section(result.name),
    figure(
      `${result.name}: its section, and its load under other heights of new fill.`,
      pipeDrawing(design, result.id, { width: DETAIL_WIDTH, height: 220 }),
      fillDiagram(result, pipe?.newFill?.height ?? 0, results.units, {
        width: FULL_WIDTH - DETAIL_WIDTH,
        height: 220,
      }),
    ),
    topic("Inputs"),
    facts(givenInputs("pipes", subject)(pipe)),
    topic("Results"),
    table(states, [
      words("State", 1, ({ state }) => state),
      numbers("Earth", "forcePerLength", ({ earthLoad }) => earthLoad),
      numbers("Fluid", "forcePerLength", ({ fluidLoad }) => fluidLoad),
      numbers("Surface", "forcePerLength", ({ surfaceLoad }) => surfaceLoad),
      numbers("Total", "forcePerLength", ({ totalLoad }) => totalLoad),
      numbers("Required D-load", "dLoad", ({ requiredDLoad }) => requiredDLoad),
      {
        heading: "Utilization",
        numeric: true,
        cell: ({ utilization }) => (unmade ? statusText("NOT_CHECKED") : utilizationOf(utilization)),
      },
    ]),
    facts([
      ["Condition", `${CONDITIONS[result.condition]}, with a coefficient of ${figureOf(result.coefficient)}`],
      ["Governing case and loads", governing],
      ["Transition width", amount(result.transitionWidth, "length")],
      ["Bedding factor", figureOf(result.beddingFactor)],
      ["Capacity", amount(result.capacity, "dLoad")],
      [
        "Lowest class for the loads calculated",
        result.lowestClass ?? (result.requiredDLoad !== null && "None, up to class V"),
      ],
      ...checks.flatMap((check): Fact[] => [
        [check.title, outcomeText(check)],
        ["Reason", check.reason],
      ]),
    ]),
    topic("Working"),
    ...stepsOrLast(working, inFull, CLOSING_STEPS),
    ...others.flatMap((check) => checkBlocks(subject, check)),
  ];
}

export function pipes(subject: Subject): Block[] {
  const { pipes } = subject.results;
  if (pipes.length === 0) return [];
  const inFull = workedInFull(pipes.toSorted((a, b) => (b.utilization ?? 0) - (a.utilization ?? 0)));
  return [chapter("Pipes", true), ...pipes.flatMap((pipe) => pipeBlocks(subject, pipe, inFull.has(pipe)))];
}
