import { isQuantity, type Quantity } from "../units/units.ts";
import type { WallBasis } from "./basis.ts";
import type { NumberResult } from "./field.ts";

/** What a number measures in these results. `owner` is the object that holds it, which only a check's numbers need. */
export function quantityOf(
  { label, quantity }: NumberResult,
  { wall }: { wall: { basis: WallBasis } | null },
  owner?: Record<string, unknown>,
): Quantity {
  if (typeof quantity === "object") {
    if (wall) return quantity[wall.basis];
  } else if (quantity !== "stated") return quantity;
  else if (isQuantity(owner?.quantity)) return owner.quantity;
  throw new Error(`These results do not say what "${label}" measures.`);
}
