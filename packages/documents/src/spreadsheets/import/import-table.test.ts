import { describe, expect, it } from "vitest";
import { importTable, readWorkbook } from "../index.ts";

async function read(source, options = {}) {
  return importTable(await readWorkbook(source), { table: "loads", units: "US", ...options });
}

const CLEAN = [
  "Name,Type,Pressure (psf),Force (lb),From (ft),To (ft),Setback (ft)",
  "Dépôt,Strip,1250.5,,12.5,30,",
  "Footing,Point,,52000,,,7.25",
];
const LOADS = [
  { id: "depot", name: "Dépôt", kind: "STRIP", pressure: 1250.5, from: 12.5, to: 30 },
  { id: "footing", name: "Footing", kind: "POINT", force: 52_000, setback: 7.25 },
];
const [HEADER, ...ROWS] = CLEAN;
const text = CLEAN.join("\n");
const under = (header) => [header, ...ROWS].join("\n");

describe("a table as people save it", () => {
  it.each([
    ["clean", Buffer.from(text)],
    ["with a byte-order mark and CRLF", Buffer.from(`\uFEFF${CLEAN.join("\r\n")}\r\n`)],
    ["in UTF-16, with tabs", Buffer.from(`\uFEFF${text.replaceAll(",", "\t")}`, "utf16le")],
    ["in Windows-1252", Buffer.from(text, "latin1")],
    ["with decomposed accents", text.normalize("NFD")],
    [
      "with semicolons and decimal commas",
      text.replaceAll(",", ";").replaceAll(".", ",").replace("52000", "52.000"),
    ],
    ["with a sep= line", `sep=;\n${text.replaceAll(",", ";")}`],
    ["with thousands separators", text.replace("1250.5", '"1,250.5"').replace("52000", '"52,000"')],
    ["with spaces in thousands", text.replace("52000", "52\u202F000")],
    ["under a title", `"Loads, north wall"\nJob,4411\n\n${text}`],
    ["with empty rows and columns", CLEAN.map((line) => `,${line},,\n,,,\n`).join("\n")],
    [
      "with a repeated header, a total and a remark",
      [HEADER, ROWS[0], HEADER, ROWS[1], "Total,,1250.5,52000", "Source: survey"].join("\n"),
    ],
    ["in capitals", under(HEADER.toUpperCase()).replace("Strip", "STRIP LOAD")],
    ["in another order", CLEAN.map((line) => line.split(",").reverse().join(",")).join("\n")],
    ["with other words", under("Description,Kind,q [psf],P [lb],Near edge,Far edge,Offset")],
    ["in snake case", under("name,type,pressure_psf,force_lb,from_ft,to_ft,setback_ft")],
    ["with full-width brackets", under(HEADER.replaceAll("(", "（").replaceAll(")", "）"))],
    ["with a row of units", under("Name,Type,Pressure,Force,From,To,Setback\n,,(psf),(lb),(ft),(ft),(ft)")],
    [
      "with other units in the header",
      "Name,Type,Pressure (ksf),Force in kips,From (in),To (yd),Setback\nDépôt,Strip,1.2505,,150,10,\nFooting,Point,,52,,,7.25",
    ],
    [
      "with units in the cells",
      `${HEADER}\nDépôt,Strip,1.2505 ksf,-,"12'-6""",30 ft,n/a\nFooting,Point,,52 kip,,,87 in`,
    ],
    [
      "with one column of magnitudes",
      "Name,Type,Load,Unit,From,To,Setback\nDépôt,Strip,1250.5,psf,12.5,30\nFooting,Point,52,kip,,,7.25",
    ],
    ["with no types", text.replace("Type,", "").replace("Strip,", "").replace("Point,", "")],
    [
      "with zeros where nothing applies",
      `${HEADER}\nDépôt,Strip,1250.5,0,12.5,30,0\nFooting,Point,0,52000,0,0,7.25`,
    ],
    [
      "as a Markdown table",
      [HEADER, "---,---,---,---,---,---,---", ...ROWS]
        .map((line) => `| ${line.replaceAll(",", " | ")} |`)
        .join("\n"),
    ],
  ])("reads the same %s", async (_, source) => {
    const { problems, items } = await read(source);
    expect(problems).toEqual([]);
    expect(items).toEqual(LOADS);
  });

  it("converts to the design's units", async () => {
    const { items, notes } = await read(text, { units: "SI" });
    expect(items[0].from).toBe(3.81);
    expect(items[0].pressure).toBeCloseTo(1250.5 * 0.04788026, 5);
    expect(notes).toContain("Column C was converted from psf to kPa.");
  });

  it("accounts for every row and column that it leaves out", async () => {
    const { notes } = await read(`North wall\n${HEADER},Remarks\n${ROWS[0]},wet\nTotal,,1250.5`);
    expect(notes).toEqual([
      "Column H, “Remarks”, was left out.",
      "Row 1 is above the headings, and was left out: “North wall”.",
      "Row 4 is a total, and was left out: “Total, 1250.5”.",
    ]);
  });
});

