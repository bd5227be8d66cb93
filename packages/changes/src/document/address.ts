import { idOf } from "@shorebook/calc/internal";
import { itemsOf, member } from "./json.ts";

/** The step of an address that leads to the item with this id. */
export function stepTo(id: string): string {
  return `#${id.replace(/[%.]/g, (mark) => (mark === "." ? "%2E" : "%25"))}`;
}

/** The id that a step leads to, or undefined for a key or a position. */
export function idAt(step: string): string | undefined {
  return step.startsWith("#") ? decodeURIComponent(step.slice(1)) : undefined;
}

/** What one step of a path or an address leads to. */
export function stepInto(value: unknown, step: string): unknown {
  if (!Array.isArray(value)) return member(value, step);
  const id = idAt(step);
  return id === undefined ? itemsOf(value)[Number(step)] : itemsOf(value).find((item) => idOf(item) === id);
}

/**
 * A path that means the same in someone else's copy of the design, where the items may stand in other places:
 * `loads.0.from` becomes `loads.#road.from`. An item without an id keeps its position.
 */
export function addressOf(document: unknown, path: string): string {
  let parent = document;
  const steps = path.split(".").map((step) => {
    const value = stepInto(parent, step);
    const id = Array.isArray(parent) ? idOf(value) : undefined;
    parent = value;
    return id === undefined ? step : stepTo(id);
  });
  return steps.join(".");
}
