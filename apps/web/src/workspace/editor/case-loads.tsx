import { type ListField, nameOf } from "@shorebook/calc";
import { idOf, itemsAt, valueAt } from "@shorebook/calc/internal";
import { stepTo } from "@shorebook/changes";
import { type ReactElement, useId } from "react";
import { Checkbox } from "../../toolkit/ui/field.tsx";
import { ColleagueTag } from "./colleagues.tsx";
import { ConflictAt } from "./conflict-choice.tsx";
import { useEditing, useEditor } from "./editing.ts";
import { PartMessages } from "./input-row.tsx";
import { NumberInput } from "./number-input.tsx";
import { withValue } from "./paths.ts";
import { useCursor } from "./use-cursor.ts";

interface TickProps {
  /** Names the load by its id, since a load that is left out has no place in the list. */
  path: string;
  name: string;
  included: boolean;
  onChange: (included: boolean) => void;
}

function Tick({ path, name, included, onChange }: TickProps): ReactElement {
  const id = useId();
  return (
    <div className="contents" {...useCursor(path)}>
      <div className="relative z-1 col-start-1 row-start-1 w-[calc(100%-11rem)] self-start">
        <Checkbox
          id={id}
          label={<span className="block truncate text-[13px]">{name}</span>}
          className="h-7"
          aria-describedby={`${id}-colleagues`}
          checked={included}
          onChange={(event) => onChange(event.target.checked)}
        />
        <ColleagueTag id={`${id}-colleagues`} path={path} />
      </div>
      <div className="row-start-2 py-1 empty:hidden">
        <ConflictAt path={path} controlId={id} />
      </div>
    </div>
  );
}

/** Every load of the design, ticked where it is in this case, with its factor there. */
export function CaseLoads({ path, field }: { path: string; field: ListField }): ReactElement {
  const { editor } = useEditing();
  const loads = useEditor(({ design }) => design.loads) ?? [];
  const entries = useEditor(({ design }) => valueAt(design, path));
  const ids = Array.isArray(entries) ? entries.map(idOf) : [];
  const factor =
    field.item.type === "group" ? field.item.fields.find(({ key }) => key === "factor") : undefined;
  // Another person's removal can leave a case naming a load that is gone. It is listed, to be unticked.
  const lost = ids.flatMap((id) =>
    id === undefined || loads.some((load) => load.id === id) ? [] : [{ id }],
  );

  function toggle(id: string, name: string, included: boolean): void {
    editor.getState().edit(
      (design) => {
        const others = itemsAt(design, path).filter((entry) => idOf(entry) !== id);
        return withValue(design, path, included ? [...others, { id }] : others);
      },
      { label: `${included ? "include" : "leave out"} ${name}` },
    );
  }

  return (
    <div role="group" aria-label="Loads in this case" className="my-1 flex flex-col gap-1">
      <div className="grid grid-cols-[1fr_10.5rem] gap-2 text-xs font-semibold text-muted">
        <span>Loads in this case</span>
        <span>Factor</span>
      </div>
      <PartMessages path={path} />
      {loads.length === 0 && <p className="text-xs text-muted">The design has no loads yet.</p>}
      {[...loads, ...lost].map((load) => {
        const [index, name] = [ids.indexOf(load.id), nameOf(load)];
        return (
          <div key={load.id} className="grid min-h-7 grid-cols-1 *:col-start-1 *:row-start-1">
            <Tick
              path={`${path}.${stepTo(load.id)}`}
              name={name}
              included={index >= 0}
              onChange={(included) => toggle(load.id, name, included)}
            />
            {index >= 0 && factor?.type === "number" && (
              <NumberInput
                path={`${path}.${index}.factor`}
                field={factor}
                label={`Factor on ${name}`}
                hideLabel
              />
            )}
          </div>
        );
      })}
    </div>
  );
}
