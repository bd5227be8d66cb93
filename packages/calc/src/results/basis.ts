import type { Quantity } from "../units/units.ts";

/** What a wall's forces, moments and section properties are counted for: one soldier pile, or a unit length of wall. */
export type WallBasis = "PER_PILE" | "PER_LENGTH";

export type BasisQuantities = Record<"force" | "moment" | "modulus" | "inertia" | "area", Quantity>;

export const BASIS_QUANTITIES: Record<WallBasis, BasisQuantities> = {
  PER_PILE: {
    force: "force",
    moment: "moment",
    modulus: "sectionModulus",
    inertia: "inertia",
    area: "sectionArea",
  },
  PER_LENGTH: {
    force: "forcePerLength",
    moment: "momentPerLength",
    modulus: "sectionModulusPerLength",
    inertia: "inertiaPerLength",
    area: "sectionAreaPerLength",
  },
};
