import type { ReactElement, ReactNode } from "react";
import { Logo } from "../../toolkit/ui/logo.tsx";
import { DocumentTitle } from "../../toolkit/ui/page.tsx";

/** Around the pages that come before signing in. */
export function VisitorFrame({ children }: { children: ReactNode }): ReactElement {
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-md flex-col gap-6 px-4 pt-[9vh] pb-8">
      <div className="flex flex-col items-center gap-1.5">
        <Logo nameClassName="text-xl" />
        <p className="text-muted">Design and review excavation shoring</p>
      </div>
      {children}
    </main>
  );
}

interface VisitorCardProps {
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
  children?: ReactNode;
}

export function VisitorCard({ title, description, footer, children }: VisitorCardProps): ReactElement {
  return (
    <>
      <DocumentTitle parts={[title]} />
      <div className="card flex flex-col gap-4 p-6 sm:p-8">
        <div>
          <h1 className="text-lg font-semibold tracking-tight">{title}</h1>
          {description && <p className="mt-1 text-muted">{description}</p>}
        </div>
        {children}
      </div>
      {footer && <p className="text-center text-muted">{footer}</p>}
    </>
  );
}
