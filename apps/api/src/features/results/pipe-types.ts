import type { FillPoint, PipeBefore, PipeCondition, PipeResults } from "@shorebook/calc";
import {
  amount,
  defineEnum,
  defineRecord,
  listOf,
  many,
  one,
  optional,
  text,
} from "../../toolkit/graphql/record.ts";
import { StrengthClassEnum } from "../inputs/input-types.ts";
import { StepType } from "./step-type.ts";

const PipeConditionEnum = defineEnum<PipeCondition>(
  "PipeCondition",
  "How the earth load on a pipe was found.",
  {
    COMPLETE: "Shear acts between the soil prisms all the way to the surface.",
    INCOMPLETE: "Shear acts only up to a plane of equal settlement.",
    NO_SETTLEMENT: "The new load is carried down with no differential settlement.",
    STANDARD_INSTALLATION: "The prism load times the arching factor of a standard installation.",
  },
);

const condition = one(PipeConditionEnum, "How the earth load was found.");
const earthLoad = amount("forcePerLength", "The load from the soil, the new fill and the surface pressure.");
const totalLoad = amount("forcePerLength", "The earth, fluid and surface loads together.");
const requiredDLoad = optional(
  amount("dLoad", "The strength that the load calls for. Null without a bedding."),
);
const utilization = optional(
  amount("ratio", "Required over given D-load. Null where the pipe is not checked."),
);

const PipeBeforeType = defineRecord<PipeBefore>(
  "PipeBefore",
  "A pipe as it was: with no new fill, surface pressure or loads of the design.",
  {
    earthLoad: amount("forcePerLength", "The load from the original cover."),
    totalLoad,
    requiredDLoad,
    utilization,
  },
);

const FillPointType = defineRecord<FillPoint>(
  "FillPoint",
  "The load on a pipe under one height of new fill.",
  {
    fillHeight: amount("length", "The height of new fill."),
    condition,
    earthLoad,
    totalLoad,
    allowableLoad: optional(
      amount(
        "forcePerLength",
        "The total load that would use up the pipe's strength. Null where it is not checked.",
      ),
    ),
  },
);

export const PipeResultsType = defineRecord<PipeResults>(
  "PipeResults",
  "The load on one pipe, per unit of its length, and the strength that it needs.",
  {
    id: text("The pipe's id."),
    name: text("The pipe's name, or its id."),
    outsideDiameter: amount("length", "The inside diameter and both walls."),
    condition,
    coefficient: amount("ratio", "The load coefficient C; for a standard installation, the arching factor."),
    earthLoad,
    fluidLoad: amount("forcePerLength", "The weight of the water in a full pipe."),
    surfaceLoad: amount("forcePerLength", "The load from the design's loads, in the governing case."),
    totalLoad,
    beddingFactor: optional(amount("ratio", "The bedding factor used. Null without a bedding.")),
    requiredDLoad,
    capacity: optional(
      amount("dLoad", "The pipe's D-load, with its gain in strength. Null without a strength."),
    ),
    utilization,
    lowestClass: optional(
      one(StrengthClassEnum, "The lowest class that passes. Null without a bedding, or where class V fails."),
    ),
    transitionWidth: optional(
      amount("length", "The width past which a trench no longer relieves the pipe. Null for an embankment."),
    ),
    caseId: optional(
      text("The load case that governs. Null where the pipe feels none of the design's loads."),
    ),
    station: optional(
      amount("length", "Where along the pipe the surface load is greatest. Null with `caseId`."),
    ),
    loadIds: listOf(text("The loads of that case that bear on the pipe.")),
    before: one(PipeBeforeType, "The pipe before the new surcharge."),
    fillCurve: many(FillPointType, "The load under other heights of new fill, in the governing case."),
    conditionChanges: listOf(amount("length", "The heights of new fill at which the condition changes.")),
    steps: many(StepType, "The working."),
  },
);