describe("a problem", () => {
  it.each([
    [`${HEADER}\nA,Strip,heavy,,1,2`, 2, "C", "“heavy” is not a number"],
    [`${HEADER}\n\nA,Strip,,,1,2`, 3, "C", "Pressure is empty, which Strip needs"],
    [`${HEADER}\nA,Strip,300,,21,9`, 2, "F", "Swap them"],
    [`${HEADER}\nA,Strip,-300,,1,2`, 2, "C", "-300"],
    [`${HEADER}\nA,Strip,3 kip,,1,2`, 2, "C", "“kip” is not a unit"],
    [`${HEADER}\nA,Point,,20 tons,,,5`, 2, "D", "could mean"],
    [`${HEADER}\nA,Balloon,300,,1,2`, 2, "B", "“Balloon” is not a choice"],
    [`${HEADER}\nA,Traffic,500,,1,2`, 2, "C", "Traffic takes no Pressure"],
    [`${HEADER}\nA,,,,1,2`, 2, "B", "Type is missing"],
    [`${HEADER}\nForgotten load`, 2, "B", "Type is missing"],
    [`${HEADER},Impakt\nA,Strip,300,,1,2,,1.3`, null, "H", "“Impakt” is not a known column"],
    [`${HEADER},Pressure\nA,Strip,300,,1,2,,400`, null, "H", "as does column C"],
    [
      "Type;Pressure;From;To\nStrip;1.250;1;2",
      2,
      "B",
      "1.25 with a decimal point, or 1250 with a decimal comma",
    ],
    [
      "Type\tPressure (kPa)\tFrom (m)\tTo (m)\nStrip\t1,250\t1\t2",
      2,
      "B",
      "1250 with a decimal point, or 1.25",
    ],
    ["Type,Pressure,From (m),To (m)\nStrip,14,1 ,2", 2, "B", "could be in kPa"],
    ["Type,Pressure (ft),From,To\nStrip,14 psf,1,2", null, "B", "“ft” is not a unit for Pressure"],
    ["Type,Force,Setback,Station,Impact\nPoint,45,000,8,1,", 2, null, "split at a comma"],
    ["Id,Type,Pressure\na,Uniform,1\na,Uniform,2", 3, "A", "Row 2 has the id “a” too"],
    ["Type,From,To\nStrip,1,2", 2, null, "No column holds Pressure"],
    ["A,Strip,300,9,21", null, null, "No row of headings"],
    [HEADER, null, null, "no loads below them"],
    [
      `Type,Pressure${"\nUniform,1".repeat(201)}`,
      null,
      null,
      "The table has 201 loads. A design may have 200.",
    ],
  ])("is placed and explained in table %#", async (source, row, column, message) => {
    const { problems, items } = await read(source);
    expect(problems).toMatchObject([{ row, column, message: expect.stringContaining(message) }]);
    expect(items).toEqual([]);
  });

  it("is settled by the option that it names", async () => {
    const source = "Wert;Farbe;From;To\n1.250;rot;1;2";
    const options = { columns: { 0: "pressure", 1: null }, decimal: ",", kind: "STRIP" };
    expect((await read(source, options)).items).toEqual([
      { id: "load-1", kind: "STRIP", pressure: 1250, from: 1, to: 2 },
    ]);
  });

  it("keeps the heading's unit for a column that is matched by hand", async () => {
    const { items } = await read("Type,Auflast (ksf)\nUniform,2", { columns: { 1: "pressure" } });
    expect(items[0].pressure).toBe(2000);
  });
});

describe("ids", () => {
  it("never repeat those of the design or the table", async () => {
    const { items } = await read(
      "Name,Id,Type,Pressure\nYard,,Uniform,1\nB,yard-2,Uniform,2\nC,old,Uniform,3",
      { takenIds: ["yard", "old"] },
    );
    expect(items.map(({ id }) => id)).toEqual(["yard-3", "yard-2", "old-2"]);
  });
});

describe("layers", () => {
  const log = (top) =>
    `Soil,Top (ft),Bottom (ft),γ (pcf),"Friction angle, φ (°)",Su (ksf)\nFill,0,4.1,115,28°,\nClay,${top},16.3,125,0,1.5`;

  it("take their thickness from a boring log", async () => {
    expect((await read(log(4.1), { table: "layers" })).items).toEqual([
      { name: "Fill", thickness: 4.1, unitWeight: 115, frictionAngle: 28 },
      { name: "Clay", thickness: 12.2, unitWeight: 125, frictionAngle: 0, cohesion: 1500 },
    ]);
  });

  it("may leave no gap", async () => {
    expect((await read(log(5), { table: "layers" })).problems).toMatchObject([{ row: 3, column: "B" }]);
  });
});

describe("pipes", () => {
  const header =
    "Pipe,ID (in),Cover,Unit weight,Trench width,Backfill,New fill (ft),Bedding,Class,Strength gain (%),Include fluid";

  it("are nested as in a design file", async () => {
    expect(
      (await read(`${header}\nStorm,36,5,120,5,Sand & gravel,10,B,3,20,No`, { table: "pipes" })).items,
    ).toEqual([
      {
        id: "storm",
        name: "Storm",
        insideDiameter: 36,
        cover: 5,
        unitWeight: 120,
        installation: { kind: "TRENCH", width: 5, backfill: "SAND_AND_GRAVEL" },
        newFill: { height: 10 },
        bedding: "CLASS_B",
        strengthClass: "III",
        strengthGain: 0.2,
        includeFluid: false,
      },
    ]);
  });

  it("place a contradiction in its column", async () => {
    const { problems } = await read(`${header}\nStorm,36,5,120,3,Granular`, { table: "pipes" });
    expect(problems).toMatchObject([
      { row: 2, column: "E", message: expect.stringContaining("as wide as the pipe") },
    ]);
  });
});
