import type { ReactElement, ReactNode } from "react";
import { FormDialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/field.tsx";
import { useText } from "../ui/use-text.ts";
import type { Action } from "./use-action.ts";

interface NameDialogProps<Data, Variables> {
  title: string;
  description?: ReactNode;
  submitLabel: string;
  name?: string;
  /** Made with `fields: ["name"]`. */
  action: Action<Data, Variables>;
  variables: (name: string) => NoInfer<Variables>;
  onDone?: (data: Data) => void;
  onClose: () => void;
  children?: ReactNode;
}

/** Asks for a name, to create or rename something. */
export function NameDialog<Data, Variables>(props: NameDialogProps<Data, Variables>): ReactElement {
  const { name: initial, action, variables, onDone, children, ...dialog } = props;
  const name = useText(initial);

  async function submit(): Promise<void> {
    const data = await action.run(variables(name.value));
    if (data) (onDone ?? dialog.onClose)(data);
  }

  return (
    <FormDialog {...dialog} pending={action.pending} error={action.error} onSubmit={submit}>
      <TextField
        label="Name"
        required
        autoFocus
        autoComplete="off"
        onFocus={(event) => event.target.select()}
        error={action.fieldError("name")}
        {...name}
      />
      {children}
    </FormDialog>
  );
}
