import type { InputChange } from "@shorebook/changes";
import { ArrowDownUp, Minus, Pencil, Plus } from "lucide-react";
import type { ReactElement } from "react";

const ICONS = { ADDED: Plus, REMOVED: Minus, CHANGED: Pencil, REORDERED: ArrowDownUp };

export function InputChanges({ changes }: { changes: InputChange[] }): ReactElement {
  if (changes.length === 0) return <p className="card px-4 py-3 text-muted">The inputs are the same.</p>;
  return (
    <ul className="card divide-y">
      {changes.map(({ key, kind, text, subject }) => {
        const Icon = ICONS[kind];
        const name = text.startsWith(subject.name) ? subject.name : "";
        return (
          <li key={key} className="flex gap-2.5 px-3.5 py-2">
            <Icon aria-hidden className="mt-0.75 size-3.5 shrink-0 text-muted" />
            <span className="min-w-0">
              <span className="font-medium">{name}</span>
              {text.slice(name.length)}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
