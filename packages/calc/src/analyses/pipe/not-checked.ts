import { nameOf } from "../../fields/names.ts";
import { applicable } from "../analysis.ts";
import type { PipeDesign } from "./inputs.ts";

/** What the pipe checks leave to the engineer. */
export function pipeNotChecked({ excavation, loads = [], pipes = [] }: PipeDesign): string[] {
  const unplaced = pipes
    .filter(({ setback, clearOfLoads }) => setback === undefined && !clearOfLoads)
    .map(nameOf);
  return applicable([
    [
      excavation && pipes.some(({ newFill, surfacePressure }) => newFill?.height || surfacePressure),
      "A pipe's new fill and surface pressure act on that pipe alone. If they reach the wall, enter them as loads instead.",
    ],
    [
      loads.length > 0 && unplaced.length > 0,
      `The design's loads on ${unplaced.join(", ")}. Give a pipe a setback for it to feel them.`,
    ],
    [
      loads.length > 0 && pipes.some(({ setback }) => setback !== undefined),
      "A highway rating of the pipes. Their surface load is an elastic check of the site's loads, not AASHTO's HL-93.",
    ],
    [
      pipes.length > 0,
      "The pipes' joints, flotation and bending along their length, and ground movement from the excavation.",
    ],
  ]);
}
