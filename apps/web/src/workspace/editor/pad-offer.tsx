import type { Design, Warning } from "@shorebook/calc";
import { isSpreadable, type Spreadable, spreadShapeOf } from "@shorebook/calc/internal";
import type { ReactElement } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import { useViewStore } from "../view/view.ts";
import { useLiveResults } from "./editing.ts";

export function spreadAction(load: Spreadable): string {
  return `Turn into a ${spreadShapeOf(load)}`;
}

export function spreadableLoad({ loads }: Design, id: string | undefined): Spreadable | undefined {
  const load = loads?.find((other) => other.id === id);
  return load && isSpreadable(load) ? load : undefined;
}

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
    return warned ? spreadableLoad(shown.design, shown.design.loads?.[Number(index)]?.id) : undefined;
  });
  if (!load) return null;
  return (
    <Button
      size="sm"
      aria-haspopup="dialog"
      className="self-start"
      onClick={() => view.setState({ spreadLoadId: load.id })}
    >
      {spreadAction(load)}
    </Button>
  );
}
