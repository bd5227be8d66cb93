import type { VariantField } from "@shorebook/calc";
import { childPath, groupFor, valueAt } from "@shorebook/calc/internal";
import { type ReactElement, useState } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { SelectRow } from "./choice-inputs.tsx";
import { useEditing, useEditor } from "./editing.ts";
import { chooseKind, type KindChange, stillStands } from "./kind-change.ts";

function Values({ heading, values }: { heading: string; values: string[] }): ReactElement | null {
  if (values.length === 0) return null;
  return (
    <>
      <p className="font-semibold">{heading}</p>
      <ul aria-label={heading} className="mb-1.5">
        {values.map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </>
  );
}

/** The kind of a load, a wall or an installation. It says what a change could not carry over. */
export function KindInput({ path, field }: { path: string; field: VariantField }): ReactElement {
  const { editor } = useEditing();
  const group = useEditor(({ design }) => groupFor(field, valueAt(design, path)));
  const kind = useEditor(({ design }) => String(valueAt(design, childPath(path, "kind"))));
  const [last, setLast] = useState<KindChange & { dismissed?: boolean }>();
  const shown = useEditor(({ design }) =>
    last && !last.dismissed && stillStands(last, design, path) ? last : undefined,
  );

  function choose(chosen: string): void {
    const change = chooseKind(editor.getState().design, { path, field }, chosen, last);
    editor.getState().edit(() => change.after, { label: `change the kind of ${field.label.toLowerCase()}` });
    setLast(change);
  }

  return (
    <>
      <SelectRow
        path={childPath(path, "kind")}
        label="Kind"
        help={group?.help ?? field.help}
        options={field.variants.map(({ kind, label }) => ({ value: kind, label }))}
        value={kind}
        onChange={choose}
      />
      {shown && shown.dropped.length + shown.assumed.length > 0 && (
        <Notice tone="warn" className="text-xs">
          <Values heading="Not carried over" values={shown.dropped} />
          <Values heading="Starting values to check" values={shown.assumed} />
          <div className="flex gap-1.5">
            <Button
              size="sm"
              onClick={() => choose(String(valueAt(shown.before, childPath(shown.path, "kind"))))}
            >
              Change back
            </Button>
            <Button size="sm" onClick={() => setLast({ ...shown, dismissed: true })}>
              Dismiss
            </Button>
          </div>
        </Notice>
      )}
    </>
  );
}
