import { type DefaultRules, NO_EFFECT } from "../../fields/default-rule.ts";
import { wallThicknessOf } from "./dimensions.ts";
import type { Pipe, PipeDesign } from "./inputs.ts";
import { settlementRatioOf } from "./settlement-ratio.ts";

function ofPipe<Value>(
  read: (pipe: Pipe, design: PipeDesign) => Value,
): (design: PipeDesign, index: number) => Value | undefined {
  return (design, index) => {
    const pipe = design.pipes?.[index];
    return pipe && read(pipe, design);
  };
}

export const pipeDefaults: DefaultRules<PipeDesign> = {
  "pipes.*.wallThickness": { value: ofPipe((pipe, { units }) => wallThicknessOf(pipe, units)) },
  "pipes.*.installation.foundation": {
    bears: ofPipe(({ installation }) => installation.settlementRatio === undefined),
  },
  "pipes.*.installation.settlementRatio": {
    value: ofPipe((pipe) =>
      settlementRatioOf({ ...pipe, installation: { ...pipe.installation, settlementRatio: undefined } }),
    ),
  },
  "pipes.*.newFill.unitWeight": { value: ofPipe(({ unitWeight }) => unitWeight) },
  "pipes.*.newFill.loadedFrom": {
    bears: ofPipe(({ setback }, { loads }) => loads?.length && setback !== undefined),
  },
  "pipes.*.surfacePressure": NO_EFFECT,
  "pipes.*.liveBeddingFactor": { bears: ofPipe(({ setback }) => setback !== undefined) },
  "pipes.*.setback": { bears: ofPipe(({ clearOfLoads }, { loads }) => loads?.length && !clearOfLoads) },
  "pipes.*.clearOfLoads": NO_EFFECT,
};
