import { greatest } from "../../../numerics/polyline.ts";
import { type Placement, siteSurcharge } from "../../../surcharge/site-surcharge.ts";
import { variesAlongWall } from "../../../surcharge/station-scan.ts";
import { type Beam, beamOf, type Extreme, greatestMoment, greatestShear, shearAt } from "../beam/beam.ts";
import { type Deflection, deflectionOf } from "../beam/deflection.ts";
import { type Band, groundBands } from "../loading/ground-bands.ts";
import type { WallModel } from "../model/model.ts";
import { type Ground, groundOf } from "../loading/net-load.ts";
import { between, type Piece } from "../beam/piece.ts";
import {
  hingeReactions,
  proppedReactions,
  tributaryReactions,
  upperReactions,
} from "../methods/reactions.ts";
import { constructionStages, finalStage, type Stage } from "../model/stages.ts";
import { solveAlongWall } from "../search/station-search.ts";
import { stationsToAnalyse } from "../search/stations.ts";
import { surchargeFitter } from "../loading/surcharge-pieces.ts";
import { embedmentOf, isToe, loadDownTo, type NoToe, type Toe, toesOf } from "../solution/toe.ts";
import { withoutToeRelief } from "../methods/toe-relief.ts";
import { type TributaryMoments, tributaryMoments } from "../methods/tributary-moments.ts";

/** What the wall carries, with the full passive pressure. */
export interface Forces {
  beam: Beam;
  moment: Extreme;
  shear: Extreme;
  deflection: Deflection | undefined;
  tributary?: TributaryMoments;
}

/** One load case, at one station and one stage. */
export interface Solution {
  stage: Stage;
  caseId: string;
  caseName: string;
  /** Null where all are alike. */
  station: number | null;
  surcharge: Piece[];
  /** Whether a load was stopped at the cut, because below it the load would have held the toe. */
  reliefIgnored?: boolean;
  /** With the safety factor: every toe that the wall must reach, and the deepest of them or why there is none. */
  toes: Toe[];
  required: Toe | NoToe;
  /** With the full passive pressure. */
  working: Toe | NoToe;
  /** From the top down. It stops short where a load depends on a toe that there is not. */
  supportLoads: number[];
  forces: Forces | undefined;
}

export interface SolvedStage {
  stage: Stage;
  bands: Band[];
  factored: Ground;
  solutions: Solution[];
}

type Carried = Pick<Solution, "supportLoads" | "forces">;

/** The method needs no toe for its support loads and moments, so it gives them even where the ground does not hold. */
function carriedByTributary({ stiffness }: WallModel, stage: Stage, toe: Toe | NoToe): Carried {
  const exposed = between(toe.free, 0, stage.cutDepth);
  const reactions = tributaryReactions(stage, toe.free);
  const beam = beamOf(isToe(toe) ? loadDownTo(toe) : exposed, reactions);
  const tributary = tributaryMoments(stage, toe.free);
  const depths = reactions.map(({ depth }) => depth);
  const deflection =
    stiffness === undefined
      ? undefined
      : deflectionOf(beamOf(exposed, proppedReactions(stage, toe.free)), depths, stiffness);
  return {
    supportLoads: reactions.map(({ force }) => force),
    forces: { beam, moment: tributary.greatest, shear: greatestShear(beam), deflection, tributary },
  };
}

function carriedByStatics({ stiffness }: WallModel, stage: Stage, toe: Toe | NoToe): Carried {
  if (!isToe(toe))
    return { supportLoads: upperReactions(stage, toe.free).map(({ force }) => force), forces: undefined };
  const reactions = hingeReactions(stage, toe.free, shearAt(toe.free, toe.depth));
  const beam = beamOf(loadDownTo(toe), reactions);
  const depths = reactions.map(({ depth }) => depth);
  const deflection = stiffness === undefined ? undefined : deflectionOf(beam, depths, stiffness);
  return {
    supportLoads: reactions.map(({ force }) => force),
    forces: { beam, moment: greatestMoment(beam), shear: greatestShear(beam), deflection },
  };
}

export function solveStage(model: WallModel, stage: Stage): SolvedStage {
  const site = siteSurcharge(model.design, stage.cutDepth, model.closeLoads);
  const stations = stationsToAnalyse(site, stage);
  const surchargeOf = surchargeFitter(site, model.column, stage.reach);
  const bands = groundBands(model, stage);
  const full = groundOf(bands, stage.cutDepth, 1);
  const factored = model.safetyFactor === 1 ? full : groundOf(bands, stage.cutDepth, model.safetyFactor);

  function solveUnder({ loadCase, station }: Placement, surcharge: Piece[]): Solution {
    const unfactored = toesOf(stage, full, surcharge);
    const [working] = unfactored;
    const toes = factored === full ? unfactored : toesOf(stage, factored, surcharge);
    return {
      stage,
      caseId: loadCase.id,
      caseName: loadCase.name,
      station: variesAlongWall(loadCase) ? station : null,
      surcharge,
      toes: toes.filter(isToe),
      required: isToe(working) ? (greatest([...toes, working], embedmentOf) ?? working) : working,
      working,
      ...(stage.method === "TRIBUTARY" ? carriedByTributary : carriedByStatics)(model, stage, working),
    };
  }

  function solve(placement: Placement): Solution {
    const whole = solveUnder(placement, surchargeOf(placement));
    const unhelpful = withoutToeRelief(stage, whole.required, placement, surchargeOf);
    const unhelped = unhelpful && solveUnder(placement, unhelpful);
    return unhelped && embedmentOf(unhelped.required) > embedmentOf(whole.required)
      ? { ...unhelped, reliefIgnored: true }
      : whole;
  }

  const solutions = site.cases.flatMap((loadCase) => {
    const solveAt = (station: number): Solution => solve({ loadCase, station });
    const scan = stations.get(loadCase.id);
    return scan ? solveAlongWall(model, stage, scan, solveAt) : solveAt(loadCase.station ?? 0);
  });
  return { stage, bands, factored, solutions };
}

export interface SolvedWall {
  model: WallModel;
  final: SolvedStage;
  construction: SolvedStage[];
  /** Of every stage, the final one first, so that it wins a tie. */
  solutions: Solution[];
}

function wallOf(model: WallModel, final: SolvedStage, construction: SolvedStage[]): SolvedWall {
  const solutions = [final, ...construction].flatMap((stage) => stage.solutions);
  return { model, final, construction, solutions };
}

export function solveWall(model: WallModel): SolvedWall {
  const construction = constructionStages(model).map((stage) => solveStage(model, stage));
  return wallOf(model, solveStage(model, finalStage(model)), construction);
}

/** The final stage alone, then with each other stage in turn. A design at its limits has no room for two whole walls. */
export function* solveByStage(model: WallModel): Generator<SolvedWall> {
  const final = solveStage(model, finalStage(model));
  yield wallOf(model, final, []);
  for (const stage of constructionStages(model)) yield wallOf(model, final, [solveStage(model, stage)]);
}
