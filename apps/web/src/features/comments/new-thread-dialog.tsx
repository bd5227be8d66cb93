import { useQuery } from "@apollo/client/react";
import { type Design, designSchema, parseQuantity, unitLabel } from "@shorebook/calc";
import { subjectsOfType } from "@shorebook/changes";
import type { ReactElement } from "react";
import type { ThreadSubjectInput } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { Select, TextField } from "../../toolkit/ui/field.tsx";
import { useKeptText } from "../../toolkit/viewer/use-kept-text.ts";
import { useDiscussion } from "./discussion-context.ts";
import { NewThread } from "./new-thread.tsx";
import { SUBJECT_NOUNS } from "./thread-card.tsx";

const SUBJECTS = graphql(`
  query ThreadSubjects($revisionId: ID!) {
    revision(id: $revisionId) {
      id
      document
      results {
        checks {
          id
          title
        }
      }
    }
  }
`);

type Choice = { label: string; subject: ThreadSubjectInput };
type NamedKind = keyof typeof SUBJECT_NOUNS;

const NAMED_KINDS = Object.keys(SUBJECT_NOUNS).filter((kind): kind is NamedKind => kind in SUBJECT_NOUNS);

function choicesOf(design: Design | undefined, checks: { id: string; title: string }[]): Choice[] {
  const named = (kind: NamedKind): { id: string; name: string }[] => {
    if (kind === "CHECK") return checks.map(({ id, title }) => ({ id, name: title }));
    return design ? subjectsOfType(design, kind) : [];
  };
  const depth: Choice[] = design?.excavation
    ? [{ label: "A depth on the diagram", subject: { kind: "DEPTH" } }]
    : [];
  return [
    { label: "The design as a whole", subject: { kind: "REVISION" } },
    ...depth,
    ...NAMED_KINDS.flatMap((kind) =>
      named(kind).map(({ id, name }) => ({
        label: `${SUBJECT_NOUNS[kind]}: ${name}`,
        subject: { kind, id },
      })),
    ),
  ];
}

/** Starts a thread on anything, for those who do not point: by keyboard, or on a phone. */
export function NewThreadDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { revisionId } = useDiscussion();
  const query = useQuery(SUBJECTS, {
    variables: { revisionId },
    fetchPolicy: "no-cache",
    nextFetchPolicy: "no-cache",
  });
  return (
    <Dialog size="md" title="New comment" onClose={onClose}>
      <Loaded query={query} keep>
        {({ revision }) =>
          revision && (
            <SubjectForm
              design={designSchema.safeParse(revision.document).data}
              checks={revision.results.checks}
              onDone={onClose}
            />
          )
        }
      </Loaded>
    </Dialog>
  );
}

interface SubjectFormProps {
  design: Design | undefined;
  checks: { id: string; title: string }[];
  onDone: () => void;
}

const keyOf = ({ kind, id }: ThreadSubjectInput): string => (id == null ? kind : `${kind}.${id}`);

/** What a comment is about is kept for as long as its text is. */
function SubjectForm({ design, checks, onDone }: SubjectFormProps): ReactElement {
  const choices = choicesOf(design, checks);
  const { revisionId } = useDiscussion();
  const about = useKeptText(`about.${revisionId}`, keyOf({ kind: "REVISION" }));
  const depthText = useKeptText(`depth.${revisionId}`);
  const chosen = choices.find(({ subject }) => keyOf(subject) === about.text)?.subject;
  const depth =
    design && chosen?.kind === "DEPTH" ? parseQuantity(depthText.text, "length", design.units) : undefined;
  const subject = !depth
    ? chosen
    : depth.kind === "value"
      ? { kind: "DEPTH" as const, depth: depth.value }
      : undefined;

  function close(): void {
    about.forget();
    depthText.forget();
    onDone();
  }

  return (
    <NewThread subject={subject} label="Comment" onDone={close}>
      <div className="flex gap-2">
        <Select
          label="About"
          className="flex-1"
          options={choices.map(({ label, subject }) => ({ value: keyOf(subject), label }))}
          value={about.text}
          onChange={about.setText}
        />
        {design && depth && (
          <TextField
            label={`Depth (${unitLabel("length", design.units)})`}
            className="w-36"
            required
            error={depth.kind !== "value" && depthText.text !== "" ? depth.message : undefined}
            value={depthText.text}
            onChange={(event) => depthText.setText(event.target.value)}
          />
        )}
      </div>
    </NewThread>
  );
}
