import { CHECK, VERDICT_NAMES } from "@shorebook/calc/internal";
import clsx from "clsx";
import { Check, CircleDashed, type LucideIcon, Minus, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { type Tone, TONE_CLASSES } from "./tone.ts";

interface BadgeProps {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}

export function Badge({ tone = "neutral", icon: Icon, children }: BadgeProps): ReactElement {
  return (
    <span
      className={clsx(
        "inline-flex h-5 shrink-0 items-center gap-1 rounded-full border px-2 align-middle text-xs font-medium whitespace-nowrap",
        TONE_CLASSES[tone],
      )}
    >
      {Icon && <Icon aria-hidden className="-ml-0.5 size-3" strokeWidth={2.5} />}
      {children}
    </span>
  );
}

const STATUSES = CHECK.fields.status.choices;

const VERDICTS = {
  PASS: { tone: "pass", icon: Check, children: STATUSES.PASS.label },
  FAIL: { tone: "fail", icon: X, children: STATUSES.FAIL.label },
  NOT_CHECKED: { tone: "warn", icon: Minus, children: STATUSES.NOT_CHECKED.label },
  INCOMPLETE: { tone: "warn", icon: CircleDashed, children: VERDICT_NAMES.INCOMPLETE },
} satisfies Record<string, BadgeProps>;

/** The status of one check, or the verdict of a whole design. */
export function VerdictBadge({ status }: { status: keyof typeof VERDICTS }): ReactElement {
  return <Badge {...VERDICTS[status]} />;
}
