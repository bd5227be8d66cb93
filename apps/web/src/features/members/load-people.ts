import type { ApolloClient } from "@apollo/client";
import { graphql } from "../../generated/index.ts";
import { allPages } from "../../toolkit/graphql/all-pages.ts";

const PROJECT_PEOPLE = graphql(`
  query ProjectPeople($projectId: ID!, $canReview: Boolean!, $after: String) {
    project(id: $projectId) {
      id
      people(canReview: $canReview, first: 100, after: $after) {
        nodes {
          id
          name
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export interface Person {
  id: string;
  name: string;
}

/** The people of a project, by name. */
export async function loadPeople(
  client: ApolloClient,
  projectId: string,
  canReview = false,
): Promise<Person[]> {
  const people = await allPages(async (after) => {
    const variables = { projectId, canReview, after };
    const { data } = await client.query({ query: PROJECT_PEOPLE, variables, fetchPolicy: "no-cache" });
    return data?.project?.people;
  });
  return people.toSorted((a, b) => a.name.localeCompare(b.name));
}
