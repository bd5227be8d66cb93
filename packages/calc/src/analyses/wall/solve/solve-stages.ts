import { greatest } from "../../../numerics/polyline.ts";
import { type Placement, type SiteSurcharge, siteSurcharge } from "../../../surcharge/site-surcharge.ts";
import { variesAlongWall } from "../../../surcharge/station-scan.ts";
import { beamOf, greatestMoment, greatestShear, shearAt } from "../beam/beam.ts";
import { deflectionOf } from "../beam/deflection.ts";
import { between, type Piece } from "../beam/piece.ts";
import { type StageGround, stageGround } from "../loading/net-load.ts";
import { surchargeFitter } from "../loading/surcharge-pieces.ts";
import {
  hingeReactions,
  proppedReactions,
  tributaryReactions,
  upperReactions,
} from "../methods/reactions.ts";
import { withoutToeRelief } from "../methods/toe-relief.ts";
import { tributaryMoments } from "../methods/tributary-moments.ts";
import type { WallModel } from "../model/model.ts";
import type { Stage } from "../model/stages.ts";
import type { Solution } from "../solution/solution.ts";
import { embedmentOf, isToe, loadDownTo, type NoToe, type Toe, toesOf } from "../solution/toe.ts";

type Carried = Pick<Solution, "supportLoads" | "forces">;

/** The method needs no toe for its support loads and moments, so it gives them even where the ground does not hold. */
function carriedByTributary(stage: Stage, toe: Toe | NoToe): Carried {
  const exposed = between(toe.free, 0, stage.cutDepth);
  const reactions = tributaryReactions(stage, toe.free);
  const beam = beamOf(isToe(toe) ? loadDownTo(toe) : exposed, reactions);
  const tributary = tributaryMoments(stage, toe.free);
  const depths = reactions.map(({ depth }) => depth);
  const deflection = deflectionOf(beamOf(exposed, proppedReactions(stage, toe.free)), depths);
  return {
    supportLoads: reactions.map(({ force }) => force),
    forces: { beam, moment: tributary.greatest, shear: greatestShear(beam), deflection, tributary },
  };
}

function carriedByStatics(stage: Stage, toe: Toe | NoToe): Carried {
  if (!isToe(toe))
    return { supportLoads: upperReactions(stage, toe.free).map(({ force }) => force), forces: undefined };
  const reactions = hingeReactions(stage, toe.free, shearAt(toe.free, toe.depth));
  const beam = beamOf(loadDownTo(toe), reactions);
  const depths = reactions.map(({ depth }) => depth);
  const deflection = deflectionOf(beam, depths);
  return {
    supportLoads: reactions.map(({ force }) => force),
    forces: { beam, moment: greatestMoment(beam), shear: greatestShear(beam), deflection },
  };
}

/** All of a stage that is the same for every load case and station. */
export interface StageSetup {
  stage: Stage;
  ground: StageGround;
  /** The loads, as they press on a wall that retains this stage's cut. */
  site: SiteSurcharge;
  surchargeOf: (placement: Placement) => Piece[];
}

export function setUpStage(model: WallModel, stage: Stage): StageSetup {
  const site = siteSurcharge(model.design, model.column, stage.cutDepth, model.closeLoads);
  const surchargeOf = surchargeFitter(site, model.column, stage.reach);
  return { stage, ground: stageGround(model, stage), site, surchargeOf };
}

function solveUnder(
  { stage, ground }: StageSetup,
  { loadCase, station }: Placement,
  surcharge: Piece[],
): Solution {
  const { full, factored } = ground;
  const unfactored = toesOf(stage, full, surcharge);
  const [working] = unfactored;
  const toes = factored === full ? unfactored : toesOf(stage, factored, surcharge);
  return {
    stage,
    ground,
    caseId: loadCase.id,
    caseName: loadCase.name,
    station: variesAlongWall(loadCase) ? station : null,
    surcharge,
    toes: toes.filter(isToe),
    required: isToe(working) ? (greatest([...toes, working], embedmentOf) ?? working) : working,
    working,
    ...(stage.method === "TRIBUTARY" ? carriedByTributary : carriedByStatics)(stage, working),
  };
}

function solveOne(setup: StageSetup, placement: Placement): Solution {
  const { stage, surchargeOf } = setup;
  const whole = solveUnder(setup, placement, surchargeOf(placement));
  const unhelpful = withoutToeRelief(stage, whole.required, placement, surchargeOf);
  const unhelped = unhelpful && solveUnder(setup, placement, unhelpful);
  return unhelped && embedmentOf(unhelped.required) > embedmentOf(whole.required)
    ? { ...unhelped, reliefIgnored: true }
    : whole;
}

/**
 * Digs the cut under one load case at one station: a solution for each stage, in the order given, which is from the
 * first cantilever to the final cut. No method reads an earlier stage, so any stage may also be solved alone.
 */
export function solveStages(
  setups: readonly StageSetup[],
  { loadCase: { id }, station }: Placement,
): Solution[] {
  return setups.map((setup) => {
    // A load's pressure depends on the depth of the cut, so each stage has its own copy of the case.
    const loadCase = setup.site.cases.find((own) => own.id === id);
    if (loadCase === undefined) throw new RangeError(`The design has no load case "${id}".`);
    return solveOne(setup, { loadCase, station });
  });
}
