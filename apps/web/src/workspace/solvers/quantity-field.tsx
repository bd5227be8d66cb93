import { type Quantity, unitLabel, type UnitSystem } from "@shorebook/calc";
import type { ReactElement } from "react";
import { Field } from "../../toolkit/ui/field.tsx";
import { useLasting } from "../editor/input-row.tsx";
import { numberText, readNumber } from "../editor/read-input.ts";
import { Meanings, UnitBox } from "../editor/unit-box.tsx";

interface QuantityFieldProps {
  label: string;
  quantity: Quantity;
  units: UnitSystem;
  text: string;
  onChange: (text: string) => void;
  /** For one with no value to start from, so that being empty is not yet a mistake. */
  startsEmpty?: boolean;
}

export function quantityIn(text: string, quantity: Quantity, units: UnitSystem): number | undefined {
  const reading = readNumber(text, { quantity, required: true }, units);
  return reading.kind === "value" ? reading.value : undefined;
}

/** A number that is no part of a design, read in the same way as one that is. */
export function QuantityField({
  label,
  quantity,
  units,
  text,
  onChange,
  startsEmpty,
}: QuantityFieldProps): ReactElement {
  const reading = readNumber(text, { quantity, required: !startsEmpty }, units);
  const message = "message" in reading ? reading.message : undefined;
  const invalid = useLasting(message !== undefined);
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <Field label={label} error={invalid ? message : undefined}>
        {(control) => (
          <UnitBox
            {...control}
            tall
            unit={unitLabel(quantity, units)}
            value={text}
            onChange={(event) => onChange(event.target.value)}
          />
        )}
      </Field>
      {invalid && <Meanings reading={reading} onChoose={(value) => onChange(numberText(value))} />}
    </div>
  );
}
