"use client";

import { type ReactElement, useState } from "react";
import { graphql } from "../../generated/index.ts";
import { useConnectionState } from "../../toolkit/graphql/connection.ts";
import { Avatar } from "../../toolkit/ui/avatar.tsx";
import { Popover } from "../../toolkit/ui/popover.tsx";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import { useLive } from "./use-live.ts";

const PEOPLE_HERE = graphql(`
  subscription PeopleHere($designId: ID!) {
    designPresence(designId: $designId) {
      id
      name
    }
  }
`);

const MOST_AVATARS = 3;

/** The others who have this design open. Mounting it also shows the viewer to them. */
export function Presence({ designId }: { designId: string }): ReactElement | null {
  const viewer = useViewer();
  const connection = useConnectionState();
  const [people, setPeople] = useState<{ id: string; name: string }[]>([]);
  useLive(PEOPLE_HERE, { designId }, ({ designPresence }) => setPeople(designPresence));
  const others = people.filter(({ id }) => id !== viewer.id);
  if (others.length === 0 || connection === "offline") return null;

  const label = `Also here: ${others.map(({ name }) => name).join(", ")}`;
  return (
    <Popover
      label="Also here"
      align="end"
      trigger={
        <button
          type="button"
          aria-label={label}
          title={label}
          className="flex shrink-0 items-center rounded-full"
        >
          {others.slice(0, MOST_AVATARS).map(({ id, name }) => (
            <span key={id} className="flex rounded-full ring-2 ring-surface not-first:-ml-1">
              <Avatar name={name} />
            </span>
          ))}
          {others.length > MOST_AVATARS && (
            <span className="ml-1 text-xs text-muted">+{others.length - MOST_AVATARS}</span>
          )}
        </button>
      }
    >
      <p className="mb-1 text-xs text-muted">Also has this design open</p>
      <ul className="flex flex-col gap-1">
        {others.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </Popover>
  );
}
