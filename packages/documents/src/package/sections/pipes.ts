import type { PipeResults } from "@shorebook/calc";
import { checksOfPipe, PIPE } from "@shorebook/calc/internal";
import { fillDiagram, pipeDrawing } from "@shorebook/drawing";
import { columnsOf, factsFor, listBlocks } from "../parts/described.ts";
import { stepsOrLast, workedInFull } from "../parts/steps.ts";
import type { Subject } from "../parts/subject.ts";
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
  const { design, results, text, loadNumber } = subject;
  const {
    name,
    condition,
    coefficient,
    earthLoad,
    fluidLoad,
    surfaceLoad,
    totalLoad,
    requiredDLoad,
    utilization,
    lowestClass,
    caseId,
    station,
    loadIds,
    before,
    steps,
    ...rest
  } = PIPE.fields;
  const pipe = design.pipes?.find(({ id }) => id === result.id);
  const checks = checksOfPipe(results, result.id);
  // The pipe's own working ends in the check of its finished state. Any other check has a working of its own.
  const finished = checks.find(({ id }) => id === `pipe:${result.id}`);
  const others = checks.filter((check) => check !== finished);
  const unmade = finished?.status === "NOT_CHECKED";
  const working = result.steps.filter((step) => !(unmade && step.result === "utilization"));
  const compared = { earthLoad, fluidLoad, surfaceLoad, totalLoad, requiredDLoad, utilization };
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
    `${text(caseId, result)}, at station ${text(station, result)}: ${result.loadIds.map(loadNumber).join(", ") || "no load reaches it"}`;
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
      ...columnsOf(
        subject,
        { ...compared, ...before.fields },
        {
          utilization: (_, usual) => (unmade ? statusText("NOT_CHECKED") : usual),
        },
      ),
    ]),
    facts([
      [condition.label, `${text(condition, result)}, with a coefficient of ${text(coefficient, result)}`],
      ["Governing case and loads", governing],
      ...factsFor(subject, rest, result),
      [lowestClass.label, result.lowestClass ?? (result.requiredDLoad !== null && "None, up to class V")],
      ...checks.flatMap((check): Fact[] => [
        [check.title, outcomeText(check)],
        ["Reason", check.reason],
      ]),
    ]),
    ...listBlocks(subject, rest, result),
    topic(steps.label),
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
