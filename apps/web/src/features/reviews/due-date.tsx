import { CalendarClock } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Badge } from "../../toolkit/ui/badge.tsx";

const DAY = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeZone: "UTC" });

/** The reader's own calendar day, as 2030-05-01. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function DueDate({ dueOn }: { dueOn: string }): ReactElement {
  const [now] = useState(today);
  const day = DAY.format(new Date(dueOn));
  const [tone, text] =
    dueOn < now
      ? (["fail", `Overdue since ${day}`] as const)
      : dueOn === now
        ? (["warn", "Due today"] as const)
        : (["neutral", `Due ${day}`] as const);
  return (
    <Badge tone={tone} icon={CalendarClock}>
      {text}
    </Badge>
  );
}
