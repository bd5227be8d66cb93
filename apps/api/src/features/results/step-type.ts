import type { Confirmation, Step } from "@shorebook/calc";
import { defineEnum, defineRecord, number, one, optional, text } from "../../toolkit/graphql/record.ts";

const ConfirmationEnum = defineEnum<Confirmation>("Confirmation", "How well a method is confirmed.", {
  REPRODUCED: "It gives a publication's printed answers.",
  AS_PRINTED: "It follows a printed equation that has no worked example.",
  QUOTED: "It was seen only as a third party quotes it.",
  UNCONFIRMED: "It is standard practice, but was not checked against the standard.",
  OUR_RULE: "The sources are silent, and it is Shorebook's choice.",
});

export const StepType = defineRecord<Step>(
  "Step",
  "One line of a hand calculation. A revision's steps stay in the units in which it was issued.",
  {
    title: text("What the step finds, as plain text."),
    symbol: text("The symbol of what it finds, in TeX."),
    formula: text("The right-hand side in symbols, in TeX."),
    substituted: text("The right-hand side with the numbers put in, in TeX."),
    value: number("What it comes to, in `unit`."),
    unit: text("The unit of `value`. Empty for a ratio."),
    citation: text("Where the formula is published."),
    confirmation: one(ConfirmationEnum, "How well the formula is confirmed."),
    result: optional(text("The result that it arrives at, such as `earthLoad`. Null for a step on the way.")),
  },
);
