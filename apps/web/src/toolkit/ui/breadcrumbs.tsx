import clsx from "clsx";
import { ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";

export interface Crumb {
  href: string;
  label: string;
}

export function Breadcrumbs({ trail, className }: { trail: Crumb[]; className?: string }): ReactElement {
  return (
    <nav aria-label="Breadcrumb" className={clsx("min-w-0 text-muted", className)}>
      <ol className="flex items-center gap-1">
        {trail.map(({ href, label }) => (
          <li key={href} className="flex min-w-0 items-center gap-1">
            <Link href={href} title={label} className="truncate py-0.5 hover:text-ink hover:underline">
              {label}
            </Link>
            <ChevronRight aria-hidden className="size-3.5 shrink-0" />
          </li>
        ))}
      </ol>
    </nav>
  );
}
