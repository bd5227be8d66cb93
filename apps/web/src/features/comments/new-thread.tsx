import type { ReactElement, ReactNode } from "react";
import type { ThreadSubjectInput } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { Composer } from "./composer.tsx";
import { useDiscussion } from "./discussion-context.ts";

const CREATE_THREAD = graphql(`
  mutation CreateThread($input: ThreadCreateInput!) {
    threadCreate(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

interface NewThreadProps {
  /** Undefined while the fields in `children` name none. */
  subject: ThreadSubjectInput | undefined;
  label: string;
  onDone: () => void;
  children?: ReactNode;
}

export function NewThread({ subject, children, ...composer }: NewThreadProps): ReactElement {
  const { revisionId } = useDiscussion();
  const create = useAction(CREATE_THREAD);
  const subjectKey = [subject?.kind, subject?.id ?? subject?.depth].join(".");
  return (
    <Composer
      {...composer}
      place={`thread.${revisionId}.${children ? "any" : subjectKey}`}
      submitLabel="Post comment"
      error={create.error}
      send={async (written) => subject && create.run({ input: { revisionId, subject, ...written } })}
    >
      {children}
    </Composer>
  );
}
