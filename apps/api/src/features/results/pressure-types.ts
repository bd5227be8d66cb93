import type {
  CaseResults,
  Envelope,
  EnvelopePoint,
  LoadPressure,
  MinimumSurcharge,
  PressurePoint,
  StationThrust,
} from "@shorebook/calc";
import { amount, defineRecord, flag, many, text } from "../../toolkit/graphql/record.ts";
import { StepType } from "./step-type.ts";

export const depth = amount("length", "Down from the top of the wall.");

const LoadPressureType = defineRecord<LoadPressure>("LoadPressure", "One load's pressure on the wall.", {
  id: text("The load's id."),
  pressure: amount("pressure", "With the load's impact and its factor in the case."),
});

const PressurePointType = defineRecord<PressurePoint>(
  "PressurePoint",
  "The pressures of a load case at one depth.",
  {
    depth,
    loads: many(LoadPressureType, "Each load's share, in the case's order."),
    surcharge: amount("pressure", "The sum of `loads`, or the minimum where that is greater."),
    minimumGoverns: flag("Whether `surcharge` is the minimum."),
    soil: amount("pressure", "The earth pressure."),
    water: amount("pressure", "The net water pressure: behind less in front."),
    total: amount("pressure", "Surcharge, soil and water together."),
  },
);

const StationThrustType = defineRecord<StationThrust>(
  "StationThrust",
  "The thrust at one place along the wall.",
  {
    station: amount("length", "Along the wall."),
    thrust: amount("forcePerLength", "Of the total pressure."),
  },
);

export const CaseResultsType = defineRecord<CaseResults>(
  "CaseResults",
  "The pressure on the wall in one load case.",
  {
    id: text("The case's id. It is `all` where the design names no cases."),
    name: text("The case's name, or its id."),
    station: amount("length", "The case's own station, or the one where its surcharge thrust is greatest."),
    thrust: amount("forcePerLength", "The total pressure, integrated from the top of the wall to the cut."),
    thrustDepth: amount("length", "The depth of the thrust's line of action. 0 where there is no thrust."),
    surchargeThrust: amount("forcePerLength", "The surcharge's share of the thrust."),
    soilThrust: amount("forcePerLength", "The soil's share of the thrust."),
    waterThrust: amount("forcePerLength", "The water's share of the thrust."),
    points: many(
      PressurePointType,
      "One for each depth asked for. With the default depths, a step has two: above, then below.",
    ),
    thrustAlongWall: many(
      StationThrustType,
      "The thrust at other stations. Empty where it is the same at all.",
    ),
    steps: many(StepType, "The working of the thrust."),
  },
);

const EnvelopePointType = defineRecord<EnvelopePoint>(
  "EnvelopePoint",
  "The greatest total pressure at one depth.",
  {
    depth,
    total: amount("pressure", "Surcharge, soil and water together."),
    caseId: text("The load case that gives it."),
    station: amount("length", "Where along the wall it occurs."),
  },
);

export const EnvelopeType = defineRecord<Envelope>(
  "Envelope",
  "The greatest total pressure, over load cases and stations.",
  {
    points: many(EnvelopePointType, "At the same depths as the cases. Empty without an excavation."),
  },
);

export const AppliedMinimumType = defineRecord<MinimumSurcharge>(
  "AppliedMinimum",
  "The floor on the sum of the surcharges.",
  {
    pressure: amount("pressure", "The least surcharge."),
    depth: amount("length", "How far down from the top of the wall it holds."),
  },
);
