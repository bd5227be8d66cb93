import type { Warning } from "@shorebook/calc";
import type { ReactElement } from "react";
import { useEditing, useLiveResults } from "../editor/editing.ts";
import { Button } from "../ui/button.tsx";
import { useViewStore } from "../workspace/view.ts";
import { concentratedLoad, SPREAD_ACTIONS } from "./pad-dialog.tsx";

/** Beside a warning at `path` that a point or line load is too close, the offer to spread it. */
export function PadOffer({ path }: Pick<Warning, "path">): ReactElement | null {
  const view = useViewStore();
  // A path counts loads as they were when the warning was given.
  const load = useLiveResults(({ shown }) => {
    const index = /^loads\.(\d+)/.exec(path)?.[1];
    if (!shown || index === undefined) return undefined;
    const warned = shown.results.warnings.some(
      (other) => other.code === "LOAD_TOO_CLOSE" && other.path === path,
    );
    return warned ? concentratedLoad(shown.design, shown.design.loads?.[Number(index)]?.id) : undefined;
  });
  if (!load) return null;
  return (
    <Button
      size="sm"
      aria-haspopup="dialog"
      className="self-start"
      onClick={() => view.setState({ spreadLoadId: load.id })}
    >
      {SPREAD_ACTIONS[load.kind]}
    </Button>
  );
}

/** What the editor can do about a warning. */
export function WarningRemedy({ warning: { code, path } }: { warning: Warning }): ReactElement {
  const { attention } = useEditing();
  const goToInput = (): void => attention.setState({ wanted: path });
  if (code === "PIPE_NOT_PLACED")
    return (
      <Button size="sm" onClick={goToInput}>
        Place the pipe
      </Button>
    );
  return (
    <>
      {code === "LOAD_TOO_CLOSE" && <PadOffer path={path} />}
      <button type="button" className="link" onClick={goToInput}>
        Go to the input
      </button>
    </>
  );
}
