import type { RevisionStatus } from "@shorebook/database";

export const APPROVALS: RevisionStatus[] = ["APPROVED", "APPROVED_AS_NOTED"];

export function isApproval(status: RevisionStatus): boolean {
  return APPROVALS.includes(status);
}
