import type { ReactElement, ReactNode } from "react";
import { FormDialog } from "../ui/dialog.tsx";
import type { Action } from "./use-action.ts";

interface ConfirmDialogProps<Data, Variables> {
  title: string;
  description: ReactNode;
  submitLabel: string;
  danger?: boolean;
  action: Action<Data, Variables>;
  variables: NoInfer<Variables>;
  onDone?: () => void;
  onClose: () => void;
}

/** Says what a change will do, and makes it if the user agrees. */
export function ConfirmDialog<Data, Variables>(props: ConfirmDialogProps<Data, Variables>): ReactElement {
  const { action, variables, onDone, ...dialog } = props;
  async function confirm(): Promise<void> {
    if (await action.run(variables)) (onDone ?? dialog.onClose)();
  }
  return <FormDialog {...dialog} pending={action.pending} error={action.error} onSubmit={confirm} />;
}
