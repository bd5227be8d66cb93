import { LoaderCircle, type LucideIcon, SearchX } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { ButtonLink } from "./button.tsx";
import { DocumentTitle } from "./page.tsx";

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, action, children }: EmptyStateProps): ReactElement {
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-4 py-10 text-center">
      {Icon && (
        <span className="mb-3 rounded-full bg-sunken p-2.5 text-muted">
          <Icon aria-hidden className="size-5" />
        </span>
      )}
      <p className="font-semibold">{title}</p>
      {children && <div className="mt-1 text-balance text-muted">{children}</div>}
      {action && <div className="mt-4 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

/** Stands where a list would. */
export function EmptyCard(props: EmptyStateProps): ReactElement {
  return (
    <div className="card">
      <EmptyState {...props} />
    </div>
  );
}

export function LoadingState({ label = "Loading" }: { label?: string }): ReactElement {
  return (
    <div role="status" data-loading className="flex items-center justify-center gap-2 py-12 text-muted">
      <LoaderCircle aria-hidden className="size-4 animate-spin" />
      {label}…
    </div>
  );
}

/** What a caller may not see looks as if it did not exist, so the wording covers both. */
export function NotFoundState({ thing }: { thing: string }): ReactElement {
  return (
    <div className="py-12">
      <DocumentTitle parts={["Not found"]} />
      <h1 className="sr-only">Not found</h1>
      <EmptyState
        icon={SearchX}
        title={`This ${thing} was not found`}
        action={<ButtonLink href="/">Go to your projects</ButtonLink>}
      >
        It does not exist, or you do not have access to it. Check the address, or ask its owner to invite you.
      </EmptyState>
    </div>
  );
}
