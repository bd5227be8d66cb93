import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ReactElement, ReactNode } from "react";

export function List({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <ul aria-label={label} className="card divide-y overflow-hidden">
      {children}
    </ul>
  );
}

interface ListRowProps {
  title: ReactNode;
  /** Makes the whole row a link. */
  href?: string;
  leading?: ReactNode;
  detail?: ReactNode;
  /** Badges and actions, which drop below the title on a narrow screen. */
  children?: ReactNode;
}

export function ListRow({ title, href, leading, detail, children }: ListRowProps): ReactElement {
  return (
    <li
      className={clsx(
        "relative flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3",
        href && "hover:bg-canvas",
      )}
    >
      <div className="flex min-w-0 flex-1 basis-52 items-center gap-3">
        {leading}
        <div className="min-w-0">
          <div className="font-medium">
            {href ? (
              <Link href={href} className="after:absolute after:inset-0">
                {title}
              </Link>
            ) : (
              title
            )}
          </div>
          {detail && <div className="mt-0.5 text-xs text-muted">{detail}</div>}
        </div>
      </div>
      {children && (
        <div className="flex flex-wrap items-center gap-2 [&_:is(a,button)]:relative">{children}</div>
      )}
    </li>
  );
}

export function RowIcon({ icon: Icon }: { icon: LucideIcon }): ReactElement {
  return (
    <span className="flex size-8 shrink-0 items-center justify-center rounded-md bg-sunken text-muted">
      <Icon aria-hidden className="size-4" />
    </span>
  );
}
