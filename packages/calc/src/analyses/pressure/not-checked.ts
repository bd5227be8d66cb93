import { type Design, nameOf } from "../../design/design.ts";

/** What the pressures and the pipe checks leave to the engineer. The wall has a list of its own. */
export function notChecked({ excavation, soil, wall, loads = [], pipes = [] }: Design): string[] {
  const unplaced = pipes
    .filter(({ setback, clearOfLoads }) => setback === undefined && !clearOfLoads)
    .map(nameOf);
  const items: [applies: unknown, text: string][] = [
    [
      excavation && !soil,
      "Soil and water pressure: the design has no soil, so the envelope holds surcharges alone.",
    ],
    [
      excavation && !wall,
      "The wall, its supports and the global stability of the cut: the design has no wall.",
    ],
    [
      soil?.backslope && loads.length > 0,
      "The slope's effect on surface loads, which are taken on level ground at the top of the wall.",
    ],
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
  ];
  return items.filter(([applies]) => applies).map(([, text]) => text);
}
