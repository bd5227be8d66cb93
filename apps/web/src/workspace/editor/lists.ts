import {
  type Design,
  formatInput,
  formatNumber,
  formatValue,
  groupFor,
  type ListField,
  type Load,
  locate,
  type Quantity,
} from "@shorebook/calc";
import type { Selection } from "../view/view.ts";
import { idOf, valueAt } from "./paths.ts";

/** The lists whose items can be selected, by their paths. */
const LISTS: Record<string, Selection["kind"]> = {
  loads: "load",
  loadCases: "case",
  "soil.layers": "layer",
  supports: "support",
  pipes: "pipe",
};

export function selectionOf(design: Design, listPath: string, index: number): Selection | undefined {
  const kind = LISTS[listPath];
  const id = kind === "layer" ? String(index) : idOf(valueAt(design, `${listPath}.${index}`));
  return kind && id !== undefined ? { kind, id } : undefined;
}

/** The path of the item, part or field that a selection stands for. */
export function pathOf(design: Design, { kind, id }: Selection): string | undefined {
  if (kind === "wall") return "wall";
  if (kind === "water") return id === "front" ? "soil.frontWaterDepth" : "soil.waterDepth";
  if (kind === "layer") return `soil.layers.${id}`;
  const listPath = Object.keys(LISTS).find((path) => LISTS[path] === kind) ?? "";
  const items = valueAt(design, listPath);
  const index = Array.isArray(items) ? items.findIndex((item) => idOf(item) === id) : -1;
  return index < 0 ? undefined : `${listPath}.${index}`;
}

function loadFacts(load: Load, amount: (value: number, quantity: Quantity) => string): (string | false)[] {
  return [
    "pressure" in load && amount(load.pressure, "pressure"),
    "intensity" in load && amount(load.intensity, "forcePerLength"),
    "force" in load && amount(load.force, "force"),
    "height" in load && `${amount(load.height, "length")} high`,
    "from" in load && `${formatNumber(load.from)} to ${amount(load.to, "length")}`,
    "setback" in load && `at ${amount(load.setback, "length")}`,
  ];
}

function factsOf(
  design: Design,
  list: ListField,
  listPath: string,
  index: number,
): (string | false | undefined)[] {
  const amount = (value: number, quantity: Quantity): string =>
    formatInput(Number(value.toPrecision(5)), quantity, design.units);
  const words = (key: string): string | false => {
    const { field, value } = locate(design, `${listPath}.${index}.${key}`);
    return field.type === "choice" && value !== undefined && formatValue(field, value, design.units);
  };
  const [load, loadCase, layer, support, pipe] = [
    listPath === "loads" && design.loads?.[index],
    listPath === "loadCases" && design.loadCases?.[index],
    listPath === "soil.layers" && design.soil?.layers[index],
    listPath === "supports" && design.supports?.[index],
    listPath === "pipes" && design.pipes?.[index],
  ] as const;
  if (load) return [groupFor(list.item, load)?.label, ...loadFacts(load, amount)];
  if (loadCase) return [loadCase.loads.length === 1 ? "1 load" : `${loadCase.loads.length} loads`];
  if (support)
    return [
      `at ${amount(support.depth, "length")}`,
      !!support.inclination && amount(support.inclination, "angle"),
    ];
  if (pipe)
    return [
      amount(pipe.insideDiameter, "smallLength"),
      `${amount(pipe.cover, "length")} cover`,
      words("strengthClass"),
    ];
  if (!layer) return [];
  return [
    amount(layer.thickness, "length"),
    amount(layer.unitWeight, "unitWeight"),
    `φ ${amount(layer.frictionAngle, "angle")}`,
    !!layer.cohesion && `c ${amount(layer.cohesion, "pressure")}`,
  ];
}

/** An item in one line: "Strip · 1,000 psf · 30 to 60 ft". */
export function itemSummary(design: Design, list: ListField, listPath: string, index: number): string {
  return factsOf(design, list, listPath, index).filter(Boolean).join(" · ");
}
