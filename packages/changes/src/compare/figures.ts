import {
  type Design,
  nameOf,
  type Quantity,
  type Results,
  type StageExtreme,
  supportExtreme,
  wallExtremes,
} from "@shorebook/calc";

/** A design with the results that were stored for it, perhaps by an older engine. */
export interface Snapshot {
  document: Design;
  results: Results;
}

export interface Figure {
  id: string;
  title: string;
  quantity: Quantity;
  value: number | null;
}

function greatest(values: number[]): number | null {
  return values.length === 0 ? null : values.reduce((a, b) => Math.max(a, b));
}

export function thrustFigure({ cases }: Results): Figure {
  const value = greatest(cases.map(({ thrust }) => thrust));
  return { id: "thrust", title: "Greatest thrust", quantity: "forcePerLength", value };
}

/** Before the id of a final stage's figure, it names the worst of all stages. */
const WORST = "worst:";

function wallFigures({ document, results: { wall } }: Snapshot, staged: boolean): Figure[] {
  if (!wall) return [];
  const perPile = wall.basis === "PER_PILE";
  const [force, moment] = perPile
    ? (["force", "moment"] as const)
    : (["forcePerLength", "momentPerLength"] as const);
  const supportName = (id: string): string =>
    nameOf(document.supports?.find((item) => item.id === id) ?? { id });
  const extremes = wallExtremes(wall);
  const rows: [id: string, title: string, Quantity, final: number | null, worst: StageExtreme][] = [
    ["wall:embedment", "Required embedment", "length", wall.requiredEmbedment, extremes.embedment],
    ["wall:moment", "Greatest moment", moment, wall.maxMoment, extremes.moment],
    ["wall:shear", "Greatest shear", force, wall.maxShear, extremes.shear],
    ["wall:deflection", "Greatest deflection", "smallLength", wall.maxDeflection, extremes.deflection],
    ...wall.supports.map(({ id, horizontalLoad }): (typeof rows)[number] => [
      `support:${id}`,
      `${supportName(id)}: horizontal load`,
      force,
      horizontalLoad,
      supportExtreme(wall, id),
    ]),
  ];
  return rows.flatMap(([id, title, quantity, final, worst]) =>
    staged
      ? [
          { id: WORST + id, title: `${title}, worst stage`, quantity, value: worst.value },
          { id, title: `${title}, final stage`, quantity, value: final },
        ]
      : { id, title, quantity, value: final },
  );
}

/** Leaves out each figure of the final stage alone, where the worst of all stages is also given. */
export function governingFigures<Item extends { id: string }>(figures: readonly Item[]): Item[] {
  const ids = new Set(figures.map(({ id }) => id));
  return figures.filter(({ id }) => !ids.has(WORST + id));
}

/** The headline numbers of a design. With `staged`, a wall's are given for both its worst and its final stage. */
export function figuresOf(snapshot: Snapshot, staged: boolean): Figure[] {
  const { cases, envelope, pipes } = snapshot.results;
  const peak = greatest(envelope.points.map(({ total }) => total));
  const perLength = (id: string, title: string, value: number): Figure => ({
    id,
    title,
    quantity: "forcePerLength",
    value,
  });
  return [
    thrustFigure(snapshot.results),
    { id: "peak", title: "Greatest pressure", quantity: "pressure", value: peak },
    ...(cases.length > 1
      ? cases.map(({ id, name, thrust }) => perLength(`case:${id}`, `${name}: thrust`, thrust))
      : []),
    ...wallFigures(snapshot, staged),
    ...pipes.map(({ id, name, totalLoad }) => perLength(`pipe:${id}`, `${name}: total load`, totalLoad)),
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
