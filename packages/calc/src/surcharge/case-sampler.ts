import type { Placement } from "./site-surcharge.ts";
import { pressureOf, type WallLoad } from "./wall-load.ts";

/** One load at one station, and its pressure at the depth last sampled. */
interface Slot {
  load: WallLoad;
  station: number;
  pressure: number;
}

/** One load's pressure in a case, with its factor applied. */
interface Item {
  id: string;
  pressure: number;
}

/** A slot with a factor. Cases that hold a load alike share its share, and so the objects in their results. */
interface Share {
  id: string;
  slot: Slot;
  factor: number;
  latest: Item;
}

/** Several placed cases at once. A load that they share is evaluated once at each depth and station. */
export interface CaseSampler {
  /** The sum of each placement's loads, before the minimum. */
  sums(depth: number): number[];
  /** The same, with each load's pressure. */
  itemised(depth: number): { sum: number; loads: Item[] }[];
}

function remembered<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

export function caseSampler(placements: readonly Placement[]): CaseSampler {
  const [knownSlots, knownShares] = [new Map<string, Slot>(), new Map<string, Share>()];
  const sharesByCase = placements.map(({ loadCase, station }) =>
    loadCase.members.map(({ effect: load, factor }) => {
      const { id } = load.load;
      const key = `${load.marks.length > 0 ? station : ""} ${id}`;
      const slot = remembered(knownSlots, key, () => ({ load, station, pressure: 0 }));
      return remembered(knownShares, `${factor} ${key}`, () => ({
        id,
        slot,
        factor,
        latest: { id, pressure: 0 },
      }));
    }),
  );
  const [slots, shares] = [[...knownSlots.values()], [...knownShares.values()]];

  function evaluate(depth: number): void {
    for (const slot of slots) slot.pressure = pressureOf(slot.load, depth, slot.station);
  }

  function total(held: Share[]): number {
    let sum = 0;
    for (const { slot, factor } of held) sum += factor * slot.pressure;
    return sum;
  }

  return {
    sums(depth) {
      evaluate(depth);
      return sharesByCase.map(total);
    },
    itemised(depth) {
      evaluate(depth);
      for (const share of shares)
        share.latest = { id: share.id, pressure: share.factor * share.slot.pressure };
      return sharesByCase.map((held) => ({ sum: total(held), loads: held.map(({ latest }) => latest) }));
    },
  };
}
