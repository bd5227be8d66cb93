import type { Warning } from "@shorebook/calc";
import type { ReactElement } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import { useEditing } from "../editor/editing.ts";
import { PadOffer } from "../editor/pad-offer.tsx";

/** What the editor can do about a warning. */
export function WarningRemedy({ warning: { code, path } }: { warning: Warning }): ReactElement {
  const { attention } = useEditing();
  const goToInput = (): void => attention.setState({ wanted: path });
  if (code === "PIPE_NOT_PLACED")
    return (
      <Button size="sm" onClick={goToInput}>
        Place the pipe
      </Button>
    );
  return (
    <>
      {code === "LOAD_TOO_CLOSE" && <PadOffer path={path} />}
      <button type="button" className="link" onClick={goToInput}>
        Go to the input
      </button>
    </>
  );
}
