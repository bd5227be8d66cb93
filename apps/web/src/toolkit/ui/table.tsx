import clsx from "clsx";
import type { ComponentProps, ReactElement, ReactNode } from "react";

interface TableProps {
  label: string;
  dense?: boolean;
  className?: string;
  children: ReactNode;
}

/** Scrolls within itself when too wide or tall, and takes focus so that a keyboard can scroll it. */
export function Table({ label, dense, className, children }: TableProps): ReactElement {
  return (
    <div role="group" aria-label={label} tabIndex={0} className={clsx("relative overflow-auto", className)}>
      <table
        aria-label={label}
        className={clsx(
          "w-full text-left [&_tbody_tr]:border-t",
          dense ? "text-xs [--cell-x:0.5rem] [--cell-y:0.25rem]" : "[--cell-x:0.875rem] [--cell-y:0.5rem]",
        )}
      >
        {children}
      </table>
    </div>
  );
}

const CELL = "px-(--cell-x) py-(--cell-y)";

export function Th({
  numeric,
  className,
  ...cell
}: ComponentProps<"th"> & { numeric?: boolean }): ReactElement {
  return (
    <th
      scope="col"
      className={clsx(
        CELL,
        "sticky top-0 bg-canvas text-xs font-medium text-muted",
        numeric && "text-right",
        className,
      )}
      {...cell}
    />
  );
}

export function Td({
  numeric,
  className,
  ...cell
}: ComponentProps<"td"> & { numeric?: boolean }): ReactElement {
  return (
    <td className={clsx(CELL, numeric && "text-right whitespace-nowrap tabular-nums", className)} {...cell} />
  );
}
