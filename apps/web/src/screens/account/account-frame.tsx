"use client";

import type { ReactElement, ReactNode } from "react";
import { Page, PageHeader } from "../../toolkit/ui/page.tsx";
import { NavTabs } from "../../toolkit/ui/tabs.tsx";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";

const PAGES = [
  { href: "/account", label: "Password and sign-ins" },
  { href: "/account/tokens", label: "API tokens" },
];

export function AccountFrame({ children }: { children: ReactNode }): ReactElement {
  const { name, email } = useViewer();
  return (
    <Page>
      <PageHeader title={name} description={email} />
      <NavTabs label="Account" links={PAGES} className="-mt-3 border-b" />
      {children}
    </Page>
  );
}
