import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { importTable, readWorkbook } from "../index.ts";
import { columnLetter } from "./workbook.ts";

const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A cell is text, a number, or the XML that follows its address. */
function sheetXml({ rows, hiddenRows = [], before = "", after = "" }) {
  const cellXml = (cell) =>
    cell.xml ?? (typeof cell === "number" ? `><v>${cell}</v>` : ` t="inlineStr"><is><t>${cell}</t></is>`);
  const lines = rows.map((cells, index) => {
    const row = index + 1;
    const content = cells.map((cell, column) => `<c r="${columnLetter(column)}${row}"${cellXml(cell)}</c>`);
    return `<row r="${row}"${hiddenRows.includes(row) ? ' hidden="1"' : ""}>${content.join("")}</row>`;
  });
  return `<worksheet>${before}<sheetData>${lines.join("")}</sheetData>${after}</worksheet>`;
}

async function read(tabs, { calculation = '<calcPr calcId="191029"/>', format = "0", ...options } = {}) {
  const sheets = tabs.map(
    ({ state = "visible" }, n) => `<sheet name="Tab ${n}" sheetId="${n + 1}" state="${state}" r:id="r${n}"/>`,
  );
  const links = tabs.map(
    ({ rows }, n) =>
      `<Relationship Id="r${n}" Type="${LINKS}/${rows ? "worksheet" : "chartsheet"}" Target="worksheets/s${n}.xml"/>`,
  );
  const code = format.replaceAll('"', "&quot;").replaceAll(">", "&gt;").replaceAll("<", "&lt;");
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${LINKS}"><sheets>${sheets.join("")}</sheets>${calculation}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      tabs.map((tab, n) => [`xl/worksheets/s${n}.xml`, tab.rows ? sheetXml(tab) : "<chartsheet/>"]),
    ),
  };
  const bytes = zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
  return importTable(await readWorkbook(bytes), { table: "loads", units: "US", ...options });
}

const uniform = (...pressures) => ({
  rows: [["Type", "Pressure"], ...pressures.map((cell) => ["Uniform", cell])],
});
const pressures = ({ items }) => items.map(({ pressure }) => pressure);

describe("a formula", () => {
  const formula = (value) => ({ xml: `><f>70*5</f><v>${value}</v>` });
  const uncalculated = { row: 2, column: "B", message: expect.stringContaining("not been calculated") };

  it.each(['<calcPr fullCalcOnLoad="1"/>', '<calcPr calcMode="manual"/>', ""])(
    "that holds 0 is not trusted with “%s”",
    async (calculation) => {
      expect((await read([uniform(formula(0))], { calculation })).problems).toMatchObject([uncalculated]);
    },
  );

  it("is not trusted in the other cells of its array", async () => {
    const tab = uniform({ xml: '><f t="array" ref="B2:B3">X1:X2</f><v>0</v>' }, 0, 0);
    expect((await read([tab], { calculation: "" })).problems).toMatchObject([{ row: 2 }, { row: 3 }]);
  });

  it("may give 0 where Excel calculated it", async () => {
    expect(pressures(await read([uniform(formula(0))]))).toEqual([0]);
  });

  it("is named where its stored value may be stale", async () => {
    const found = await read([uniform(formula(350))], { calculation: '<calcPr fullCalcOnLoad="1"/>' });
    expect(pressures(found)).toEqual([350]);
    expect(found.notes).toContainEqual(expect.stringContaining("out of date: B2"));
  });

  it("does not name a load with its error", async () => {
    const rows = [
      ["Name", "Type", "Pressure"],
      [{ xml: ' t="e"><f>X1</f><v>#REF!</v>' }, "Uniform", 5],
    ];
    expect((await read([{ rows }])).problems).toMatchObject([{ row: 2, column: "A" }]);
  });
});

describe("tabs", () => {
  it("that hold charts are passed over", async () => {
    expect(pressures(await read([{}, uniform(40), {}]))).toEqual([40]);
  });

  it.each(["hidden", "veryHidden"])("that are %s are read only when chosen", async (state) => {
    const tabs = [{ ...uniform(10), state }, uniform(70)];
    expect(pressures(await read(tabs))).toEqual([70]);
    expect(pressures(await read(tabs, { sheet: 0 }))).toEqual([10]);
    expect((await read([tabs[0], { rows: [["Cover"]] }])).problems).toMatchObject([{ remedy: "sheet" }]);
  });
});

