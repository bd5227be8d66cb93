import type { Load, LoadOf } from "@shorebook/calc";

export type Picture =
  { of: "truck"; sideOn: boolean } | { of: "track" } | { of: "pile"; pile: LoadOf<"STOCKPILE"> };

/** What a load is drawn as, where it has a picture of its own. Any other is drawn from its footprints. */
export function pictureOf(load: Load): Picture | undefined {
  switch (load.kind) {
    case "TRUCK":
      return { of: "truck", sideOn: load.orientation === "PERPENDICULAR" };
    case "RAILROAD":
      return { of: "track" };
    case "STOCKPILE":
      return { of: "pile", pile: load };
    default:
      return undefined;
  }
}
