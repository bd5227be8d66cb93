import { type Design, nameOf } from "../../design/design.ts";
import { greatest } from "../../numerics/polyline.ts";
import type { Check } from "../../results/results.ts";
import { slopeCoefficient } from "../../soil/coefficients.ts";
import { closeLoads } from "../../surcharge/close-loads.ts";
import { formatUtilization } from "../../units/format.ts";
import { type WallModel, wallModel } from "../model.ts";
import { solveByStage, type SolvedWall } from "../solve.ts";

/** An input that a method may understate, with a reading of it that does not. */
interface Doubt {
  /** Completes "It would fail with …". */
  reading: string;
  remedy: string;
  reread(design: Design): Design;
}

function closeLoadDoubt({ design }: WallModel): Doubt | undefined {
  const names = closeLoads(design).map(nameOf);
  if (names.length === 0) return undefined;
  return {
    reading: `${names.slice(0, 3).join(", ")}${names.length > 3 ? " and others" : ""} taken by the elastic solution, since the fitted formula understates a load so near the wall`,
    remedy: "Enter such a load as a pad or a strip of its real size, or move it back.",
    reread: (same) => same,
  };
}

function diagramDoubt({ column: { soil }, supports }: WallModel): Doubt | undefined {
  const withDiagram = (diagram: "PECK" | "TRIANGULAR") => (design: Design) => ({
    ...design,
    soil: { ...soil, diagram },
  });
  if (soil.diagram === undefined && supports.length > 1) {
    return {
      reading: "Peck's envelope, which is the usual one for several levels of supports",
      remedy: "Choose the pressure diagram.",
      reread: withDiagram("PECK"),
    };
  }
  if (soil.diagram !== "PECK" || supports.length > 0) return undefined;
  return {
    reading: "the triangular diagram, since Peck's is not for cantilevers",
    remedy: "Choose the triangular diagram.",
    reread: withDiagram("TRIANGULAR"),
  };
}

function slopeDoubt({ column: { soil } }: WallModel): Doubt | undefined {
  if (!((soil.backslope ?? 0) > 0) || soil.state === "AT_REST") return undefined;
  const layers = soil.layers.map((layer) => {
    const ka = slopeCoefficient(layer, soil).value;
    return layer.ka !== undefined && layer.ka < ka ? { ...layer, ka } : layer;
  });
  if (layers.every((layer, index) => layer === soil.layers[index])) return undefined;
  return {
    reading: "the theory's Ka under the backslope, which is more than the Ka given",
    remedy: "If the given Ka allows for the slope, remove the backslope; if not, remove the Ka.",
    reread: (design) => ({ ...design, soil: { ...soil, ...design.soil, layers } }),
  };
}

/**
 * Where an input may be understated, the wall is solved again with the cautious reading, and a check passes only if
 * it passes both ways. This gives the reason against a check's pass. It solves when first asked, and once.
 */
export function secondOpinion(
  model: WallModel,
  checksOn: (solved: SolvedWall) => Check[],
): (made: Check) => string | undefined {
  const doubts = [closeLoadDoubt, diagramDoubt, slopeDoubt].flatMap((find) => find(model) ?? []);
  const cautious =
    doubts.length > 0 && wallModel(doubts.reduce((design, { reread }) => reread(design), model.design));
  let failures: Check[] | undefined;
  return ({ id }) => {
    if (!cautious) return undefined;
    failures ??= Array.from(solveByStage({ ...cautious, closeLoads: "ELASTIC" }), (solved) =>
      checksOn(solved).filter(({ status }) => status === "FAIL"),
    ).flat();
    const own = failures.filter((check) => check.id === id);
    const second = greatest(own, ({ utilization }) => utilization ?? Infinity);
    if (!second) return undefined;
    const by = second.utilization === null ? "" : `, at ${formatUtilization(second.utilization)},`;
    const readings = doubts.map(({ reading }) => reading).join("; and with ");
    return [`It would fail${by} with ${readings}.`, ...doubts.map(({ remedy }) => remedy)].join(" ");
  };
}
