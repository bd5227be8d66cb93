import { useQuery } from "@apollo/client/react";
import { Pencil } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { ThreadCommentFragment } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { Avatar } from "../../toolkit/ui/avatar.tsx";
import { IconButton } from "../../toolkit/ui/button.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import { Composer } from "./composer.tsx";
import { useDiscussion } from "./discussion-context.ts";
import { splitMentions } from "./mentions.ts";

const EDIT_COMMENT = graphql(`
  mutation EditComment($input: CommentEditInput!) {
    commentEdit(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

const COMMENT_HISTORY = graphql(`
  query CommentHistory($id: ID!, $after: String) {
    node(id: $id) {
      id
      ... on Comment {
        earlierVersions(after: $after) {
          nodes {
            body
            writtenAt
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  }
`);

export function CommentRow({ comment }: { comment: ThreadCommentFragment }): ReactElement {
  const { id, author, body, createdAt, editedAt } = comment;
  const mine = useViewer().id === author.id;
  const canComment = useDiscussion().conversation.data?.canComment;
  const edit = useAction(EDIT_COMMENT);
  const [mode, setMode] = useState<"edit" | "history">();
  return (
    <li className="flex gap-2.5">
      <Avatar name={author.name} />
      <div className="flex min-w-0 flex-1 flex-col gap-1">
        <div className="flex items-start gap-1">
          <div className="min-w-0 flex-1">
            <p className="font-medium">{author.name}</p>
            <p className="text-xs text-muted">
              <Time value={createdAt} />
              {editedAt && (
                <>
                  {" · "}
                  <button type="button" className="link" onClick={() => setMode("history")}>
                    edited
                  </button>
                </>
              )}
            </p>
          </div>
          {mine && canComment && mode !== "edit" && (
            <IconButton size="sm" icon={Pencil} label="Edit comment" onClick={() => setMode("edit")} />
          )}
        </div>
        {mode === "edit" ? (
          <Composer
            place={`edit.${id}`}
            initial={body}
            label="Edit comment"
            hideLabel
            submitLabel="Save"
            error={edit.error}
            send={({ idempotencyKey, ...written }) => edit.run({ input: { commentId: id, ...written } })}
            onDone={() => setMode(undefined)}
          />
        ) : (
          <CommentText comment={comment} />
        )}
      </div>
      {mode === "history" && <History comment={comment} onClose={() => setMode(undefined)} />}
    </li>
  );
}

function CommentText({ comment: { body, mentions } }: { comment: ThreadCommentFragment }): ReactElement {
  return (
    <p className="whitespace-pre-wrap">
      {splitMentions(body, mentions).map(({ text, person }, index) =>
        person ? (
          <span key={index} className="rounded bg-accent-soft px-0.5 font-medium text-accent">
            {text}
          </span>
        ) : (
          text
        ),
      )}
    </p>
  );
}

function Version({ body, at, current }: { body: string; at: string; current?: boolean }): ReactElement {
  return (
    <div>
      <p className="text-xs text-muted">
        <Time value={at} />
        {current && " · as it stands"}
      </p>
      <p className="whitespace-pre-wrap">{body}</p>
    </div>
  );
}

function History({
  comment,
  onClose,
}: {
  comment: ThreadCommentFragment;
  onClose: () => void;
}): ReactElement {
  const query = useQuery(COMMENT_HISTORY, { variables: { id: comment.id } });
  return (
    <Dialog
      title="Edit history"
      description={`What ${comment.author.name} wrote, oldest first.`}
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ node }) =>
          node &&
          "earlierVersions" in node && (
            <>
              {node.earlierVersions.nodes.map(({ body, writtenAt }, index) => (
                <Version key={index} body={body} at={writtenAt} />
              ))}
              <ShowMore query={query} connection={node.earlierVersions} />
              <Version body={comment.body} at={comment.editedAt ?? comment.createdAt} current />
            </>
          )
        }
      </Loaded>
    </Dialog>
  );
}
