import type { Design, Results, Support, WallStage } from "@shorebook/calc";

/** The wall and its supports, as they stand at the stage that is drawn. Embedments are below that stage's floor. */
export interface Shoring {
  embedment: number | undefined;
  needed: number | undefined;
  supports: Support[];
}

/** The finished wall needs the length of its worst stage. */
export function finishedShoring(
  { excavation, wall, supports = [] }: Design,
  results: Results | undefined,
): Shoring {
  const length = results?.wall?.requiredLength;
  const needed =
    excavation && typeof length === "number" ? Math.max(0, length - excavation.depth) : undefined;
  return { embedment: wall?.embedment, needed, supports };
}

/** The whole wall is in before the dig starts, and the supports follow it down. */
export function shoringAt({ excavation, wall, supports = [] }: Design, stage: WallStage): Shoring {
  const undug = (excavation?.depth ?? 0) - stage.cutDepth;
  return {
    embedment: wall?.embedment === undefined ? undefined : wall.embedment + undug,
    needed: stage.requiredEmbedment ?? undefined,
    supports: supports.filter(({ id }) => stage.supports.some((inPlace) => inPlace.id === id)),
  };
}
