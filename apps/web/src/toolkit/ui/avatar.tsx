import type { ReactElement } from "react";

/** Decoration: the name itself must stand beside it or on the element around it. */
export function Avatar({ name }: { name: string }): ReactElement {
  const letters = name.split(/\s+/).flatMap((word) => [...word].slice(0, 1));
  const initials = letters.filter((_, index) => index === 0 || index === letters.length - 1).join("");
  return (
    <span
      aria-hidden
      data-initials={initials}
      className="inline-flex size-7 shrink-0 items-center justify-center rounded-full border border-accent/20 bg-accent-soft text-[11px] font-semibold text-accent uppercase before:content-[attr(data-initials)]"
    />
  );
}
