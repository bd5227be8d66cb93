"use client";

import { useQuery } from "@apollo/client/react";
import { MessageSquare } from "lucide-react";
import { type ReactElement, useState } from "react";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { plural } from "../../toolkit/ui/plural.ts";
import { useDesignChanges } from "../live/use-design-changes.ts";
import { Discussion } from "./discussion.tsx";
import { useDiscussion } from "./discussion-context.ts";
import { ThreadList } from "./threads.tsx";

const OPEN_THREADS = graphql(`
  query OpenThreadCount($designId: ID!) {
    design(id: $designId) {
      id
      latestRevision {
        id
        number
        openThreadCount
      }
    }
  }
`);

/** Lets a designer read and answer what reviewers wrote without leaving the editor. */
export function DraftThreads({ designId }: { designId: string }): ReactElement | null {
  const query = useQuery(OPEN_THREADS, { variables: { designId } });
  useDesignChanges(designId, () => query.refetch(), { except: ["DRAFT_UPDATED"] });
  const [shown, setShown] = useState(false);
  const revision = (query.data ?? query.previousData)?.design?.latestRevision;
  if (!revision) return null;
  const count = revision.openThreadCount;
  return (
    <>
      {count > 0 && (
        <Button
          icon={MessageSquare}
          aria-label={plural(count, "open thread")}
          title={plural(count, "open thread")}
          onClick={() => setShown(true)}
        >
          {count}
        </Button>
      )}
      {shown && (
        <Dialog size="md" title={`Comments on revision ${revision.number}`} onClose={() => setShown(false)}>
          <Discussion designId={designId} revisionId={revision.id}>
            {() => <LoadedThreads />}
          </Discussion>
        </Dialog>
      )}
    </>
  );
}

function LoadedThreads(): ReactElement {
  return <Loaded query={useDiscussion().conversation}>{(data) => <ThreadList {...data} />}</Loaded>;
}
