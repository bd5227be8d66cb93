import { useQuery } from "@apollo/client/react";
import { useEffect } from "react";
import type { ProjectChoicesQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { appendPage } from "../../toolkit/graphql/append-page.ts";
import { describeError } from "../../toolkit/graphql/errors.ts";
import type { Option } from "../../toolkit/ui/field.tsx";
import { toast } from "../../toolkit/ui/toast.tsx";

const PROJECT_CHOICES = graphql(`
  query ProjectChoices($after: String) {
    viewer {
      id
      projects(first: 100, after: $after) {
        nodes {
          id
          name
          team {
            id
            name
          }
          viewerCan {
            edit
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

type Project = NonNullable<ProjectChoicesQuery["viewer"]>["projects"]["nodes"][number];

function labelOf({ name, team }: Project, all: Project[]): string {
  const inSeveralTeams = all.some((other) => other.team?.id !== team?.id);
  return team && inSeveralTeams ? `${name} (${team.name})` : name;
}

/** Every project in use, by name, for a select. A select cannot show more, so this reads all the pages. */
export function useProjectChoices(): (Option<string> & { editable: boolean })[] {
  const { data, fetchMore } = useQuery(PROJECT_CHOICES);
  const { nodes = [], pageInfo } = data?.viewer?.projects ?? {};
  const after = pageInfo?.hasNextPage ? pageInfo.endCursor : null;

  useEffect(() => {
    if (after === null) return;
    fetchMore({
      variables: { after },
      updateQuery: (shown, { fetchMoreResult }) => appendPage(shown, fetchMoreResult, after),
    }).catch((error: unknown) => toast(describeError(error), "fail"));
  }, [after, fetchMore]);

  return nodes
    .map((project) => ({
      value: project.id,
      label: labelOf(project, nodes),
      editable: project.viewerCan.edit,
    }))
    .sort((a, b) => a.label.localeCompare(b.label));
}
