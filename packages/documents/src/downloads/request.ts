import type { Design, Results } from "@shorebook/calc";

export type { NamedFile } from "../files/named-file.ts";

export const DOWNLOAD_FILES = [
  "package.pdf",
  "results.xlsx",
  "results.csv",
  "inputs.xlsx",
  "inputs.csv",
  "design.json",
] as const;
export type DownloadFile = (typeof DOWNLOAD_FILES)[number];

export function isDownloadFile(name: string): name is DownloadFile {
  return DOWNLOAD_FILES.some((file) => file === name);
}

export const PAPERS = ["letter", "a4"] as const;
export type Paper = (typeof PAPERS)[number];

export const DECISIONS = ["APPROVED", "APPROVED_AS_NOTED", "REVISE_AND_RESUBMIT", "REJECTED"] as const;
export type Decision = (typeof DECISIONS)[number];

export interface RevisionRecord {
  number: number;
  hash: string;
  message: string;
  status: "ISSUED" | "IN_REVIEW" | Decision;
  issuedBy: string;
  /** ISO 8601, as are all the times here. */
  issuedAt: string;
  /** The number of the design's latest revision, where that is a later one. */
  supersededBy?: number | undefined;
  /** Everyone who was asked to review. `dueOn` is a date. */
  reviewers: { name: string; pending: boolean; dueOn?: string | undefined }[];
  /** Oldest first. */
  decisions: DecisionRecord[];
  /** The decisions on the design's earlier revisions, oldest first. Left out for a reader who may not see those. */
  earlierDecisions?: (DecisionRecord & { revisionNumber: number })[] | undefined;
  /** Left out where the comments are not at hand, or not for this reader. */
  threads?: ThreadRecord[] | undefined;
}

export interface DecisionRecord {
  reviewer: string;
  decision: Decision;
  note: string;
  /** What stood against an approval: checks that failed or were not made, and open threads. */
  reservations?: string[] | undefined;
  decidedAt: string;
  /** False where the same reviewer decided again later, on the same revision. */
  current: boolean;
}

export interface ThreadRecord {
  /** What it is pinned to, in words. */
  subject: string;
  resolved: boolean;
  comments: { author: string; body: string; createdAt: string; editedAt?: string | undefined }[];
}

/** A revision or a draft, with all that its documents show. */
export interface DesignRecord {
  projectName?: string | undefined;
  designName: string;
  document: Design;
  /** For a revision, the results that it stores. */
  results: Results;
  /** Left out for a draft. */
  revision?: RevisionRecord | undefined;
  /** Who is named as the designer of a draft. */
  preparedBy?: string | undefined;
  /** The revision before this one; for a draft, the latest. */
  previous?: { number: number; document: Design; results: Results } | undefined;
  /** When the download was asked for. It dates a draft, and the review record of a revision. */
  printedAt: string;
}

export interface DownloadRequest {
  file: DownloadFile;
  /** Letter unless given. */
  paper?: Paper | undefined;
  record: DesignRecord;
}
