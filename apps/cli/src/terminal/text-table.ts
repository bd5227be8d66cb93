/** Rows as aligned columns, set to the right but for a first column of names. */
export function textTable(header: string[], rows: string[][]): string {
  const columns = header.map((title, index) => {
    const cells = rows.map((row) => row[index] ?? "");
    return {
      width: Math.max(title.length, ...cells.map(({ length }) => length)),
      numeric: index > 0 || cells.every((cell) => /^[\d.,]+$/.test(cell)),
    };
  });
  const line = (cells: string[]): string =>
    columns
      .map(({ width, numeric }, index) => (cells[index] ?? "")[numeric ? "padStart" : "padEnd"](width))
      .join("  ")
      .trimEnd();
  return [header, columns.map(({ width }) => "-".repeat(width)), ...rows].map(line).join("\n");
}
