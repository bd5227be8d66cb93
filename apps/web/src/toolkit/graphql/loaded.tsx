import type { ReactElement, ReactNode } from "react";
import { LoadingState } from "../ui/states.tsx";
import { useOnReconnect } from "./connection.ts";
import { ErrorState } from "./error-state.tsx";

export interface Loadable<Data> {
  data: Data | undefined;
  previousData?: Data | undefined;
  error?: unknown;
  refetch: () => Promise<unknown>;
}

interface LoadedProps<Data> {
  query: Loadable<Data>;
  /**
   * Keeps the page up when a refresh fails, so that nothing typed in it is lost. Only for a query whose
   * variables never change: otherwise the last answer would stand under the new question.
   */
  keep?: boolean;
  children: (data: Data) => ReactNode;
}

/** Shows a query's loading and error states, and catches up after a lost connection. */
export function Loaded<Data>({ query, keep, children }: LoadedProps<Data>): ReactElement {
  useOnReconnect(() => query.refetch());
  const data = query.data ?? (keep ? query.previousData : undefined);
  if (data) return <>{children(data)}</>;
  return query.error ? <ErrorState error={query.error} onRetry={() => query.refetch()} /> : <LoadingState />;
}
