import { addressOf } from "@shorebook/changes";
import { UserRound } from "lucide-react";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { useEditing, useEditor } from "./editing.ts";
import { isWithin } from "./paths.ts";

const NAME_LIST = new Intl.ListFormat("en");

/** "Ann is" or "Ann and Bob are", of those whose address passes the test. Undefined where there is no one. */
function useWhoIs(path: string, isAt: (theirs: string, here: string) => boolean): string | undefined {
  const colleagues = useStore(useEditing().colleagues);
  const here = useEditor(({ design }) => (colleagues.length > 0 ? addressOf(design, path) : ""));
  const names = new Set(colleagues.filter(({ address }) => isAt(address, here)).map(({ name }) => name));
  return names.size === 0 ? undefined : `${NAME_LIST.format(names)} ${names.size === 1 ? "is" : "are"}`;
}

/** Says who else is in an input. It lies over the edge of the control, so that nothing moves when it appears. */
export function ColleagueTag({ id, path }: { id: string; path: string }): ReactElement | null {
  const whoIs = useWhoIs(path, (theirs, here) => theirs === here);
  if (!whoIs) return null;
  return (
    <span
      id={id}
      className="pointer-events-none absolute -top-2 right-1 z-2 max-w-40 truncate rounded bg-accent px-1 text-[10px] leading-3.5 font-medium text-white"
    >
      {whoIs} here
    </span>
  );
}

/** Shows on a part's heading that someone else is at work inside. */
export function ColleagueMarks({ path }: { path: string }): ReactElement | null {
  const whoIs = useWhoIs(path, isWithin);
  if (!whoIs) return null;
  return (
    <span aria-hidden title={`${whoIs} working in this`} className="shrink-0 rounded-full bg-accent p-0.5">
      <UserRound className="size-3 text-white" />
    </span>
  );
}
