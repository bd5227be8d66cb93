import clsx from "clsx";
import { type KeyboardEvent, type ReactElement, useId, useLayoutEffect, useRef, useState } from "react";
import { Avatar } from "../../toolkit/ui/avatar.tsx";
import { TextArea } from "../../toolkit/ui/field.tsx";
import type { Person } from "../members/load-people.ts";
import { suggestMentions } from "./mentions.ts";

const MOST_SUGGESTIONS = 5;

interface MentionFieldProps {
  label: string;
  hideLabel?: boolean;
  autoFocus?: boolean;
  error: string | undefined;
  text: string;
  people: readonly Person[];
  onChange: (text: string) => void;
  onPick: (person: Person) => void;
}

/** A text area that offers the project's people after an "@". */
export function MentionField({ text, people, onChange, onPick, ...field }: MentionFieldProps): ReactElement {
  const listId = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const caretAfterPick = useRef<number>(null);
  const [caret, setCaret] = useState<number>();
  const [place, setPlace] = useState(0);
  const { start, matches } = suggestMentions(text, caret ?? 0, people);
  const offered = matches.slice(0, MOST_SUGGESTIONS);
  const active = offered[place % offered.length];

  useLayoutEffect(() => {
    const position = caretAfterPick.current;
    if (position !== null) area.current?.setSelectionRange(position, position);
    caretAfterPick.current = null;
  }, [text]);

  function pick(person: Person): void {
    const head = `${text.slice(0, start)}@${person.name} `;
    caretAfterPick.current = head.length;
    setCaret(undefined);
    onPick(person);
    onChange(head + text.slice(caret));
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const { key, ctrlKey, metaKey, nativeEvent, currentTarget } = event;
    if (nativeEvent.isComposing) return;
    if (key === "Enter" && (ctrlKey || metaKey)) currentTarget.form?.requestSubmit();
    else if (!active) return;
    else if (key === "ArrowDown") setPlace(place + 1);
    else if (key === "ArrowUp") setPlace(place + offered.length - 1);
    else if (key === "Enter" || key === "Tab") pick(active);
    else return setCaret(undefined);
    event.preventDefault();
  }

  return (
    <div className="flex flex-col gap-1">
      <TextArea
        {...field}
        ref={area}
        placeholder="Type @ to mention someone"
        aria-autocomplete="list"
        aria-controls={active && listId}
        aria-activedescendant={active && `${listId}-${active.id}`}
        value={text}
        onChange={({ target }) => {
          setCaret(target.selectionStart);
          setPlace(0);
          onChange(target.value);
        }}
        onKeyDown={onKeyDown}
        onClick={() => setCaret(undefined)}
      />
      {active && (
        <ul
          id={listId}
          role="listbox"
          aria-label="People to mention"
          className="rounded-md border bg-surface p-1 shadow-card"
        >
          {offered.map((person) => (
            <li
              key={person.id}
              id={`${listId}-${person.id}`}
              role="option"
              aria-selected={person === active}
              className={clsx(
                "flex cursor-pointer items-center gap-2 rounded px-2 py-1",
                person === active && "bg-accent-soft",
              )}
              // Keeps the focus, and on a phone the keyboard, in the text.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => pick(person)}
            >
              <Avatar name={person.name} />
              {person.name}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
