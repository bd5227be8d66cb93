import type { ApolloClient } from "@apollo/client";
import type { ThreadCommentFragment, ThreadHeadFragment } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { allPages } from "../../toolkit/graphql/all-pages.ts";

const THREADS = graphql(`
  query RevisionThreads($revisionId: ID!, $after: String) {
    revision(id: $revisionId) {
      id
      design {
        id
        viewerCan {
          comment
        }
      }
      project {
        id
      }
      threads(first: 50, after: $after) {
        nodes {
          ...ThreadHead
          comments(first: 20) {
            ...CommentPage
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }

  fragment ThreadHead on Thread {
    id
    revision {
      id
      number
    }
    subject {
      kind
      id
      name
    }
    subjectIn(revisionId: $revisionId) {
      state
      name
      depth
      changes
    }
    resolvedAt
    resolvedBy {
      name
    }
  }

  fragment CommentPage on CommentConnection {
    nodes {
      ...ThreadComment
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }

  fragment ThreadComment on Comment {
    id
    author {
      id
      name
    }
    body
    mentions {
      id
      name
    }
    createdAt
    editedAt
  }
`);

const LATER_COMMENTS = graphql(`
  query LaterComments($threadId: ID!, $after: String) {
    node(id: $threadId) {
      id
      ... on Thread {
        comments(first: 100, after: $after) {
          ...CommentPage
        }
      }
    }
  }
`);

export type Thread = ThreadHeadFragment & { comments: ThreadCommentFragment[] };

export interface Conversation {
  projectId: string | undefined;
  canComment: boolean;
  threads: Thread[];
}

function laterComments(
  client: ApolloClient,
  threadId: string,
  start: string | null,
): Promise<ThreadCommentFragment[]> {
  return allPages(async (after) => {
    const { data } = await client.query({
      query: LATER_COMMENTS,
      variables: { threadId, after },
      fetchPolicy: "no-cache",
    });
    return data?.node && "comments" in data.node ? data.node.comments : undefined;
  }, start);
}

/** All of a revision's threads and comments: a pin must never hide an objection on a later page. */
export async function loadConversation(client: ApolloClient, revisionId: string): Promise<Conversation> {
  const conversation: Conversation = { projectId: undefined, canComment: false, threads: [] };
  const threads = await allPages(async (after) => {
    const { data } = await client.query({
      query: THREADS,
      variables: { revisionId, after },
      fetchPolicy: "no-cache",
    });
    conversation.projectId = data?.revision?.project.id;
    conversation.canComment = data?.revision?.design.viewerCan.comment ?? false;
    return data?.revision?.threads;
  });
  for (const {
    comments: { nodes, pageInfo },
    ...thread
  } of threads) {
    const later = pageInfo.hasNextPage ? await laterComments(client, thread.id, pageInfo.endCursor) : [];
    conversation.threads.push({ ...thread, comments: [...nodes, ...later] });
  }
  return conversation;
}
