import {
  type Design,
  DesignError,
  formatQuantity,
  type LoadOf,
  nameOf,
  parseDesign,
  type Quantity,
  type UnitSystem,
} from "@shorebook/calc";
import { asPad, asStrip, isPointLoad, type Spreadable, spreadShapeOf } from "@shorebook/calc/internal";
import { type ReactElement, useState } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { useEditing, useEditor, useProblems } from "../editor/editing.ts";
import { spreadableLoad, spreadAction } from "../editor/pad-offer.tsx";
import { useView, useViewStore } from "../view/view.ts";
import { QuantityField, quantityIn } from "./quantity-field.tsx";

type Spread = LoadOf<"AREA" | "STRIP">;

function withLoad(design: Design, spread: Spread): Design {
  return { ...design, loads: design.loads?.map((load) => (load.id === spread.id ? spread : load)) };
}

/** The load over the size that was typed, or why it cannot be. Undefined until the size is whole. */
function spreadOver(design: Design, load: Spreadable, texts: string[]): Spread | Error | undefined {
  const { units } = design;
  const [width, length] = texts.map((text) => quantityIn(text, "length", units));
  if (width === undefined) return undefined;
  try {
    const spread = !isPointLoad(load)
      ? asStrip(load, width, units)
      : length === undefined
        ? undefined
        : asPad(load, { width, length }, units);
    const parsed = spread && parseDesign(withLoad(design, spread));
    return parsed && !parsed.ok ? new DesignError(parsed.errors) : spread;
  } catch (error) {
    if (error instanceof DesignError) return error;
    throw error;
  }
}

function describe(spread: Spread, units: UnitSystem): string {
  const amount = (value: number, quantity: Quantity = "length"): string =>
    formatQuantity(value, quantity, units);
  const along =
    "stationFrom" in spread
      ? `, between stations ${amount(spread.stationFrom)} and ${amount(spread.stationTo)}`
      : "";
  return `It becomes ${amount(spread.pressure, "pressure")}, from ${amount(spread.from)} to ${amount(spread.to)} behind the wall${along}.`;
}

function SizeDialog({ load, onClose }: { load: Spreadable; onClose: () => void }): ReactElement {
  const { editor, attention } = useEditing();
  const design = useEditor((state) => state.design);
  const invalid = useProblems().length > 0;
  const [width, setWidth] = useState("");
  const [length, setLength] = useState("");
  const { units } = design;
  const shape = spreadShapeOf(load);
  const outcome = invalid ? undefined : spreadOver(design, load, [width, length]);
  const spread = outcome instanceof Error ? undefined : outcome;

  function apply(): void {
    if (!spread) return;
    editor
      .getState()
      .edit((current) => withLoad(current, spread), { label: `turn ${nameOf(load)} into a ${shape}` });
    onClose();
    attention.setState({ wanted: `loads.${design.loads?.indexOf(load)}.pressure` });
  }

  const field = { quantity: "length", units, startsEmpty: true } as const;
  return (
    <Dialog
      title={`Turn ${nameOf(load)} into a ${shape}`}
      description="The same load is spread evenly over what it bears on, centred where it stands. It keeps its name and its place in the load cases."
      onClose={onClose}
      onSubmit={apply}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={!spread}>
            {spreadAction(load)}
          </Button>
        </>
      }
    >
      {invalid && <Notice tone="warn">Fix the marked inputs first.</Notice>}
      <QuantityField {...field} label="Width, away from the wall" text={width} onChange={setWidth} />
      {isPointLoad(load) && (
        <QuantityField {...field} label="Length, along the wall" text={length} onChange={setLength} />
      )}
      {outcome instanceof Error && <Notice tone="fail">{outcome.message}</Notice>}
      {spread && <Notice>{describe(spread, units)}</Notice>}
    </Dialog>
  );
}

/** Asks for the size of what a point or line load bears on, and spreads the load over it. */
export function PadDialog(): ReactElement | null {
  const view = useViewStore();
  const id = useView(({ spreadLoadId }) => spreadLoadId);
  const load = useEditor(({ design }) => spreadableLoad(design, id));
  if (id === undefined) return null;
  const close = (): void => view.setState({ spreadLoadId: undefined });
  if (load) return <SizeDialog load={load} onClose={close} />;
  return (
    <Dialog
      title="The load has changed"
      description="It has been removed, or is no longer a point or a line."
      onClose={close}
    />
  );
}
