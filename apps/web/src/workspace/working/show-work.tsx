import clsx from "clsx";
import type { ReactElement, ReactNode } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import { useViewStore, type Working } from "../view/view.ts";

interface ShowWorkProps {
  /** What the number is, for those who cannot see where it stands. */
  of: string;
  working: () => Working;
  /** For a badge, which takes a ring in place of an underline. */
  badge?: boolean;
  children: ReactNode;
}

/** A result that opens its working when it is clicked. */
export function ShowWork({ of, working, badge, children }: ShowWorkProps): ReactElement {
  const view = useViewStore();
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      title={`Show the work: ${of}`}
      className={clsx(
        "min-h-6 min-w-6 whitespace-nowrap",
        badge
          ? "inline-flex items-center rounded-full align-middle hover:*:ring-2 hover:*:ring-accent/40"
          : "rounded-xs text-right tabular-nums underline decoration-line-strong decoration-dotted underline-offset-3 -outline-offset-1 hover:text-accent hover:decoration-accent hover:decoration-solid",
      )}
      onClick={() => view.setState({ working: working() })}
    >
      {children}
    </button>
  );
}

/** A button that opens a whole calculation. There is none without steps. */
export function WorkingButton({
  title,
  steps,
  children,
}: Pick<Working, "title" | "steps"> & { children: ReactNode }): ReactElement | null {
  const view = useViewStore();
  if (steps.length === 0) return null;
  return (
    <Button
      size="sm"
      aria-haspopup="dialog"
      className="self-start"
      onClick={() => view.setState({ working: { title, steps } })}
    >
      {children}
    </Button>
  );
}
