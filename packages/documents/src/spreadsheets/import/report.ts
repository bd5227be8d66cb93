import type { ImportProblem } from "./table-import.ts";

/** Collects what an import has to tell its user. */
export class Report {
  readonly problems: ImportProblem[] = [];
  readonly #notes = new Set<string>();
  readonly #failedRows = new Set<number | null>();

  get notes(): string[] {
    return [...this.#notes];
  }

  problem(problem: ImportProblem): void {
    this.problems.push(problem);
    this.fail(problem.row);
  }

  /** For a row that cannot be read because of a problem elsewhere. */
  fail(row: number | null): void {
    this.#failedRows.add(row);
  }

  hasFailed(row: number): boolean {
    return this.#failedRows.has(row);
  }

  /** A note that has been made already is not made again. */
  note(text: string): void {
    this.#notes.add(text);
  }
}

/** A cell's text, short enough for a message. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 200)];
  return `“${characters.length > 60 ? `${characters.slice(0, 60).join("")}…` : text}”`;
}

/** "row 3", or "rows 2 to 5, 8". The numbers are in order. */
export function rowList(rows: readonly number[]): string {
  const runs: number[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run?.at(-1) === row - 1) run.push(row);
    else runs.push([row]);
  }
  const parts = runs.map((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.join(", ")));
  return `${rows.length === 1 ? "row" : "rows"} ${parts.join(", ")}`;
}
