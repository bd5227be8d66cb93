import type { Wall } from "../model/inputs.ts";
import { conventionalCantilever } from "./conventional-cantilever.ts";
import { freeEarthSupport } from "./free-earth-support.ts";
import { hinge } from "./hinge.ts";
import type { Method } from "./method.ts";
import { simplifiedCantilever } from "./simplified-cantilever.ts";
import { tributaryArea } from "./tributary-area.ts";

/** Of those that are for the same levels of supports, the first is the default. */
export const METHODS: readonly Method[] = [
  simplifiedCantilever,
  conventionalCantilever,
  freeEarthSupport,
  hinge,
  tributaryArea,
];

/** The method that the design asks for or, at a stage that it is not for, the default. */
export function methodFor(wall: Wall, levels: number): Method {
  const fitting = METHODS.filter(({ levels: { least, most } }) => least <= levels && levels <= most);
  const method = fitting.find(({ name }) => name === wall.method) ?? fitting[0];
  if (method === undefined) throw new RangeError(`No method is for ${levels} levels of supports.`);
  return method;
}
