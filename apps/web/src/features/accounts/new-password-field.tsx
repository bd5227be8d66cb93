import type { ReactElement } from "react";
import { TextField } from "../../toolkit/ui/field.tsx";
import type { TextBinding } from "../../toolkit/ui/use-text.ts";

const SHORTEST_PASSWORD = 8;

export function NewPasswordField(props: TextBinding & { label: string }): ReactElement {
  return (
    <TextField
      type="password"
      autoComplete="new-password"
      required
      minLength={SHORTEST_PASSWORD}
      hint={`At least ${SHORTEST_PASSWORD} characters.`}
      {...props}
    />
  );
}
