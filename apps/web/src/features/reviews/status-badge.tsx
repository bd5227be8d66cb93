import { Check, Clock, FileText, type LucideIcon, MessageSquareCheck, RotateCcw, X } from "lucide-react";
import type { ReactElement } from "react";
import type { RevisionStatus } from "../../generated/graphql.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import type { Tone } from "../../toolkit/ui/tone.ts";

export const STATUSES: Record<RevisionStatus, { label: string; tone: Tone; icon: LucideIcon }> = {
  ISSUED: { label: "Issued", tone: "neutral", icon: FileText },
  IN_REVIEW: { label: "In review", tone: "info", icon: Clock },
  APPROVED: { label: "Approved", tone: "pass", icon: Check },
  APPROVED_AS_NOTED: { label: "Approved as noted", tone: "pass", icon: MessageSquareCheck },
  REVISE_AND_RESUBMIT: { label: "Revise and resubmit", tone: "warn", icon: RotateCcw },
  REJECTED: { label: "Rejected", tone: "fail", icon: X },
};

export function isApproval(status: RevisionStatus | undefined): boolean {
  return status === "APPROVED" || status === "APPROVED_AS_NOTED";
}

export function StatusBadge({ status }: { status: RevisionStatus }): ReactElement {
  const { label, ...look } = STATUSES[status];
  return <Badge {...look}>{label}</Badge>;
}
