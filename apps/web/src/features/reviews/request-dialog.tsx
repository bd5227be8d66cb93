import type { ApolloClient } from "@apollo/client";
import Link from "next/link";
import { type ReactElement, useState } from "react";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { useLoaded } from "../../toolkit/graphql/use-loaded.ts";
import { routes } from "../../toolkit/routes.ts";
import { FormDialog } from "../../toolkit/ui/dialog.tsx";
import { Checkbox, FieldError, TextField } from "../../toolkit/ui/field.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { useText } from "../../toolkit/ui/use-text.ts";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import { loadPeople, type Person } from "../members/load-people.ts";
import { today } from "./due-date.tsx";
import { REVIEW_QUERY, type ReviewedRevision } from "./use-review.ts";

const REQUEST = graphql(`
  mutation RequestReview($input: ReviewRequestInput!) {
    reviewRequest(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

const LONGEST_UNFILTERED = 8;

const loadReviewers = (client: ApolloClient, projectId: string): Promise<Person[]> =>
  loadPeople(client, projectId, true);

/** Those who reviewed the revision before are the likely ones for a revision that no one has been asked about. */
function likelyReviewers({ reviews, previous }: ReviewedRevision): string[] {
  return reviews.length > 0 ? [] : (previous?.reviews.map(({ reviewer }) => reviewer.id) ?? []);
}

export function RequestDialog({
  revision,
  onClose,
}: {
  revision: ReviewedRevision;
  onClose: () => void;
}): ReactElement {
  const viewer = useViewer();
  const people = useLoaded(loadReviewers, revision.project.id);
  const request = useAction(REQUEST, { refetch: [REVIEW_QUERY], fields: ["reviewerIds", "dueOn"] });
  const [ticked, setTicked] = useState(() => likelyReviewers(revision));
  const [earliest] = useState(today);
  const [dueOn, search] = [useText(), useText()];

  const isAuthor = (id: string): boolean => revision.authors.some((author) => author.id === id);
  const others = people.data?.filter(({ id }) => id !== viewer.id) ?? [];
  const reviewerIds = others.map(({ id }) => id).filter((id) => ticked.includes(id) && !isAuthor(id));
  const shown = others.filter(
    ({ id, name }) =>
      reviewerIds.includes(id) || name.toLowerCase().includes(search.value.trim().toLowerCase()),
  );

  function remarkOn(id: string): string | undefined {
    if (isAuthor(id)) return "worked on this revision, so cannot approve it";
    const review = revision.reviews.find(({ reviewer }) => reviewer.id === id);
    if (review) return review.currentDecision ? "has decided; tick to ask again" : "already asked";
    return revision.previous?.reviews.some(({ reviewer }) => reviewer.id === id)
      ? `was asked about revision ${revision.number - 1}`
      : undefined;
  }

  async function submit(): Promise<void> {
    if (await request.run({ input: { revisionId: revision.id, reviewerIds, dueOn: dueOn.value || null } }))
      onClose();
  }

  const refusal = request.fieldError("reviewerIds");
  return (
    <FormDialog
      title={`Request review of revision ${revision.number}`}
      description="It is approved only when everyone you ask approves."
      submitLabel="Send request"
      pending={request.pending}
      error={request.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <Loaded query={people}>
        {() => (
          <fieldset className="flex min-w-0 flex-col gap-1.5">
            <legend className="mb-1.5 font-medium">Reviewers</legend>
            {others.length > LONGEST_UNFILTERED && (
              <TextField
                label="Find a reviewer"
                hideLabel
                type="search"
                placeholder="Find a reviewer"
                {...search}
              />
            )}
            {shown.map(({ id, name }) => (
              <Checkbox
                key={id}
                checked={reviewerIds.includes(id)}
                disabled={isAuthor(id)}
                onChange={({ target }) =>
                  setTicked(target.checked ? [...ticked, id] : ticked.filter((other) => other !== id))
                }
                label={
                  <>
                    {name} <span className="text-xs text-muted">{remarkOn(id)}</span>
                  </>
                }
              />
            ))}
            {others.every(({ id }) => isAuthor(id)) && (
              <Notice tone="info">
                No one else here can approve this revision. An owner can{" "}
                <Link className="link" href={`${routes.project(revision.project.id)}/members`}>
                  invite a reviewer
                </Link>
                .
              </Notice>
            )}
            {refusal && <FieldError>{refusal}</FieldError>}
          </fieldset>
        )}
      </Loaded>
      <TextField
        label="Due date (optional)"
        type="date"
        min={earliest}
        max="9999-12-31"
        error={request.fieldError("dueOn")}
        {...dueOn}
      />
    </FormDialog>
  );
}
