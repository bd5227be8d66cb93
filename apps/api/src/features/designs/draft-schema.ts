import { builder } from "../../toolkit/graphql/builder.ts";
import { required } from "../../toolkit/graphql/loader.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { LoadChangesInput, LoadInput } from "../inputs/load-inputs.ts";
import { UnitSystemEnum } from "../results/result-types.ts";
import { loadUser, UserType } from "../teams/nodes.ts";
import { addLoad, removeLoad, updateLoad } from "./edit-loads.ts";
import { type DraftRestore, loadLastRestore } from "./last-restore.ts";
import { DesignNode, DraftNode, findDesign } from "./nodes.ts";
import { restoreDraft, updateDraft } from "./update-draft.ts";

const DraftRestoreType = builder.objectRef<DraftRestore>("DraftRestore").implement({
  description: "A time that a revision was put in the draft's place.",
  fields: (t) => ({
    version: t.exposeInt("version", { description: "The version of the draft that this made." }),
    revisionNumber: t.exposeInt("revisionNumber", { description: "The revision's number." }),
  }),
});

builder.objectFields(DraftNode.ref, (t) => ({
  version: t.exposeInt("version", { description: "Counts the saves that changed it, from 1." }),
  design: t.field({
    type: DesignNode.ref,
    description: "The design that it is the draft of.",
    resolve: ({ designId }, _args, context) => required(findDesign(context, designId)),
  }),
  updatedAt: t.expose("updatedAt", { type: "DateTime", description: "When it was last changed." }),
  updatedBy: t.field({
    type: UserType,
    description: "Who last changed it.",
    resolve: ({ updatedById }, _args, context) => loadUser(context, updatedById),
  }),
  lastRestore: t.field({
    type: DraftRestoreType,
    nullable: true,
    description:
      "The last `draftRestore` that changed it, if any. An edit of an earlier version would be merged on top of the restored revision.",
    async resolve({ designId, version }, _args, context) {
      const restore = await loadLastRestore(context, designId);
      // One that was made after the draft was read belongs with a later version.
      return restore && restore.version <= version ? restore : null;
    },
  }),
}));

const draft = { node: DraftNode, description: "The draft as it now stands. It is given on a CONFLICT too." };

defineMutation("draftUpdate", {
  description:
    "Saves a draft, merging with what others have saved since `baseVersion`. Changes to different fields both land; two changes to one field give CONFLICT, with both values, and nothing is saved.",
  access: "authenticated",
  input: (t) => ({
    designId: t.id({ required: true, description: "The design." }),
    baseVersion: t.int({
      required: true,
      description: "The version of the draft that `document` was edited from.",
    }),
    document: t.field({
      type: "DesignDocument",
      required: true,
      description: "The whole design, as edited.",
    }),
  }),
  outputs: { draft },
  perform: updateDraft,
});

defineMutation("draftRestore", {
  description:
    "Replaces a design's draft with one of its revisions. What the draft held stays in the audit trail.",
  access: "authenticated",
  input: (t) => ({
    revisionId: t.id({ required: true, description: "The revision." }),
    baseVersion: t.int({
      required: true,
      description: "The version of the draft to replace. If it has moved on, the answer is CONFLICT.",
    }),
  }),
  outputs: { draft },
  perform: restoreDraft,
});

const target = {
  designId: { required: true, description: "The design." },
  baseVersion: {
    description:
      "The version of the draft that the caller saw, to merge against as `draftUpdate` does. The latest unless given.",
  },
  loadId: { required: true, description: "The load's id within the design." },
  units: {
    type: UnitSystemEnum,
    description: "The units of the numbers given, which are converted if need be. The draft's unless given.",
  },
} as const;

defineMutation("loadAdd", {
  description: "Adds a load to a draft.",
  access: "authenticated",
  idempotent: true,
  input: (t) => ({
    designId: t.id(target.designId),
    load: t.field({ type: LoadInput, required: true, description: "The load." }),
    loadCaseIds: t.stringList({
      description: "The load cases to put it in, with a factor of 1. All of them unless given.",
    }),
    units: t.field(target.units),
    baseVersion: t.int(target.baseVersion),
  }),
  outputs: { draft, loadId: { description: "The new load's id within the design." } },
  perform: addLoad,
});

defineMutation("loadUpdate", {
  description: "Changes some fields of one of a draft's loads. Its id and kind stay.",
  access: "authenticated",
  input: (t) => ({
    designId: t.id(target.designId),
    loadId: t.string(target.loadId),
    changes: t.field({ type: LoadChangesInput, required: true, description: "The fields to change." }),
    units: t.field(target.units),
    baseVersion: t.int(target.baseVersion),
  }),
  outputs: { draft },
  perform: updateLoad,
});

defineMutation("loadRemove", {
  description: "Removes a load from a draft and from its load cases.",
  access: "authenticated",
  input: (t) => ({
    designId: t.id(target.designId),
    loadId: t.string(target.loadId),
    baseVersion: t.int(target.baseVersion),
  }),
  outputs: { draft },
  perform: removeLoad,
});
