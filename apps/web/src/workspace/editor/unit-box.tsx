import clsx from "clsx";
import type { ComponentProps, ReactElement } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import type { Reading } from "./read-input.ts";

/** A text box for a number, with its unit inside the right edge. */
export function UnitBox({
  unit,
  tall,
  ...input
}: ComponentProps<"input"> & { unit: string; tall?: boolean }): ReactElement {
  return (
    <div className="relative">
      <input
        type="text"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        className={clsx(
          "control text-ellipsis tabular-nums placeholder:text-xs placeholder:italic",
          !tall && "min-h-7 py-0.5",
        )}
        style={{ paddingRight: `${1 + 0.42 * unit.length}rem` }}
        onFocus={(event) => event.target.select()}
        {...input}
      />
      <span
        aria-hidden
        className="pointer-events-none absolute inset-y-0 right-2 flex items-center text-xs text-muted"
      >
        {unit}
      </span>
    </div>
  );
}

interface MeaningsProps {
  reading: Reading | undefined;
  onChoose: (value: number) => void;
}

/** The things that an ambiguous value could mean, for the user to pick from. */
export function Meanings({ reading, onChoose }: MeaningsProps): ReactElement | null {
  if (reading?.kind !== "ambiguous") return null;
  return (
    <div role="group" aria-label="Which do you mean?" className="flex flex-wrap gap-1.5 pl-4.5">
      {reading.choices.map(({ label, value }) => (
        <Button key={label} size="sm" onClick={() => onChoose(value)}>
          {label}
        </Button>
      ))}
    </div>
  );
}
