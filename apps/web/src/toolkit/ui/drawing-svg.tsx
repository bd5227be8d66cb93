import { COLORS, type Drawing, type Shape } from "@shorebook/drawing";
import { memo, type ReactElement } from "react";

function shapeElement(shape: Shape, index: number): ReactElement {
  if (shape.type === "path") {
    const { d, fill = "none", stroke, strokeWidth, dash } = shape;
    return (
      <path key={index} d={d} fill={fill} stroke={stroke} strokeWidth={strokeWidth} strokeDasharray={dash} />
    );
  }
  const { x, y, text, size, fill, anchor, bold, rotate, halo } = shape;
  return (
    <text
      key={index}
      x={x}
      y={y}
      fontSize={size}
      fill={fill}
      textAnchor={anchor}
      fontWeight={bold ? 600 : undefined}
      transform={rotate ? `rotate(${rotate} ${x} ${y})` : undefined}
      {...(halo && { stroke: COLORS.paper, strokeWidth: 2.5, paintOrder: "stroke" })}
    >
      {text}
    </text>
  );
}

export const Figures = memo(function Figures({ drawing }: { drawing: Drawing }): ReactElement {
  return (
    <g aria-hidden strokeLinejoin="round" className="pointer-events-none select-none">
      {drawing.figures.map(({ key, shapes }) => (
        <g key={key}>{shapes.map(shapeElement)}</g>
      ))}
    </g>
  );
});

/** A drawing as a plain picture. */
export function DrawingSvg({ drawing, className }: { drawing: Drawing; className?: string }): ReactElement {
  const { width, height, title } = drawing;
  return (
    <svg
      role="img"
      aria-label={title}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      className={className}
    >
      <Figures drawing={drawing} />
    </svg>
  );
}
