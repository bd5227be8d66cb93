import { useState } from "react";

interface DialogState<Name> {
  shown: Name | null;
  /** Gives the handler that opens the dialog. */
  opens: (name: Name) => () => void;
  close: () => void;
}

/** Which one of a component's dialogs is open. */
export function useDialog<Name>(): DialogState<Name> {
  const [shown, setShown] = useState<Name | null>(null);
  return { shown, opens: (name) => () => setShown(name), close: () => setShown(null) };
}
