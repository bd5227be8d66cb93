"use client";

import { ApolloProvider } from "@apollo/client/react";
import { Tooltip } from "radix-ui";
import { type ReactElement, type ReactNode, useState } from "react";
import { createApolloClient } from "../../toolkit/graphql/client.ts";
import { Toaster } from "../../toolkit/ui/toast.tsx";

export function Providers({ children }: { children: ReactNode }): ReactElement {
  const [client] = useState(createApolloClient);
  return (
    <ApolloProvider client={client}>
      <Tooltip.Provider delayDuration={400}>{children}</Tooltip.Provider>
      <Toaster />
    </ApolloProvider>
  );
}
