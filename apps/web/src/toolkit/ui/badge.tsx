import clsx from "clsx";
import { Check, CircleDashed, Minus, X, type LucideIcon } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { TONE_CLASSES, type Tone } from "./tone.ts";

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

const VERDICTS = {
  PASS: { tone: "pass", icon: Check, children: "Pass" },
  FAIL: { tone: "fail", icon: X, children: "Fail" },
  NOT_CHECKED: { tone: "warn", icon: Minus, children: "Not checked" },
  INCOMPLETE: { tone: "warn", icon: CircleDashed, children: "Incomplete" },
} satisfies Record<string, BadgeProps>;

/** The status of one check, or the verdict of a whole design. */
export function VerdictBadge({ status }: { status: keyof typeof VERDICTS }): ReactElement {
  return <Badge {...VERDICTS[status]} />;
}
