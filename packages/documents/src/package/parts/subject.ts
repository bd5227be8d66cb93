import {
  type Design,
  formatNumber,
  formatQuantity,
  formatUtilization,
  nameOf,
  type Quantity,
  type Results,
  unitLabel,
} from "@shorebook/calc";
import type { ColumnOf } from "../typeset/blocks.ts";

/** A design with its results, and the wording that every section shares. */
export interface Subject {
  design: Design;
  results: Results;
  /** A result with its unit. Empty for none. */
  amount(value: number | null, quantity: Quantity): string;
  /** A column of results, with its unit in the heading. */
  numbers<Item>(heading: string, quantity: Quantity, value: (item: Item) => number | null): ColumnOf<Item>;
  caseName(id: string | null): string;
  /** "L3", as on the drawings. */
  loadNumber(id: string): string;
}

/** Rounding error, such as the moment at a free end, is shown as the zero that it is. */
export function figureOf(value: number | null, digits?: number): string {
  return value === null ? "" : formatNumber(Math.abs(value) < 5e-7 ? 0 : value, digits);
}

export function utilizationOf(value: number | null): string {
  return value === null ? "" : formatUtilization(value);
}

export function subjectOf(design: Design, results: Results): Subject {
  const { units } = results;
  const loadNumbers = new Map(design.loads?.map(({ id }, index) => [id, `L${index + 1}`]));
  const cases = [...results.cases, ...(design.loadCases ?? [{ id: "all", name: "All loads" }])];
  return {
    design,
    results,
    amount: (value, quantity) => (value === null ? "" : formatQuantity(value, quantity, units)),
    numbers: (heading, quantity, value) => {
      const unit = unitLabel(quantity, units);
      return {
        heading: unit === "" ? heading : `${heading}\n(${unit})`,
        numeric: true,
        cell: (item) => figureOf(value(item)),
      };
    },
    caseName: (id) => (id === null ? "" : nameOf(cases.find((loadCase) => loadCase.id === id) ?? { id })),
    loadNumber: (id) => loadNumbers.get(id) ?? id,
  };
}
