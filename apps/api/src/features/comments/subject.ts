import { type Design, formatQuantity } from "@shorebook/calc";
import { formatInput } from "@shorebook/calc/internal";
import { type Snapshot, subjectsOfType } from "@shorebook/changes";
import type { CommentSubjectKind, CommentThread } from "@shorebook/database";
import { refusal } from "../../platform/refusal.ts";

export type Subject = Pick<CommentThread, "subjectKind" | "subjectId" | "subjectName" | "depth">;

export interface SubjectInput {
  kind: CommentSubjectKind;
  id?: string | null;
  depth?: number | null;
}

type NamedKind = Exclude<CommentSubjectKind, "REVISION" | "DEPTH">;

/** What a revision calls the load, pipe, layer, support or check with this id. Undefined if it has none. */
export function nameIn({ document, results }: Snapshot, kind: NamedKind, id: string): string | undefined {
  if (kind === "CHECK") return results.checks.find((check) => check.id === id)?.title;
  return subjectsOfType(document, kind).find((subject) => subject.id === id)?.name;
}

export function depthName(depth: number, { units }: Design): string {
  return `Depth ${formatQuantity(depth, "length", units)}`;
}

/** How far down a revision's diagrams run: to the toe of the wall, or else to the cut. */
export function deepestIn({ document: { excavation, wall }, results }: Snapshot): number | undefined {
  return (
    excavation && excavation.depth + Math.max(wall?.embedment ?? 0, results.wall?.requiredEmbedment ?? 0)
  );
}

/** Finds in a revision what a new thread is to be pinned to. */
export function checkSubject(snapshot: Snapshot, { kind, id = null, depth = null }: SubjectInput): Subject {
  const noun = kind.toLowerCase();
  const takesId = kind !== "REVISION" && kind !== "DEPTH";
  if (!takesId && id !== null) throw refusal("INVALID", "subject.id", `A ${noun} takes no id. Leave it out.`);
  if (kind !== "DEPTH" && depth !== null) {
    throw refusal("INVALID", "subject.depth", `A ${noun} takes no depth. Leave it out.`);
  }
  const subject = { subjectKind: kind, subjectId: id, depth };
  if (kind === "REVISION") return { ...subject, subjectName: "The design as a whole" };
  if (kind === "DEPTH")
    return { ...subject, subjectName: depthName(checkDepth(snapshot, depth), snapshot.document) };

  if (id === null) throw refusal("INVALID", "subject.id", `Give the id of the ${noun}.`);
  const subjectName = nameIn(snapshot, kind, id);
  if (subjectName !== undefined) return { ...subject, subjectName };
  throw refusal("NOT_FOUND", "subject.id", `This revision has no ${noun} with the id ${JSON.stringify(id)}.`);
}

function checkDepth(snapshot: Snapshot, depth: number | null): number {
  const deepest = deepestIn(snapshot);
  if (deepest === undefined) {
    throw refusal("INVALID", "subject.kind", "This revision has no excavation, so it has no depths.");
  }
  if (depth !== null && depth >= 0 && depth <= deepest) return depth;
  const limit = formatInput(deepest, "length", snapshot.document.units);
  throw refusal("INVALID", "subject.depth", `Give a depth from 0 to ${limit}.`);
}
