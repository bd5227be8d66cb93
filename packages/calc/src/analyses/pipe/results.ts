import {
  amount,
  choice,
  group,
  keyed,
  listOf,
  many,
  one,
  orNull,
  reference,
  steps,
  text,
  utilization,
  type ValueOf,
} from "../../results/field.ts";
import type { StrengthClass } from "./inputs.ts";

const CONDITION = choice(
  { name: "PipeCondition", label: "Condition", description: "How the earth load on a pipe was found." },
  {
    COMPLETE: { label: "Complete", help: "Shear acts between the soil prisms all the way to the surface." },
    INCOMPLETE: { label: "Incomplete", help: "Shear acts only up to a plane of equal settlement." },
    NO_SETTLEMENT: {
      label: "No settlement",
      help: "The new load is carried down with no differential settlement.",
    },
    STANDARD_INSTALLATION: {
      label: "Standard installation",
      help: "The prism load times the arching factor of a standard installation.",
    },
  },
);

const STRENGTH_CLASS = choice<StrengthClass>(
  { name: "StrengthClass", label: "Class", description: "A pipe class of ASTM C76." },
  {
    I: { label: "I", help: "Class I." },
    II: { label: "II", help: "Class II." },
    III: { label: "III", help: "Class III." },
    IV: { label: "IV", help: "Class IV." },
    V: { label: "V", help: "Class V." },
  },
);

const condition = one(CONDITION, { help: "How the earth load was found." });
const earthLoad = amount("forcePerLength", {
  label: "Earth load",
  short: "Earth",
  help: "The load from the soil, the new fill and the surface pressure.",
  shown: "supporting",
});
const totalLoad = amount("forcePerLength", {
  label: "Total load",
  short: "Total",
  help: "The earth, fluid and surface loads together.",
});
const requiredDLoad = orNull(
  amount("dLoad", {
    label: "Required D-load",
    help: "The strength that the load calls for. Null without a bedding.",
    shown: "supporting",
  }),
);

export const PIPE_BEFORE = group(
  {
    name: "PipeBefore",
    label: "Before",
    description: "A pipe as it was: with no new fill, surface pressure or loads of the design.",
  },
  {
    earthLoad: { ...earthLoad, help: "The load from the original cover." },
    totalLoad,
    requiredDLoad,
    utilization: orNull(
      utilization({ help: "Required over given D-load. Null where the pipe is not checked." }),
    ),
  },
);

const FILL_POINT = group(
  { name: "FillPoint", label: "Point", description: "The load on a pipe under one height of new fill." },
  {
    fillHeight: amount("length", { label: "New fill", help: "The height of new fill." }),
    condition,
    earthLoad,
    totalLoad,
    allowableLoad: orNull(
      amount("forcePerLength", {
        label: "Allowable load",
        help: "The total load that would use up the pipe's strength. Null where it is not checked.",
      }),
    ),
  },
);

export const PIPE = group(
  {
    name: "PipeResults",
    label: "Pipe",
    description: "The load on one pipe, per unit of its length, and the strength that it needs.",
    idKey: "id",
    nameKey: "name",
  },
  {
    id: text({ label: "Id", help: "The pipe's id.", shown: "hidden" }),
    name: text({ label: "Pipe", help: "The pipe's name, or its id." }),
    outsideDiameter: amount("length", {
      label: "Outside diameter",
      help: "The inside diameter and both walls.",
      shown: "supporting",
    }),
    condition,
    coefficient: amount("ratio", {
      label: "Load coefficient",
      help: "The load coefficient C; without settlement, C of the original cover; for a standard installation, the arching factor.",
      shown: "supporting",
    }),
    earthLoad,
    fluidLoad: amount("forcePerLength", {
      label: "Fluid load",
      short: "Fluid",
      help: "The weight of the water in a full pipe.",
      shown: "supporting",
    }),
    surfaceLoad: amount("forcePerLength", {
      label: "Surface load",
      short: "Surface",
      help: "The load from the design's loads, in the governing case.",
      shown: "supporting",
    }),
    totalLoad,
    transitionWidth: orNull(
      amount("length", {
        label: "Transition width",
        help: "The width past which a trench no longer relieves the pipe. Null for an embankment.",
        shown: "supporting",
      }),
    ),
    beddingFactor: orNull(
      amount("ratio", {
        label: "Bedding factor",
        help: "The bedding factor used. Null without a bedding.",
        shown: "supporting",
      }),
    ),
    requiredDLoad,
    capacity: orNull(
      amount("dLoad", {
        label: "Capacity",
        help: "The pipe's D-load, with its gain in strength. Null without a strength.",
        shown: "supporting",
      }),
    ),
    utilization: orNull(
      utilization({
        help: "Required over given D-load, of the finished pipe. It is no verdict: the pipe's checks are. Null where the pipe is not checked.",
        shown: "supporting",
      }),
    ),
    lowestClass: orNull(
      one(STRENGTH_CLASS, {
        label: "Lowest class for the loads calculated",
        short: "Lowest class",
        help: "The lowest class that is strong enough, while filling too. Null without a bedding, or where class V fails.",
      }),
    ),
    caseId: orNull(
      reference("case", {
        label: "Governing case",
        short: "Case",
        help: "The load case that governs. Null where the pipe feels none of the design's loads.",
        shown: "supporting",
      }),
    ),
    station: orNull(
      amount("length", {
        label: "Station",
        help: "Where along the pipe the surface load is greatest. Null with `caseId`.",
        shown: "supporting",
      }),
    ),
    loadIds: listOf(
      reference("load", {
        label: "Loads",
        help: "The loads of that case that bear on the pipe.",
        shown: "supporting",
      }),
    ),
    before: one(PIPE_BEFORE, { help: "The pipe before the new surcharge.", shown: "supporting" }),
    fillCurve: many(FILL_POINT, {
      label: "Fill curves",
      help: "The load under other heights of new fill, in the governing case and at its station.",
      shown: "plotted",
      detail: true,
    }),
    conditionChanges: listOf(
      amount("length", {
        label: "Condition changes at",
        help: "The heights of new fill within `fillCurve` at which the condition changes.",
        shown: "plotted",
      }),
    ),
    steps: steps("The working."),
  },
);

export const pipeResults = keyed({
  pipes: many(PIPE, { label: "Pipes", help: "Each pipe, in the design's order." }),
});

export type PipeCondition = ValueOf<typeof CONDITION>;
export type PipeBefore = ValueOf<typeof PIPE_BEFORE>;
export type FillPoint = ValueOf<typeof FILL_POINT>;
export type PipeResults = ValueOf<typeof PIPE>;
