import { type ReactElement, type ReactNode, useState } from "react";
import type { Pins } from "../view/pins.ts";
import { createViewStore, PinsContext, ViewContext } from "../view/view.ts";
import { WorkDialog } from "../working/work-dialog.tsx";

export function ViewProvider({
  pins,
  children,
}: {
  pins: Pins | undefined;
  children: ReactNode;
}): ReactElement {
  const [view] = useState(createViewStore);
  return (
    <ViewContext value={view}>
      <PinsContext value={pins}>
        {children}
        <WorkDialog />
      </PinsContext>
    </ViewContext>
  );
}
