"use client";

import clsx from "clsx";
import { ChevronDown, CircleAlert, TriangleAlert } from "lucide-react";
import { type ComponentProps, type ReactElement, type ReactNode, useId } from "react";

export interface Labelled {
  label: ReactNode;
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string | undefined;
  className?: string;
}

interface ControlProps {
  id: string;
  "aria-invalid": true | undefined;
  "aria-describedby": string | undefined;
}

/** Ties a label, a hint and an error to any control. */
export function Field({
  label,
  hideLabel,
  hint,
  error,
  className,
  children,
}: Labelled & { children: (control: ControlProps) => ReactNode }): ReactElement {
  const id = useId();
  const describedBy = clsx(hint && `${id}-hint`, error && `${id}-error`);
  return (
    <div className={clsx("flex min-w-0 flex-col gap-1", className)}>
      <label htmlFor={id} className={hideLabel ? "sr-only" : "font-medium"}>
        {label}
      </label>
      {children({
        id,
        "aria-invalid": error ? true : undefined,
        "aria-describedby": describedBy || undefined,
      })}
      {error && <FieldError id={`${id}-error`}>{error}</FieldError>}
      {hint && (
        <p id={`${id}-hint`} className="text-xs text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function FieldError({ id, children }: { id?: string; children: ReactNode }): ReactElement {
  return (
    <p id={id} role="alert" className="flex gap-1 text-xs text-fail">
      <CircleAlert aria-hidden className="mt-px size-3.5 shrink-0" />
      <span className="min-w-0">{children}</span>
    </p>
  );
}

export function FieldWarning({ children }: { children: string }): ReactElement {
  return (
    <p className="flex gap-1 text-xs text-warn">
      <TriangleAlert role="img" aria-label="Warning" className="mt-px size-3.5 shrink-0" />
      <span className="min-w-0">{children}</span>
    </p>
  );
}

function splitProps<Props extends Labelled>(props: Props): [Labelled, Omit<Props, keyof Labelled>] {
  const { label, hideLabel, hint, error, className, ...control } = props;
  return [{ label, hideLabel, hint, error, className }, control];
}

export function TextField(props: Labelled & ComponentProps<"input">): ReactElement {
  const [field, input] = splitProps(props);
  return <Field {...field}>{(control) => <input className="control" {...control} {...input} />}</Field>;
}

export function TextArea(props: Labelled & ComponentProps<"textarea">): ReactElement {
  const [field, area] = splitProps(props);
  return (
    <Field {...field}>{(control) => <textarea rows={3} className="control" {...control} {...area} />}</Field>
  );
}

export interface Option<Value extends string> {
  value: Value;
  label: string;
}

type SelectProps<Value extends string> = Labelled &
  Omit<ComponentProps<"select">, "value" | "onChange"> & {
    options: readonly Option<Value>[];
    value: Value;
    onChange: (value: Value) => void;
  };

/** The browser's own select, which serves keyboards and phones best. */
export function Select<Value extends string>(props: SelectProps<Value>): ReactElement {
  const [field, { options, onChange, ...select }] = splitProps(props);
  return (
    <Field {...field}>
      {(control) => (
        <div className="relative">
          <select
            className="control appearance-none truncate pr-8"
            onChange={(event) => {
              const chosen = options.find((option) => option.value === event.target.value);
              if (chosen) onChange(chosen.value);
            }}
            {...control}
            {...select}
          >
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown
            aria-hidden
            className="pointer-events-none absolute top-1/2 right-2 size-4 -translate-y-1/2 text-muted"
          />
        </div>
      )}
    </Field>
  );
}

export function Checkbox({
  label,
  className,
  ...input
}: ComponentProps<"input"> & { label: ReactNode }): ReactElement {
  return (
    <label className={clsx("flex min-h-6 cursor-pointer items-center gap-2", className)}>
      <input type="checkbox" className="size-4 shrink-0 accent-accent" {...input} />
      <span className="min-w-0">{label}</span>
    </label>
  );
}

interface RadioCardsProps<Value extends string> {
  label: string;
  options: readonly (Option<Value> & { description: ReactNode })[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A choice whose options each need a sentence. */
export function RadioCards<Value extends string>(props: RadioCardsProps<Value>): ReactElement {
  const name = useId();
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 font-medium">{props.label}</legend>
      <div className="divide-y overflow-hidden rounded-lg border">
        {props.options.map(({ value, label, description }) => (
          <label
            key={value}
            className="flex cursor-pointer gap-2.5 px-3 py-2 hover:bg-canvas has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name={name}
              aria-labelledby={`${name}-${value}`}
              aria-describedby={`${name}-${value}-description`}
              className="mt-0.5 size-4 shrink-0 accent-accent"
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            <span className="min-w-0">
              <span id={`${name}-${value}`} className="block font-medium">
                {label}
              </span>
              <span id={`${name}-${value}-description`} className="block text-xs text-muted">
                {description}
              </span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
