import type { Analysis } from "../analysis.ts";
import { analysePipe } from "./check-pipe.ts";
import { pipeDefaults } from "./defaults.ts";
import { pipeErrors } from "./errors.ts";
import { type PipeDesign, pipeInputs } from "./inputs.ts";
import { pipeNotChecked } from "./not-checked.ts";
import { pipeChecks } from "./pipe-checks.ts";
import { pipeResults } from "./results.ts";

/** The load on each buried pipe, against its strength. */
export const pipeAnalysis: Analysis<PipeDesign, typeof pipeInputs, typeof pipeResults> = {
  inputs: pipeInputs,
  results: pipeResults,
  defaults: pipeDefaults,
  errors: pipeErrors,
  feelsLoads: ({ pipes = [] }) => pipes.some(({ setback }) => setback !== undefined),
  analyse(design) {
    const pipes = (design.pipes ?? []).map((pipe, index) => analysePipe(design, pipe, index));
    return {
      results: { pipes: pipes.map(({ results }) => results) },
      checks: pipes.flatMap(({ checks }) => checks),
      warnings: pipes.flatMap(({ warnings }) => warnings),
      notChecked: pipeNotChecked(design),
    };
  },
  checks: (design) => (design.pipes ?? []).flatMap((pipe) => pipeChecks(design, pipe)),
};
