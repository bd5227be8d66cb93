import { type Design, type Quantity, type Results, unitLabel } from "@shorebook/calc";
import {
  type Calculated,
  figureOf,
  formatResult,
  referentName,
  type ScalarField,
} from "@shorebook/calc/internal";
import type { ColumnOf } from "../typeset/blocks.ts";

/** A design with its results, and the wording that every section shares. */
export interface Subject extends Calculated {
  /** One of an object's results, with its unit. Empty for none. */
  text<Key extends string>(field: ScalarField<Key>, owner: Record<NoInfer<Key>, unknown>): string;
  /** A column of numbers, with its unit in the heading. */
  numbers<Item>(heading: string, quantity: Quantity, value: (item: Item) => number | null): ColumnOf<Item>;
  caseName(id: string | null): string;
  /** "L3", as on the drawings. */
  loadNumber(id: string): string;
}

export function subjectOf(design: Design, results: Results): Subject {
  const calculated = { design, results };
  const loadNumbers = new Map(design.loads?.map(({ id }, index) => [id, `L${index + 1}`]));
  return {
    ...calculated,
    text: (field, owner) => figureOf(field, calculated).textIn(owner),
    numbers: (heading, quantity, value) => {
      const unit = unitLabel(quantity, results.units);
      return {
        heading: unit === "" ? heading : `${heading}\n(${unit})`,
        numeric: true,
        cell: (item) => formatResult(value(item)),
      };
    },
    caseName: (id) => (id === null ? "" : referentName(calculated, "case", id)),
    loadNumber: (id) => loadNumbers.get(id) ?? id,
  };
}
