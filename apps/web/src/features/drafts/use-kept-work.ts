import { useEffect, useState } from "react";
import { fromEvent, merge, startWith, switchMap } from "rxjs";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import { lastSaveEnded } from "./open-drafts.ts";
import { keptWork, type KeptWork, keptWorkChanges } from "./unsaved-work.ts";

/** The viewer's unsaved work on a draft, for a page without the editor. Undefined until its last save has ended. */
export function useKeptWork(designId: string): KeptWork[] | undefined {
  const userId = useViewer().id;
  const [kept, setKept] = useState<KeptWork[]>();
  useEffect(() => {
    const watching = merge(keptWorkChanges, fromEvent(window, "storage"))
      .pipe(
        startWith(undefined),
        switchMap(() => lastSaveEnded(designId)),
      )
      .subscribe(() => setKept(keptWork(userId, designId)));
    return () => watching.unsubscribe();
  }, [userId, designId]);
  return kept;
}
