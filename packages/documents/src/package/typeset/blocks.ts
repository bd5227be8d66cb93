// What a package is made of. The template sets these, and treats every string as literal text but `Equation`'s.
import { type Drawing, toSvg } from "@shorebook/drawing";

export type Tone = "pass" | "fail" | "warn" | "quiet" | "strong" | "code";
export type Text = string | { text: string; tone: Tone };

export interface TableColumn {
  heading: string;
  /** A share of the spare width, for words. Without one, the column is as wide as its content. */
  share?: number;
  numeric?: boolean;
}

/** Typst's maths, or the TeX as plain text where it could not be converted. */
export interface Equation {
  source: string;
  typeset: boolean;
}

export interface WorkedStep {
  title: string;
  citation: string;
  /** The symbol and formula, then the numbers put in. */
  equations: Equation[];
  value: string;
  /** It arrives at a result, rather than on the way to one. */
  headline: boolean;
}

export type Block =
  | { type: "heading"; level: 1 | 2 | 3; text: string; newSheet?: boolean }
  | { type: "paragraph"; text: Text }
  | { type: "list"; items: string[] }
  | { type: "facts"; rows: [label: string, value: Text][] }
  | { type: "table"; columns: TableColumn[]; rows: Text[][] }
  | { type: "figure"; drawings: { svg: string; width: number; title: string }[]; caption: string }
  | { type: "steps"; steps: WorkedStep[] };

export interface Cover {
  project: string;
  design: string;
  edition: string;
  /** What a reader must not miss: that it is a draft, superseded, failing or incomplete. */
  notices: Text[];
  facts: [label: string, value: Text][];
  reviews: Block[];
}

export interface Package {
  paper: "us-letter" | "a4";
  draft: boolean;
  cover: Cover;
  /** What stands at the foot of every sheet, before its number. */
  footer: string[];
  blocks: Block[];
}

/** The width of the text on a sheet, in a drawing's pixels. */
export const FULL_WIDTH = 660;

export function chapter(text: string, newSheet = false): Block {
  return { type: "heading", level: 1, text, newSheet };
}

export function section(text: string, newSheet = false): Block {
  return { type: "heading", level: 2, text, newSheet };
}

export function topic(text: string): Block {
  return { type: "heading", level: 3, text };
}

export function paragraph(text: Text): Block {
  return { type: "paragraph", text };
}

export function aside(text: string): Block {
  return paragraph({ text, tone: "quiet" });
}

export function list(items: string[]): Block {
  return { type: "list", items };
}

/** A label beside its value. One with no value is left out. */
export type Fact = [label: string, value: Text | null | undefined | false];

export function factsOf(rows: Fact[]): [string, Text][] {
  return rows.flatMap(([label, value]): [string, Text][] => (value ? [[label, value]] : []));
}

export function facts(rows: Fact[]): Block {
  return { type: "facts", rows: factsOf(rows) };
}

export type ColumnOf<Item> = TableColumn & { cell: (item: Item, index: number) => Text };

/** A column with nothing in it is left out. */
export function table<Item>(items: readonly Item[], columns: readonly ColumnOf<Item>[]): Block {
  const filled = columns
    .map(({ cell, ...column }) => ({ column, cells: items.map(cell) }))
    .filter(({ cells }) => cells.some((text) => text !== ""));
  return {
    type: "table",
    columns: filled.map(({ column }) => column),
    rows: items.map((_, row) => filled.map(({ cells }) => cells[row] ?? "")),
  };
}

export function words<Item>(heading: string, share: number, cell: ColumnOf<Item>["cell"]): ColumnOf<Item> {
  return { heading, share, cell };
}

/** Drawings side by side. */
export function figure(caption: string, ...drawings: (Drawing | undefined)[]): Block {
  const drawn = drawings.filter((drawing) => drawing !== undefined);
  return {
    type: "figure",
    caption,
    drawings: drawn.map((drawing) => ({
      svg: toSvg(drawing),
      width: drawing.width / FULL_WIDTH,
      title: drawing.title,
    })),
  };
}

/** The blocks under a heading, or nothing where there are no items for them. */
export function whenAny(items: readonly unknown[] | undefined, ...blocks: Block[]): Block[] {
  return items?.length ? blocks : [];
}
