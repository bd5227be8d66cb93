import type { ApolloClient } from "@apollo/client";
import { designSchema } from "@shorebook/calc";
import type { EditedDraftFragment } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import type { Draft } from "./draft.ts";
import type { DraftServer, Refused } from "./draft-sync.ts";

graphql(`
  fragment EditedDraft on Draft {
    id
    version
    document
    lastRestore {
      version
      revisionNumber
    }
  }
`);

export const LOAD_DRAFT = graphql(`
  query DraftToEdit($designId: ID!) {
    design(id: $designId) {
      id
      draft {
        ...EditedDraft
      }
    }
  }
`);

export const WATCH_DRAFT = graphql(`
  subscription DraftEdited($designId: ID!) {
    designChanged(designId: $designId) {
      design {
        id
        draft {
          ...EditedDraft
        }
      }
    }
  }
`);

const SAVE_DRAFT = graphql(`
  mutation SaveDraft($input: DraftUpdateInput!) {
    draftUpdate(input: $input) {
      draft {
        ...EditedDraft
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

export const NO_ACCESS = "The design no longer exists, or you no longer have access to it.";

/** A request on a link that has died silently would otherwise hold up every later save. */
const GIVE_UP_AFTER_MS = 30_000;

export function draftOf({ version, document, lastRestore }: EditedDraftFragment): Draft {
  return { version, design: designSchema.parse(document), restore: lastRestore ?? undefined };
}

export function draftServer(client: ApolloClient, designId: string): DraftServer {
  const context = (): object => ({ fetchOptions: { signal: AbortSignal.timeout(GIVE_UP_AFTER_MS) } });
  return {
    async load(): Promise<Draft | Refused> {
      const { data } = await client.query({
        query: LOAD_DRAFT,
        variables: { designId },
        fetchPolicy: "no-cache",
        context: { ...context(), skipLine: true },
      });
      return data?.design ? draftOf(data.design.draft) : { refusal: NO_ACCESS };
    },

    async save(baseVersion, document): Promise<Draft | Refused> {
      const { data } = await client.mutate({
        mutation: SAVE_DRAFT,
        variables: { input: { designId, baseVersion, document } },
        context: context(),
      });
      const { draft, userErrors = [] } = data?.draftUpdate ?? {};
      if (draft && userErrors.length === 0) return draftOf(draft);
      return { refusal: userErrors.map(({ message }) => message).join(" ") };
    },
  };
}
