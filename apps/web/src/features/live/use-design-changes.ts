import { useState } from "react";
import type { AuditEventType } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { oneAtATime } from "../../toolkit/graphql/one-at-a-time.ts";
import { useLive } from "./use-live.ts";

const DESIGN_NEWS = graphql(`
  subscription DesignNews($designId: ID!) {
    designChanged(designId: $designId) {
      event {
        id
        type
      }
    }
  }
`);

/** Calls back on each change to a design, and on connecting, since changes may have been missed until then. */
export function useDesignChanges(
  designId: string,
  reload: () => unknown,
  { except = [] }: { except?: AuditEventType[] } = {},
): void {
  const [run] = useState(oneAtATime);
  useLive(DESIGN_NEWS, { designId }, ({ designChanged: { event } }) => {
    if (!event || !except.includes(event.type)) void run(reload);
  });
}
