import type { ApolloClient } from "@apollo/client";
import { useApolloClient } from "@apollo/client/react";
import { useCallback, useEffect, useState } from "react";
import type { Loadable } from "./loaded.tsx";
import { oneAtATime } from "./one-at-a-time.ts";

/**
 * Like `useQuery`, for an answer that takes several requests. A reload that fails keeps the last answer.
 * `load` must be the same function on every render.
 */
export function useLoaded<Data>(
  load: (client: ApolloClient, id: string) => Promise<Data>,
  id: string,
): Loadable<Data> {
  const client = useApolloClient();
  const [run] = useState(oneAtATime);
  const [answer, setAnswer] = useState<{ id: string; data?: Data; error?: unknown }>();
  const refetch = useCallback(
    () =>
      run(() =>
        load(client, id).then(
          (data) => setAnswer({ id, data }),
          (error: unknown) =>
            setAnswer((last) => ({ id, data: last?.id === id ? last.data : undefined, error })),
        ),
      ),
    [run, load, client, id],
  );
  useEffect(() => void refetch(), [refetch]);
  const current = answer?.id === id ? answer : undefined;
  return { data: current?.data, error: current?.error, refetch };
}
