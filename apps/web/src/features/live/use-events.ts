import { useState } from "react";
import type { EventNewsSubscriptionVariables } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { oneAtATime } from "../../toolkit/graphql/one-at-a-time.ts";
import { useLive } from "./use-live.ts";

const EVENT_NEWS = graphql(`
  subscription EventNews($projectId: ID, $types: [AuditEventType!]) {
    eventAdded(projectId: $projectId, types: $types) {
      cursor
    }
  }
`);

/** Calls back on each new event that passes the filter. */
export function useEvents(filter: EventNewsSubscriptionVariables, reload: () => unknown): void {
  const [run] = useState(oneAtATime);
  useLive(EVENT_NEWS, filter, () => void run(reload));
}
