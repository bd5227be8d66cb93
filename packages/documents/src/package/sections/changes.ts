import { convertResults, formatUtilization, type Results } from "@shorebook/calc";
import { formatResult } from "@shorebook/calc/internal";
import { type CheckState, compareDesigns, governingFigures } from "@shorebook/changes";
import { envelopeChangeDiagram } from "@shorebook/drawing";
import type { DesignRecord } from "../../downloads/request.ts";
import { editionOf } from "../../wording/record.ts";
import { statusText, verdictText } from "../parts/verdicts.ts";
import {
  type Block,
  chapter,
  facts,
  figure,
  FULL_WIDTH,
  list,
  paragraph,
  section,
  table,
  type Text,
  whenAny,
  words,
} from "../typeset/blocks.ts";

function stateText(state: CheckState | null): Text {
  if (!state) return "None";
  const { text, tone } = statusText(state.status);
  return {
    text: state.utilization === null ? text : `${text}, ${formatUtilization(state.utilization)}`,
    tone,
  };
}

function curveOf(name: string, { envelope }: Results): { name: string; points: [number, number][] } {
  return { name, points: envelope.points.map(({ total, depth }) => [total, depth]) };
}

export function changes(record: DesignRecord): Block[] {
  const { previous, revision, results } = record;
  if (!previous)
    return revision?.number === 1 ? [chapter("Changes"), paragraph("This is the first revision.")] : [];
  const { engine, inputs, checks, figures } = compareDesigns(previous, record);
  const [then, now] = [`Revision ${previous.number}`, editionOf(record)];
  const curves = {
    before: curveOf(then, convertResults(previous.results, results.units)),
    after: curveOf(now, results),
  };
  return [
    chapter(`Changes since revision ${previous.number}`, true),
    section("Inputs"),
    inputs.length > 0 ? list(inputs.map(({ text }) => text)) : paragraph("No input has changed."),
    ...(engine.before === engine.after
      ? []
      : [
          paragraph(
            `The engine went from version ${engine.before} to ${engine.after}, which may itself change the results.`,
          ),
        ]),
    section("Results"),
    facts([
      [then, verdictText(previous.results)],
      [now, verdictText(results)],
    ]),
    ...whenAny(
      checks,
      table(checks, [
        words("Check", 3, ({ title }) => title),
        words(then, 1, ({ before }) => stateText(before)),
        words(now, 1, ({ after }) => stateText(after)),
      ]),
    ),
    ...whenAny(
      figures,
      table(governingFigures(figures), [
        words("Result", 1, ({ title }) => title),
        { heading: then, numeric: true, cell: ({ before }) => formatResult(before) || "None" },
        { heading: now, numeric: true, cell: ({ after }) => formatResult(after) || "None" },
        { heading: "Unit", cell: ({ unit }) => unit },
      ]),
    ),
    ...whenAny(
      results.cases,
      figure(
        "The envelope before and after.",
        envelopeChangeDiagram(curves, results.units, { width: FULL_WIDTH, height: 260 }),
      ),
    ),
  ];
}
