import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { ColleagueMarks } from "./colleagues.tsx";
import { useEditor, useLiveResults } from "./editing.ts";
import { isWithin } from "./paths.ts";

function Trouble({ path }: { path: string }): ReactElement | null {
  const inside = (note: { path: string }): boolean => isWithin(note.path, path);
  const unread = useEditor((state) => Object.keys(state.unread).some((field) => isWithin(field, path)));
  const refused = useLiveResults(({ errors }) => errors.some(inside));
  const warned = useLiveResults(({ shown }) => shown?.results.warnings.some(inside));
  if (unread || refused)
    return <CircleAlert role="img" aria-label="has an error" className="size-4 shrink-0 text-fail" />;
  return warned ? (
    <TriangleAlert role="img" aria-label="has a warning" className="size-4 shrink-0 text-warn" />
  ) : null;
}

/** Shows from the outside who is in a part, and that something in it needs a look. */
export function PartFlag({ path }: { path: string }): ReactElement {
  return (
    <>
      <ColleagueMarks path={path} />
      <Trouble path={path} />
    </>
  );
}
