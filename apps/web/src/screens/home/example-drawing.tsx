import type { Design } from "@shorebook/calc";
import { sectionDrawing, toSvg } from "@shorebook/drawing";
import type { ReactElement } from "react";

export function ExampleDrawing({ design }: { design: Design }): ReactElement {
  const drawing = sectionDrawing(design, { width: 520, height: 260, trim: true });
  return (
    <img
      src={`data:image/svg+xml,${encodeURIComponent(toSvg(drawing))}`}
      alt={drawing.title}
      className="w-full"
    />
  );
}
