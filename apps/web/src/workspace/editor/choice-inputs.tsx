import type { ChoiceField, FlagField, TextField } from "@shorebook/calc";
import { valueAt } from "@shorebook/calc/internal";
import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { useEditing, useEditor } from "./editing.ts";
import { defaultFor } from "./field-default.ts";
import { InputRow } from "./input-row.tsx";
import { withValue } from "./paths.ts";

const LONGEST_NAME = 300;

interface InputProps<Field> {
  path: string;
  field: Field;
}

function useInput({
  path,
  field,
}: InputProps<{ label: string }>): [unknown, (value: unknown, gesture?: string) => void] {
  const { editor } = useEditing();
  const label = `change ${field.label.toLowerCase()}`;
  return [
    useEditor(({ design }) => valueAt(design, path)),
    (value, gesture) =>
      editor.getState().edit((design) => withValue(design, path, value), { label, gesture }),
  ];
}

interface SelectRowProps {
  path: string;
  label: string;
  help: string;
  options: readonly { value: string; label: string }[];
  value: string;
  onChange: (value: string) => void;
}

export function SelectRow({ options, value, onChange, ...row }: SelectRowProps): ReactElement {
  return (
    <InputRow {...row}>
      {(control) => (
        <div className="relative">
          <select
            {...control}
            className={clsx(
              "control min-h-7 appearance-none truncate py-0.5 pr-6",
              value === "" && "text-muted italic sm:text-xs",
            )}
            value={value}
            onChange={(event) => onChange(event.target.value)}
          >
            {options.map((option) => (
              <option key={option.value} value={option.value} className="text-sm text-ink not-italic">
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown
            aria-hidden
            className="pointer-events-none absolute top-1/2 right-1.5 size-4 -translate-y-1/2 text-muted"
          />
        </div>
      )}
    </InputRow>
  );
}

export function ChoiceInput(props: InputProps<ChoiceField>): ReactElement {
  const { path, field } = props;
  const [value, setValue] = useInput(props);
  const fallback = useEditor(({ design }) => defaultFor(design, path, field)?.short ?? "Not given");
  return (
    <SelectRow
      path={path}
      label={field.label}
      help={field.help}
      options={field.required ? field.choices : [{ value: "", label: fallback }, ...field.choices]}
      value={typeof value === "string" ? value : ""}
      onChange={(chosen) => setValue(chosen || undefined)}
    />
  );
}

export function FlagInput(props: InputProps<FlagField>): ReactElement {
  const { path, field } = props;
  const [value, setValue] = useInput(props);
  return (
    <InputRow path={path} label={field.label} help={field.help}>
      {(control) => (
        <div className="flex h-7 items-center gap-2 text-xs text-muted italic">
          <input
            {...control}
            type="checkbox"
            className="size-4 accent-accent"
            checked={typeof value === "boolean" ? value : field.default}
            onChange={(event) => setValue(event.target.checked)}
          />
          {value === undefined && "(default)"}
        </div>
      )}
    </InputRow>
  );
}

export function NameInput(props: InputProps<TextField>): ReactElement {
  const { path, field } = props;
  const { editor } = useEditing();
  const [value, setValue] = useInput(props);
  return (
    <InputRow path={path} label={field.label} help={field.help}>
      {(control) => (
        <input
          {...control}
          type="text"
          autoComplete="off"
          maxLength={LONGEST_NAME}
          className="control min-h-7 py-0.5 text-ellipsis"
          value={typeof value === "string" ? value : ""}
          // A paste from a spreadsheet brings its tabs along.
          onChange={(event) =>
            setValue(event.target.value.replace(/[\p{Cc}\p{Cs}]/gu, " ") || undefined, path)
          }
          onFocus={(event) => event.target.select()}
          onBlur={() => editor.getState().endGesture()}
        />
      )}
    </InputRow>
  );
}
