import type { ReactElement } from "react";

export function Logo({ nameClassName }: { nameClassName?: string }): ReactElement {
  return (
    <span className="flex items-center gap-2 text-[15px] font-semibold tracking-tight">
      <img src="/icon.svg" alt="" width={24} height={24} />
      <span className={nameClassName}>Shorebook</span>
    </span>
  );
}
