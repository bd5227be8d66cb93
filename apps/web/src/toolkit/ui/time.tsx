import type { ReactElement } from "react";

const DAY = new Intl.DateTimeFormat("en-US", { dateStyle: "medium" });
const MOMENT = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeStyle: "short" });
const EXACT = new Intl.DateTimeFormat("en-US", { dateStyle: "full", timeStyle: "long" });

/** A record needs the date itself, never "3 days ago". Shown in the reader's time zone. */
export function Time({ value, dateOnly }: { value: string; dateOnly?: boolean }): ReactElement {
  const date = new Date(value);
  return (
    <time dateTime={value} title={EXACT.format(date)} className="whitespace-nowrap">
      {(dateOnly ? DAY : MOMENT).format(date)}
    </time>
  );
}
