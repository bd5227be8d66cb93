import type { Conflict } from "@shorebook/changes";
import type { UserError } from "../../platform/refusal.ts";
import { builder } from "./builder.ts";

const UserErrorCode = builder.enumType("UserErrorCode", {
  description: "Why a mutation was refused.",
  values: {
    INVALID: { description: "A value is missing, malformed or out of range." },
    NOT_FOUND: { description: "The thing does not exist, or the caller may not see it." },
    FORBIDDEN: { description: "The caller may see the thing, but not do this to it." },
    CONFLICT: { description: "The request is at odds with the present state, such as another's edit." },
  },
});

const MergeConflict = builder.objectRef<Conflict>("MergeConflict").implement({
  description: "One part of a draft that two people changed differently.",
  fields: (t) => ({
    label: t.exposeString("label", { description: "The part, in words." }),
    mine: t.expose("mine", {
      type: "JSON",
      nullable: true,
      description: "The value that was sent, in the design's units. Null if it was removed.",
    }),
    theirs: t.expose("theirs", {
      type: "JSON",
      nullable: true,
      description: "The value now in the draft, in the design's units. Null if it was removed.",
    }),
    mineText: t.exposeString("mineText", { description: "The value that was sent, in words and units." }),
    theirsText: t.exposeString("theirsText", { description: "The draft's value, in words and units." }),
  }),
});

export const UserErrorType = builder.objectRef<UserError>("UserError").implement({
  description: "A reason why a mutation changed nothing.",
  fields: (t) => ({
    code: t.expose("code", { type: UserErrorCode, description: "The kind of refusal." }),
    field: t.exposeString("field", {
      nullable: true,
      description:
        "The path within `input`, such as `document.loads.0.from`. Null if no one field is at fault.",
    }),
    message: t.exposeString("message", {
      description: "What is wrong and what to do, fit to show a person.",
    }),
    conflict: t.expose("conflict", {
      type: MergeConflict,
      nullable: true,
      description: "Both values, when two edits of a draft collide.",
    }),
  }),
});
