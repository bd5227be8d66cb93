import type { Design } from "../design/design.ts";
import { DesignError } from "../fields/design-error.ts";
import { depthErrors } from "../analyses/pressure/depth-errors.ts";
import { notChecked } from "../analyses/pressure/not-checked.ts";
import { parseDesign, type Refusal } from "../design/parse-design.ts";
import { designWarnings } from "../analyses/pressure/warnings.ts";
import { analysePipe } from "../analyses/pipe/check-pipe.ts";
import { wallPressures } from "../analyses/pressure/wall-pressures.ts";
import { ENGINE_VERSION, type Results } from "../results/results.ts";
import { analyseWall } from "../analyses/wall/index.ts";

export interface CalculateOptions {
  /** One point for each, in order. By default, enough to draw the diagrams. */
  depths?: readonly number[] | undefined;
}

export type Calculation = { ok: true; design: Design; results: Results } | Refusal;

function resultsOf(design: Design, depths: readonly number[] | undefined): Results {
  const pipes = (design.pipes ?? []).map((pipe, index) => analysePipe(design, pipe, index));
  const { wall, checks, warnings } = analyseWall(design);
  return {
    units: design.units,
    engine: ENGINE_VERSION,
    ...wallPressures(design, depths),
    pipes: pipes.map(({ results }) => results),
    wall,
    checks: [...pipes.flatMap((pipe) => pipe.checks), ...checks],
    warnings: [...designWarnings(design), ...pipes.flatMap((pipe) => pipe.warnings), ...warnings],
    notChecked: [...(wall?.notChecked ?? []), ...notChecked(design)],
  };
}

/** The results of a design file, or the errors for which it is refused. */
export function tryCalculate(document: unknown, { depths }: CalculateOptions = {}): Calculation {
  const parsed = parseDesign(document);
  if (!parsed.ok) return parsed;
  const { design } = parsed;
  const errors = depthErrors(depths ?? [], design.excavation?.depth, design.units);
  return errors.length > 0 ? { ok: false, errors } : { ok: true, design, results: resultsOf(design, depths) };
}

/** @throws {DesignError} where the design, or a depth, is refused. */
export function calculate(document: unknown, options?: CalculateOptions): Results {
  const calculation = tryCalculate(document, options);
  if (!calculation.ok) throw new DesignError(calculation.errors);
  return calculation.results;
}
