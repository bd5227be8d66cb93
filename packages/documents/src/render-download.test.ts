import { calculate, convertDesign, LOAD_KINDS, starterLoad } from "@shorebook/calc";
import { usualDesign } from "@shorebook/calc/internal";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { readDesignFile } from "./files/design-file.ts";
import { renderDownload } from "./render-download.ts";
import { importTable, readWorkbook, TABLE_NAMES, templateFile } from "./spreadsheets/index.ts";

const NAMES = [
  "=1+1",
  "+A1",
  "-2",
  "@SUM(A1)",
  "'=quoted",
  'Grúa, "吊车"; =2+2',
  "007",
  "Total",
  "[Pipes]",
  "n/a",
];
const usual = usualDesign({ wall: true });
const named = { ...usual, loads: usual.loads.map((load, index) => ({ ...load, name: NAMES[index] })) };

function download(file, document = named, more = {}) {
  const record = {
    designName: "North wall",
    document,
    results: calculate(document),
    printedAt: "2026-03-14T10:00:00Z",
    ...more,
  };
  return renderDownload({ file, record });
}

describe.each(["csv", "xlsx"])("as %s", (format) => {
  it.each([named, convertDesign(named, "SI")])(
    "inputs in $units units come in again exactly",
    async (design) => {
      const workbook = await readWorkbook((await download(`inputs.${format}`, design)).bytes);
      const read = (table) => importTable(workbook, { table, units: design.units });
      expect(TABLE_NAMES.flatMap((table) => read(table).problems)).toEqual([]);
      expect(TABLE_NAMES.map((table) => read(table).items)).toEqual([
        design.loads,
        design.soil.layers,
        design.pipes,
      ]);
    },
  );

  it("results have their units, and all their digits", async () => {
    const { sheets } = await readWorkbook((await download(`results.${format}`)).bytes);
    const { envelope, wall, pipes } = calculate(named);
    const column = (name, heading) => {
      const [headings, ...rows] = sheets
        .find((sheet) => sheet.name === name)
        .rows.filter((row) => row.some((cell) => cell !== ""));
      return rows
        .map((row) => row[headings.indexOf(heading)])
        .map((cell) => (format === "csv" ? Number(cell) : cell));
    };
    expect(column("Envelope", "Total (psf)")).toEqual(envelope.points.map(({ total }) => total));
    expect(column("Pipe loads", "Earth load (lb/ft)")).toEqual(pipes.map(({ earthLoad }) => earthLoad));
    expect(column("Wall stages", "Required embedment (ft)").at(-1)).toBe(wall.requiredEmbedment);
  });

  it.each(
    TABLE_NAMES.flatMap((table) => [
      [table, "US"],
      [table, "SI"],
    ]),
  )("the template for %s in %s imports", async (table, units) => {
    const { problems, items } = importTable(
      await readWorkbook((await templateFile(table, units, format)).bytes),
      { table, units },
    );
    expect(problems).toEqual([]);
    const fitInRow = LOAD_KINDS.filter(
      (kind) => !Object.values(starterLoad(kind, kind, units)).some(Array.isArray),
    );
    expect(items).toHaveLength({ loads: fitInRow.length, layers: 1, pipes: 2 }[table]);
  });
});

describe.each(["inputs", "results"])("a name in the %s", (content) => {
  it("is no formula in CSV", async () => {
    const cells = Papa.parse(strFromU8((await download(`${content}.csv`)).bytes)).data.flat();
    expect(cells.filter((cell) => /^[=+@-]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
    expect(cells.some((cell) => cell.startsWith("'=1+1"))).toBe(true);
  });

  it("is no formula in XLSX", async () => {
    const xml = Object.values(unzipSync((await download(`${content}.xlsx`)).bytes))
      .map((part) => strFromU8(part))
      .join("");
    expect(xml).not.toMatch(/<f[ >]/);
    expect(xml).toContain(">=1+1");
  });
});

it("a design file goes out and comes in without loss", async () => {
  const design = convertDesign(named, "SI");
  expect(readDesignFile((await download("design.json", design)).bytes)).toEqual(design);
});

it("a file's name is safe to save", async () => {
  const { fileName } = await download("design.json", named, { designName: '../Wall "Ü"\r\n: A/B' });
  expect(fileName).toBe("Wall Ü A B - draft.json");
});
