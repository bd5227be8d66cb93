import {
  type Quantity,
  type Results,
  type StageExtreme,
  supportExtreme,
  wallExtremes,
  type WallResults,
} from "@shorebook/calc";
import {
  blocksOf,
  type Calculated,
  CASE,
  contentsOf,
  ENVELOPE_POINT,
  inSentence,
  MAXIMA,
  type NumberResult,
  quantityOf,
  referentName,
  resultBlocks,
  type ResultFields,
  stagesOf,
  SUPPORT_LOAD,
  wholeWall,
} from "@shorebook/calc/internal";
import type { Snapshot } from "./snapshot.ts";

export interface Figure {
  id: string;
  title: string;
  quantity: Quantity;
  value: number | null;
}

function greatest(values: number[]): number | null {
  return values.length === 0 ? null : values.reduce((a, b) => Math.max(a, b));
}

export function thrustFigure(results: Results): Figure {
  const value = greatest(results.cases.map(({ thrust }) => thrust));
  return { id: "thrust", title: "Greatest thrust", quantity: quantityOf(CASE.fields.thrust, results), value };
}

function peakFigure(results: Results): Figure {
  const value = greatest(results.envelope.points.map(({ total }) => total));
  return {
    id: "peak",
    title: "Greatest pressure",
    quantity: quantityOf(ENVELOPE_POINT.fields.total, results),
    value,
  };
}

/** A figure's id is its path in the results, then the id of each item that holds it. These were released with others. */
const RELEASED_IDS: Record<string, string> = { "cases.thrust": "case", "pipes.totalLoad": "pipe" };

/** What `governedFigures` gives, at the worst stage. */
const GOVERNED = new Set(
  [...MAXIMA.map(({ field }) => field.key), "supports.horizontalLoad"].map((key) => `wall.stages.${key}`),
);

interface Place {
  keys: string[];
  ids: string[];
  names: string[];
}

/** Every main number among some fields, and in those of their lists whose items can be matched by id. */
function mainFigures(
  calculated: Calculated,
  fields: ResultFields,
  values: object,
  { keys, ids, names }: Place,
): Figure[] {
  const { figures, lists } = contentsOf(fields, calculated, "main");
  return [
    ...figures.flatMap(({ key, label, quantity, valueIn }) => {
      const [path, value] = [[...keys, key].join("."), valueIn(values)];
      if (quantity === null || typeof value === "string" || GOVERNED.has(path)) return [];
      const title = names.length > 0 ? `${names.join(", ")}: ${inSentence(label)}` : label;
      return { id: [RELEASED_IDS[path] ?? path, ...ids].join(":"), title, quantity, value };
    }),
    ...lists
      .filter(({ item }) => item.idKey !== undefined)
      .flatMap(({ key, item, rowsIn }) =>
        rowsIn(values).flatMap((row) =>
          mainFigures(calculated, item.fields, row.values, {
            keys: [...keys, key],
            ids: ids.concat(row.id ?? []),
            names: [...names, row.name],
          }),
        ),
      ),
  ];
}

/** Before the id of a final stage's figure, it names the worst of all stages. */
const WORST = "worst:";

function governedFigures(calculated: Calculated, wall: WallResults, staged: boolean): Figure[] {
  const figures = (
    id: string,
    title: string,
    field: NumberResult,
    final: number | null,
    worst: StageExtreme,
  ): Figure[] => {
    const quantity = quantityOf(field, calculated.results);
    return staged
      ? [
          { id: WORST + id, title: `${title}, worst stage`, quantity, value: worst.value },
          { id, title: `${title}, final stage`, quantity, value: final },
        ]
      : [{ id, title, quantity, value: final }];
  };
  const extremes = wallExtremes(wall);
  const load = SUPPORT_LOAD.fields.horizontalLoad;
  return [
    ...MAXIMA.flatMap(({ name, field }) =>
      figures(`wall:${name}`, field.label, field, wall[field.key], extremes[name]),
    ),
    ...wall.supports.flatMap(({ id, horizontalLoad }) => {
      const title = `${referentName(calculated, "support", id)}: ${inSentence(load.label)}`;
      return figures(`support:${id}`, title, load, horizontalLoad, supportExtreme(wall, id));
    }),
  ];
}

function wallFigures(calculated: Calculated, wall: WallResults, staged: boolean): Figure[] {
  const fields = { ...wholeWall, stages: resultBlocks.wall.fields.stages };
  return [
    ...governedFigures(calculated, wall, staged),
    ...mainFigures(
      calculated,
      fields,
      { ...wall, stages: stagesOf(wall) },
      { keys: ["wall"], ids: [], names: [] },
    ),
  ];
}

/** Leaves out each figure of the final stage alone, where the worst of all stages is also given. */
export function governingFigures<Item extends { id: string }>(figures: readonly Item[]): Item[] {
  const ids = new Set(figures.map(({ id }) => id));
  return figures.filter(({ id }) => !ids.has(WORST + id));
}

/** The headline numbers of a design. With `staged`, a wall's are given for both its worst and its final stage. */
export function figuresOf({ document, results }: Snapshot, staged: boolean): Figure[] {
  const calculated = { design: document, results };
  const { cases, wall, ...others } = resultBlocks;
  const figuresIn = (blocks: ResultFields): Figure[] =>
    blocksOf(blocks, results, "main").flatMap(({ key, label, fields, values }) => {
      const place = values === results ? { keys: [], names: [] } : { keys: [key], names: [label] };
      return mainFigures(calculated, fields, values, { ...place, ids: [] });
    });
  // The thrust of an only case is the greatest.
  const repeated = results.cases.length === 1 && `case:${results.cases[0]?.id}`;
  return [
    thrustFigure(results),
    peakFigure(results),
    ...figuresIn({ cases }).filter(({ id }) => id !== repeated),
    ...(results.wall ? wallFigures(calculated, results.wall, staged) : []),
    ...figuresIn(others),
  ];
}

/** Joins two lists by id, in the later one's order, with what only the earlier has at the end. */
export function pairUp<Item>(
  earlier: Item[],
  later: Item[],
  idOf: (item: Item) => string,
): { latest: Item; before: Item | undefined; after: Item | undefined }[] {
  const unpaired = new Map(earlier.map((item) => [idOf(item), item]));
  const pairs = later.map((after) => {
    const before = unpaired.get(idOf(after));
    unpaired.delete(idOf(after));
    return { latest: after, before, after };
  });
  return [
    ...pairs,
    ...[...unpaired.values()].map((before) => ({ latest: before, before, after: undefined })),
  ];
}
