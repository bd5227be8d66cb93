import type { Check, CheckStatus, Verdict, Warning } from "@shorebook/calc";
import {
  amount,
  defineEnum,
  defineRecord,
  many,
  number,
  one,
  optional,
  text,
} from "../../toolkit/graphql/record.ts";
import { StepType } from "./step-type.ts";

export const CheckStatusEnum = defineEnum<CheckStatus>("CheckStatus", "The verdict of a check.", {
  PASS: "The demand is within the capacity.",
  FAIL: "The demand is over the capacity, or no equilibrium exists.",
  NOT_CHECKED: "An input that the check needs is missing, or its method does not apply. It is not a pass.",
});

export const VerdictEnum = defineEnum<Verdict>("Verdict", "What a design's checks come to, taken together.", {
  PASS: "It has checks, and every one was made and passes.",
  FAIL: "A check fails.",
  INCOMPLETE: "No check fails, but one was not made, or there is none. It is not a pass.",
});

const CheckSubjectEnum = defineEnum<Check["subject"]>("CheckSubject", "What a check is about.", {
  PIPE: "One pipe.",
  WALL: "The wall, its lagging or the base of the cut.",
  SUPPORT: "One level of supports.",
});

export const quantity = text("What the number measures, such as `length` or `dLoad`.");

export const verdict = {
  status: one(CheckStatusEnum, "The verdict."),
  demand: optional(number("What is needed, in `unit`. For a safety factor, the one required.")),
  capacity: optional(number("What is provided or allowed, in `unit`. For a safety factor, the one found.")),
  unit: text("The unit of `demand` and `capacity`. Empty for a ratio."),
  utilization: optional(
    amount(
      "ratio",
      "Demand over capacity. Null where the check was not made, or fails for want of equilibrium.",
    ),
  ),
};

export const checkWording = {
  title: text("What is checked, in words."),
  reason: optional(text("Why it was not checked, or why it has no utilization.")),
};

export const checkId = text("The same in every revision, such as `pipe:storm` or `wall:bending`.");

export const CheckType = defineRecord<Check>("Check", "A demand set against a capacity.", {
  id: checkId,
  ...checkWording,
  ...verdict,
  quantity,
  subject: one(CheckSubjectEnum, "What it is about."),
  subjectId: optional(text("The id of the pipe or support.")),
  caseId: optional(text("The load case that governs.")),
  stage: optional(text("The title of the construction stage that governs.")),
  steps: many(StepType, "The working."),
});

export const WarningType = defineRecord<Warning>(
  "Warning",
  "A method outside its range, or inputs at odds with each other.",
  {
    code: text("A stable name for the kind of warning."),
    path: text("The input that it is about, such as `pipes.0.cover`."),
    message: text("What is wrong and what to do."),
  },
);
