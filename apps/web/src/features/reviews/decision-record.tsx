import type { ReactElement } from "react";
import type { GivenDecisionFragment } from "../../generated/graphql.ts";

export function Reservations({ items }: { items: readonly string[] }): ReactElement {
  return (
    <ul className="list-disc pl-4">
      {items.map((item, index) => (
        <li key={index}>{item}</li>
      ))}
    </ul>
  );
}

/** What a reviewer wrote, and what they approved in spite of. */
export function DecisionRecord({ note, reservations }: GivenDecisionFragment): ReactElement {
  return (
    <>
      {note && <p className="whitespace-pre-wrap">{note}</p>}
      {reservations.length > 0 && (
        <div className="rounded-md bg-warn-soft px-2.5 py-1.5 text-xs">
          <p className="font-semibold text-warn">Approved despite</p>
          <Reservations items={reservations} />
        </div>
      )}
    </>
  );
}
