import type { ReactElement, ReactNode } from "react";

interface BlockProps {
  title: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A headed part of a results tab. */
export function Block({ title, actions, children }: BlockProps): ReactElement {
  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <div className="flex flex-wrap items-center gap-2">
        <h3 className="mr-auto flex min-w-0 flex-wrap items-center gap-2 font-semibold">{title}</h3>
        {actions}
      </div>
      {children}
    </div>
  );
}
