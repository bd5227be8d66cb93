"use client";

import clsx from "clsx";
import type { ReactElement, ReactNode } from "react";

interface FormProps {
  onSubmit: () => unknown;
  className?: string;
  children: ReactNode;
}

export function Form({ onSubmit, className, children }: FormProps): ReactElement {
  return (
    <form
      className={clsx("flex flex-col", className)}
      onSubmit={(event) => {
        event.preventDefault();
        // React passes events out through portals, so a dialog's form would also submit one behind it.
        event.stopPropagation();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}
