import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { type Tone, TONE_CLASSES } from "./tone.ts";

const ICONS = { neutral: Info, info: Info, pass: CircleCheck, warn: TriangleAlert, fail: CircleAlert };

interface NoticeProps {
  tone?: Tone;
  title?: ReactNode;
  action?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Notice({ tone = "info", title, action, className, children }: NoticeProps): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === "fail" ? "alert" : "status"}
      className={clsx(
        "flex flex-wrap items-center gap-2 rounded-lg border px-3 py-2",
        TONE_CLASSES[tone],
        className,
      )}
    >
      <div className="flex min-w-0 flex-1 basis-56 gap-2">
        <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
        <div className="min-w-0">
          {title && <p className="font-semibold">{title}</p>}
          {children && <div className="text-ink">{children}</div>}
        </div>
      </div>
      {action}
    </div>
  );
}
