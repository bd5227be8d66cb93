import { useQuery } from "@apollo/client/react";
import type { ReactElement } from "react";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { Section } from "../../toolkit/ui/page.tsx";
import { ShareLinkList } from "./share-link-list.tsx";

const PROJECT_SHARE_LINKS = graphql(`
  query ProjectShareLinks($id: ID!, $after: String) {
    project(id: $id) {
      id
      shareLinks(after: $after) {
        ...ShareLinkPage
      }
    }
  }
`);

/** Completes the answer to "who can see this project?". It shows nothing while there are no links. */
export function ProjectShareLinks({ projectId }: { projectId: string }): ReactElement {
  const query = useQuery(PROJECT_SHARE_LINKS, { variables: { id: projectId } });
  return (
    <Loaded query={query}>
      {({ project }) =>
        project &&
        project.shareLinks.nodes.length > 0 && (
          <Section title="Share links" description="Whoever holds an active link can read that one revision.">
            <ShareLinkList links={project.shareLinks.nodes} />
            <ShowMore query={query} connection={project.shareLinks} />
          </Section>
        )
      }
    </Loaded>
  );
}
