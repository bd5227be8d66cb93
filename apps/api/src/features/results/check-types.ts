import type { Verdict } from "@shorebook/calc";
import { CHECK } from "@shorebook/calc/internal";
import { defineEnum } from "../../toolkit/graphql/record.ts";
import { resultProperty } from "./result-types.ts";

export const VerdictEnum = defineEnum<Verdict>("Verdict", "What a design's checks come to, taken together.", {
  PASS: "It has checks, and every one was made and passes.",
  FAIL: "A check fails.",
  INCOMPLETE: "No check fails, but one was not made, or there is none. It is not a pass.",
});

const { id, title, reason, status, demand, capacity, unit, utilization } = CHECK.fields;

// A check's fields, for the types that repeat some of them.

export const checkId = resultProperty(id);

export const checkWording = { title: resultProperty(title), reason: resultProperty(reason) };

export const verdict = {
  status: resultProperty(status),
  demand: resultProperty(demand),
  capacity: resultProperty(capacity),
  unit: resultProperty(unit),
  utilization: resultProperty(utilization),
};
