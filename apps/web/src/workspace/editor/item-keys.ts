import { idOf } from "@shorebook/calc/internal";
import { positionIn } from "./paths.ts";

/**
 * Gives React's keys for one list as it changes. An item without an id keeps its key when it moves, so that the
 * field being typed in goes with it, and does not turn to the item that has taken its place.
 */
export function itemKeys(): (items: unknown[]) => string[] {
  let last: { items: unknown[]; keys: string[] } = { items: [], keys: [] };
  let made = 0;
  return (items) => {
    if (items === last.items) return last.keys;
    const followed = new Map(
      last.keys.flatMap((key, index) =>
        idOf(last.items[index]) === undefined ? [[positionIn(items, last.items, index), key] as const] : [],
      ),
    );
    const keys = items.map((item, index) => {
      const id = idOf(item);
      return followed.get(index) ?? (id === undefined ? String(made++) : `#${id}`);
    });
    last = { items, keys };
    return keys;
  };
}
