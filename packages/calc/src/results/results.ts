import type { Quantity } from "../units/units.ts";
import {
  amount,
  choice,
  group,
  one,
  orNull,
  reference,
  steps,
  text,
  utilization,
  type ValueOf,
} from "./field.ts";

export type { Confirmation, Step } from "./step.ts";

const STATUS = choice(
  { name: "CheckStatus", label: "Status", description: "The verdict of a check." },
  {
    PASS: { label: "Pass", help: "The demand is within the capacity." },
    FAIL: { label: "Fail", help: "The demand is over the capacity, or no equilibrium exists." },
    NOT_CHECKED: {
      label: "Not checked",
      help: "An input that the check needs is missing, or its method does not apply. It is not a pass.",
    },
  },
);

const SUBJECT = choice(
  { name: "CheckSubject", label: "Subject", description: "What a check is about." },
  {
    PIPE: { label: "Pipe", help: "One pipe." },
    WALL: { label: "Wall", help: "The wall, its lagging or the base of the cut." },
    SUPPORT: { label: "Support", help: "One level of supports." },
  },
);

export const CHECK = group(
  {
    name: "Check",
    label: "Check",
    description: "A demand set against a capacity.",
    idKey: "id",
    nameKey: "title",
  },
  {
    id: text({
      label: "Id",
      help: "The same in every revision, such as `pipe:storm` or `wall:bending`.",
      shown: "hidden",
    }),
    title: text({ label: "Check", help: "What is checked, in words." }),
    subject: one(SUBJECT, { help: "What it is about.", shown: "hidden" }),
    subjectId: orNull(
      text({ label: "Subject's id", help: "The id of the pipe or support.", shown: "hidden" }),
    ),
    status: one(STATUS, { help: "The verdict." }),
    demand: orNull(
      amount("stated", {
        label: "Demand",
        help: "What is needed, in `unit`. For a safety factor, the one required.",
      }),
    ),
    capacity: orNull(
      amount("stated", {
        label: "Capacity",
        help: "What is provided or allowed, in `unit`. For a safety factor, the one found.",
      }),
    ),
    quantity: text<Quantity>({
      label: "Quantity",
      help: "What the number measures, such as `length` or `dLoad`.",
      shown: "hidden",
    }),
    unit: text({ label: "Unit", help: "The unit of `demand` and `capacity`. Empty for a ratio." }),
    utilization: orNull(
      utilization({
        help: "Demand over capacity. Null where the check was not made, or fails for want of equilibrium.",
      }),
    ),
    caseId: orNull(reference("case", { label: "Case", help: "The load case that governs." })),
    stage: orNull(
      text({
        label: "Stage",
        help: "The title of the construction stage that governs, or the depth of dig or height of fill between two.",
      }),
    ),
    reason: orNull(text({ label: "Reason", help: "Why it was not checked, or why it has no utilization." })),
    steps: steps("The working."),
  },
);

export const WARNING = group(
  {
    name: "Warning",
    label: "Warning",
    description: "A method outside its range, or inputs at odds with each other.",
  },
  {
    code: text({ label: "Code", help: "A stable name for the kind of warning.", shown: "hidden" }),
    path: text({
      label: "Input",
      help: "The input that it is about, such as `pipes.0.cover`.",
      shown: "hidden",
    }),
    message: text({ label: "Warning", help: "What is wrong and what to do." }),
  },
);

export type CheckStatus = ValueOf<typeof STATUS>;
export type Check = ValueOf<typeof CHECK>;
export type Warning = ValueOf<typeof WARNING>;
