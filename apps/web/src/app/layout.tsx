import "@fontsource-variable/inter/wght.css";
import "../toolkit/ui/theme.css";
import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactElement, ReactNode } from "react";
import { Providers } from "../screens/frame/providers.tsx";

export const metadata: Metadata = {
  description: "Design and review excavation shoring.",
  robots: { index: false },
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactElement> {
  // Each response carries its own script nonce, so no page can be rendered ahead of time.
  await connection();
  return (
    <html lang="en">
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
