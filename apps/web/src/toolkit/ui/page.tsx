import clsx from "clsx";
import { type ReactElement, type ReactNode, useId } from "react";
import { Breadcrumbs, type Crumb } from "./breadcrumbs.tsx";

/** The centred column of every page but the workspace. */
export function Page({ wide, children }: { wide?: boolean; children: ReactNode }): ReactElement {
  return (
    <div
      className={clsx(
        "mx-auto flex w-full flex-col gap-6 px-4 py-6 sm:px-6",
        wide ? "max-w-400" : "max-w-5xl",
      )}
    >
      {children}
    </div>
  );
}

interface HeadingProps {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
}

function HeadingRow({ title, description, actions }: HeadingProps): ReactElement {
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
      <div className="min-w-0 flex-1 basis-48">
        {title}
        {description && <div className="mt-0.5 text-muted">{description}</div>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </div>
  );
}

interface PageHeaderProps extends HeadingProps {
  /** The pages above this one, from the top. */
  trail?: Crumb[];
  badge?: ReactNode;
}

export function PageHeader({ title, trail, badge, ...row }: PageHeaderProps): ReactElement {
  return (
    <div className="flex flex-col gap-1">
      {trail && <Breadcrumbs trail={trail} />}
      <HeadingRow
        title={
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <h1 className="min-w-0 text-xl font-semibold tracking-tight">{title}</h1>
            {badge}
          </div>
        }
        {...row}
      />
    </div>
  );
}

export function Section({
  title,
  className,
  children,
  ...row
}: HeadingProps & { className?: string; children: ReactNode }): ReactElement {
  const id = useId();
  return (
    <section aria-labelledby={id} className={clsx("flex min-w-0 flex-col gap-3", className)}>
      <HeadingRow
        title={
          <h2 id={id} className="text-base font-semibold">
            {title}
          </h2>
        }
        {...row}
      />
      {children}
    </section>
  );
}

/** Names the browser's tab, from the most particular part to the least. */
export function DocumentTitle({ parts }: { parts: string[] }): ReactElement {
  return <title>{[...parts, "Shorebook"].join(" · ")}</title>;
}
