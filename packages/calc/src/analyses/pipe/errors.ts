import type { FieldError } from "../../fields/design-error.ts";
import { nameOf } from "../../fields/names.ts";
import { formatInput, formatQuantity } from "../../units/format.ts";
import { outsideDiameterOf } from "./dimensions.ts";
import type { PipeDesign } from "./inputs.ts";

/** Where a pipe's inputs contradict each other. */
export function* pipeErrors({ pipes = [], units }: PipeDesign): Generator<FieldError> {
  for (const [index, pipe] of pipes.entries()) {
    const { height = 0, loadedFrom = 0 } = pipe.newFill ?? {};
    if (loadedFrom > height) {
      const message = `The loads are kept off ${nameOf(pipe)} until ${formatInput(loadedFrom, "length", units)} of new fill is placed, but it gets only ${formatInput(height, "length", units)}. Lower the one, or raise the other.`;
      yield { path: `pipes.${index}.newFill.loadedFrom`, message };
    }
    const diameter = outsideDiameterOf(pipe, units);
    if (pipe.installation.kind !== "TRENCH" || pipe.installation.width >= diameter * (1 - 1e-9)) continue;
    const message = `${nameOf(pipe)} is ${formatQuantity(diameter, "length", units)} across the outside, but its trench is ${formatInput(pipe.installation.width, "length", units)} wide. The trench must be at least as wide as the pipe.`;
    yield { path: `pipes.${index}.installation.width`, message };
  }
}
