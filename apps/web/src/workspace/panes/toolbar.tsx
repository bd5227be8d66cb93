import { convertDesign, UNIT_SYSTEMS, type UnitSystem } from "@shorebook/calc";
import { Crosshair, FileSpreadsheet, Redo2, Undo2 } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { Button, IconButton } from "../../toolkit/ui/button.tsx";
import { Segmented } from "../../toolkit/ui/tabs.tsx";
import { toast } from "../../toolkit/ui/toast.tsx";
import { useEditing, useEditor } from "../editor/editing.ts";
import { ImportDialog } from "../import/import-dialog.tsx";
import { SolverDialog } from "../solvers/solver-dialog.tsx";

function History(): ReactElement {
  const { editor } = useEditing();
  const undoable = useEditor(({ past }) => past.at(-1)?.label);
  const redoable = useEditor(({ future }) => future.at(-1)?.label);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      const inDialog = event.target instanceof Element && event.target.closest("[role=dialog]");
      if (!(event.ctrlKey || event.metaKey) || event.altKey || inDialog || (key !== "z" && key !== "y"))
        return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) editor.getState().redo();
      else editor.getState().undo();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [editor]);

  return (
    <div className="flex">
      <IconButton
        icon={Undo2}
        label={`Undo ${undoable ?? ""}`.trim()}
        aria-keyshortcuts="Control+Z"
        disabled={!undoable}
        onClick={() => editor.getState().undo()}
      />
      <IconButton
        icon={Redo2}
        label={`Redo ${redoable ?? ""}`.trim()}
        aria-keyshortcuts="Control+Shift+Z"
        disabled={!redoable}
        onClick={() => editor.getState().redo()}
      />
    </div>
  );
}

function Units(): ReactElement {
  const { editor } = useEditing();
  const units = useEditor(({ design }) => design.units);

  function convert(to: UnitSystem): void {
    // Text such as "1,25" cannot be converted, and would mean something else afterwards.
    if (Object.keys(editor.getState().unread).length > 0)
      return toast("Fix the marked inputs before switching units.", "fail");
    editor.getState().edit((design) => convertDesign(design, to), { label: `convert to ${to} units` });
  }

  return (
    <Segmented
      label="Units"
      options={UNIT_SYSTEMS.map((value) => ({ value, label: value }))}
      value={units}
      onChange={convert}
    />
  );
}

/** The children stand at the far end. */
export function Toolbar({ children }: { children: ReactNode }): ReactElement {
  const [dialog, setDialog] = useState<"import" | "solve">();
  const close = (): void => setDialog(undefined);
  const { editor } = useEditing();
  // A bare number in either dialog is in the design's units, which must not be switched under it.
  useEffect(() => dialog && editor.getState().hold("units"), [dialog, editor]);
  return (
    <div className="flex min-h-10 shrink-0 flex-wrap items-center gap-x-2 border-b bg-surface px-2">
      <History />
      <Units />
      <Button variant="ghost" icon={FileSpreadsheet} onClick={() => setDialog("import")}>
        Import
      </Button>
      <Button variant="ghost" icon={Crosshair} onClick={() => setDialog("solve")}>
        Find a limit
      </Button>
      <div className="ml-auto flex min-h-8 items-center gap-3 pr-2">{children}</div>
      {dialog === "import" && <ImportDialog onClose={close} />}
      {dialog === "solve" && <SolverDialog onClose={close} />}
    </div>
  );
}
