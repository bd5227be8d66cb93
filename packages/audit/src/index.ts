export { canonicalJson, sha256, type Json } from "./canonical-json.ts";
export {
  EXPORT_FORMAT,
  keyFingerprint,
  publicKeyPem,
  signCheckpoint,
  type Checkpoint,
} from "./checkpoint.ts";
export { firstResultDifference } from "./compare-results.ts";
export {
  eventDataSchema,
  FIRST_PREVIOUS_HASH,
  hashEvent,
  valueAfter,
  type Change,
  type EventData,
  type TrailEvent,
} from "./event.ts";
export type { ExportedDecision, ExportedRevision, ExportFile } from "./export-file.ts";
export { freezeRevision, type FrozenRevision, type RevisionContent } from "./frozen-revision.ts";
export type { Problem, ProblemCode } from "./problem.ts";
export type { TrailEnd } from "./verify-chain.ts";
export {
  checkContinuation,
  readPublicKey,
  verifyExport,
  type ExportVerification,
  type VerifiedExport,
} from "./verify-export.ts";
export { verifyRecords, type HashedRevision } from "./verify-records.ts";
export { parseExport } from "./parse-export.ts";
