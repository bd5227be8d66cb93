import { type ReactElement, type ReactNode, useState } from "react";
import { useLoaded } from "../../toolkit/graphql/use-loaded.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { Form } from "../../toolkit/ui/form.tsx";
import { useKeptText } from "../../toolkit/viewer/use-kept-text.ts";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import { loadPeople, type Person } from "../members/load-people.ts";
import { useDiscussion } from "./discussion-context.ts";
import { MentionField } from "./mention-field.tsx";
import { splitMentions } from "./mentions.ts";

export interface Written {
  body: string;
  mentionIds: string[];
  idempotencyKey: string;
}

interface ComposerProps {
  /** Names where the unsent text is kept. */
  place: string;
  initial?: string;
  label: string;
  hideLabel?: boolean;
  submitLabel: string;
  error: string | undefined;
  /** Resolves to something when the text was stored. */
  send: (written: Written) => Promise<unknown>;
  onDone: () => void;
  /** Fields that come before the text. */
  children?: ReactNode;
}

export function Composer({
  place,
  initial,
  submitLabel,
  send,
  onDone,
  children,
  ...field
}: ComposerProps): ReactElement {
  const viewer = useViewer();
  const { conversation } = useDiscussion();
  const everyone = useLoaded(loadPeople, conversation.data?.projectId ?? "").data ?? [];
  const people = everyone.filter(({ id }) => id !== viewer.id);
  const kept = useKeptText(place, initial);
  const [picked, setPicked] = useState<Person[]>([]);
  const [pending, setPending] = useState(false);
  // Those picked from the list come first, to tell two people of one name apart.
  const mentioned = new Map(
    splitMentions(kept.text, [...picked, ...people]).flatMap(({ person }) =>
      person ? [[person.id, person.name]] : [],
    ),
  );

  async function submit(): Promise<void> {
    if (pending) return;
    setPending(true);
    const sent = await send({
      body: kept.text,
      mentionIds: [...mentioned.keys()],
      idempotencyKey: kept.idempotencyKey,
    });
    if (sent) await conversation.refetch();
    setPending(false);
    if (sent) close();
  }

  function close(): void {
    kept.forget();
    onDone();
  }

  return (
    <Form className="gap-2" onSubmit={submit}>
      {children}
      <MentionField
        {...field}
        autoFocus={!children}
        text={kept.text}
        people={people}
        onChange={kept.setText}
        onPick={(person) => setPicked([person, ...picked])}
      />
      <div className="flex flex-wrap items-center justify-end gap-2">
        {mentioned.size > 0 && (
          <p className="mr-auto min-w-0 text-xs text-muted">Notifies {[...mentioned.values()].join(", ")}</p>
        )}
        <Button onClick={close}>Cancel</Button>
        <Button type="submit" variant="primary" pending={pending}>
          {submitLabel}
        </Button>
      </div>
    </Form>
  );
}