describe("what is hidden on a sheet", () => {
  it("is asked about, for a row", async () => {
    const tabs = [{ ...uniform(10, 20, 30), hiddenRows: [3] }];
    expect((await read(tabs)).problems).toMatchObject([{ row: 3, question: "hidden" }]);
    expect(pressures(await read(tabs, { values: { hidden: "skip" } }))).toEqual([10, 30]);
    expect(pressures(await read(tabs, { values: { hidden: "read" } }))).toEqual([10, 20, 30]);
  });

  const hiding = (heading) => [
    {
      before: '<cols><col min="2" max="2" hidden="1"/></cols>',
      rows: [
        ["Type", heading, "q"],
        ["Uniform", 2, 80],
      ],
    },
  ];

  it.each(["Pressure", "Working"])("is left out, for a column “%s” that adds nothing", async (heading) => {
    const found = await read(hiding(heading));
    expect(pressures(found)).toEqual([80]);
    expect(found.notes).toContain(`Column B, “${heading}”, is hidden, and was left out.`);
  });

  it("is asked about, for a column that would count", async () => {
    expect((await read(hiding("Impact"))).problems).toMatchObject([{ column: "B", remedy: "columns" }]);
    expect((await read(hiding("Impact"), { columns: { 1: "impact" } })).items).toMatchObject([{ impact: 2 }]);
  });
});

describe("a number format", () => {
  const styled = (value) => ({ xml: ` s="1"><v>${value}</v>` });

  it.each([
    ['0.0 "ksf"', 1.25, 1250],
    ["0.0\\ \\k\\s\\f", 1.25, 1250],
    ['General" ksf"', 1.25, 1250],
    ["0.00 [$ksf]", 1.25, 1250],
    ['"ksf "0.0', 1.25, 1250],
    ['#,##0.0_)"ksf";[Red](#,##0.0)"ksf";"-"', 1.25, 1250],
    ['0.0," ksf"', 1250, 1250],
    ['[>=100]0" psf";0.0" ksf"', 1.25, 1250],
    ['[>=100]0" psf";0.0" ksf"', 125, 125],
    ['"about "0', 125, 125],
    ['_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', 125, 125],
    ["0.00E+00", 125, 125],
  ])("%s makes %d a pressure of %d psf", async (format, value, expected) => {
    expect(pressures(await read([uniform(styled(value))], { format }))).toEqual([expected]);
  });

  it("shows the table's system of units", async () => {
    expect((await read([uniform(styled(9))], { format: '0 "kPa"' })).statedUnits).toBe("SI");
  });

  it("is not applied twice to a percentage", async () => {
    const rows = [
      ["Type", "Pressure", "Impact (%)"],
      ["Uniform", 5, styled(1.3)],
    ];
    expect((await read([{ rows }], { format: "0%" })).items).toMatchObject([{ impact: 1.3 }]);
  });

  it.each([
    ['0 "kPa"', "but its column is in psf"],
    ['0 "ft"', "“ft” is not a unit"],
    ["#,##0,", "shows it as “9 thousand”"],
  ])("%s stops a column in psf", async (format, message) => {
    const rows = [
      ["Type", "Pressure (psf)"],
      ["Uniform", styled(9000)],
    ];
    expect((await read([{ rows }], { format })).problems).toMatchObject([
      { row: 2, column: "B", message: expect.stringContaining(message) },
    ]);
  });
});

it("reads a merged cell in each of its rows", async () => {
  const rows = [
    ["Type", "Pressure", "Impact"],
    ["Uniform", 5, 1.4],
    ["Uniform", 6],
    ["Uniform", 7],
  ];
  const { items } = await read([{ rows, after: '<mergeCells><mergeCell ref="C2:C3"/></mergeCells>' }]);
  expect(items.map(({ impact }) => impact)).toEqual([1.4, 1.4, undefined]);
});
