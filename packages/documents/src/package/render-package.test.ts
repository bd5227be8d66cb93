import {
  appliedDefaults,
  calculate,
  convertDesign,
  DESIGN_FORMAT,
  EXAMPLES,
  formatNumber,
} from "@shorebook/calc";
import { usualDesign } from "@shorebook/calc/internal";
import { extractText, getDocumentProxy } from "unpdf";
import { beforeAll, describe, expect, it } from "vitest";
import { composePackage } from "./compose-package.ts";
import { renderPackage } from "./render-package.ts";
import { equationOf } from "./typeset/equation.ts";

const SLOW = 180_000;
const AT = "2026-03-14T10:00:00Z";
const HASH = "0123456789abcdef".repeat(4);
const MARKUP = '#panic("x") *bold* $x^2$ <b> @ref // \\ ]';

const draftOf = (document) => ({
  designName: "North wall",
  document,
  results: calculate(document),
  printedAt: "2026-05-01T08:00:00Z",
});
const squeeze = (text) => text.replace(/\s+/g, "");

async function print(record, paper = "letter") {
  const pdf = await getDocumentProxy(renderPackage(record, paper));
  const { text: sheets } = await extractText(pdf);
  return { pdf, sheets, text: squeeze(sheets.join("")) };
}

/** The text on any sheet that reaches into the right margin. */
async function overflow(pdf) {
  const found = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { items } = await page.getTextContent();
    const upright = items.filter(({ str, transform }) => str.trim() !== "" && transform[1] === 0);
    found.push(
      ...upright
        .filter(({ transform, width }) => transform[4] + width > page.view[2] - 48)
        .map(({ str }) => `${number}: ${str}`),
    );
  }
  return found;
}

describe("a revision's package", () => {
  const document = usualDesign({ wall: true });
  const record = draftOf(document);
  // No engine gives these, so finding them shows that nothing was calculated afresh.
  record.results.engine = "0.9.7";
  record.results.cases[0].thrust = 987_654;
  record.results.pipes[0].earthLoad = 876_543;
  const earlier = { ...document, loads: document.loads.with(0, { ...document.loads[0], from: 11 }) };
  const revision = {
    number: 2,
    hash: HASH,
    message: MARKUP,
    status: "IN_REVIEW",
    issuedBy: "Sample Designer",
    issuedAt: AT,
    supersededBy: 4,
    reviewers: [
      { name: "Zoë Иванова 李明", pending: false },
      { name: "Sample Checker", pending: true, dueOn: "2026-04-01" },
    ],
    decisions: [
      {
        reviewer: "Zoë Иванова 李明",
        decision: "APPROVED_AS_NOTED",
        note: "Keep the spoil back.",
        decidedAt: AT,
        current: true,
      },
    ],
    threads: [
      {
        subject: "Haul road",
        resolved: false,
        comments: [{ author: "Sample Checker", body: "Is it fenced?", createdAt: AT }],
      },
    ],
  };
  let printed;
  beforeAll(async () => {
    printed = await print({
      ...record,
      projectName: "Sample project",
      revision,
      previous: { number: 1, ...draftOf(earlier) },
    });
  }, SLOW);
  const expectAll = (texts) =>
    expect(texts.filter((text) => !printed.text.includes(squeeze(text)))).toEqual([]);

  it("holds the stored results", () => {
    const { cases, pipes, wall, checks, envelope } = record.results;
    const numbers = [
      ...cases.flatMap(({ thrust, thrustDepth, points }) => [
        thrust,
        thrustDepth,
        points.find(({ depth }) => depth === 7).total,
      ]),
      ...pipes.flatMap(({ earthLoad, requiredDLoad }) => [earthLoad, requiredDLoad]),
      ...[wall, ...wall.stages].flatMap(({ requiredEmbedment, maxMoment, maxShear }) => [
        requiredEmbedment,
        maxMoment,
        maxShear,
      ]),
      ...checks.flatMap(({ demand }) => demand ?? []),
      envelope.points.at(-1).total,
    ];
    expectAll(["987,654", "876,543", ...numbers.map((value) => formatNumber(value))]);
  });

  it("holds every step, default, warning and omission", () => {
    const { soilSteps, cases, pipes, wall, warnings, notChecked } = record.results;
    const steps = [...soilSteps, ...[...cases, ...pipes, wall, ...wall.stages].flatMap(({ steps }) => steps)];
    expectAll(steps.flatMap(({ value, citation }) => [formatNumber(Number(value.toFixed(9)), 5), citation]));
    expectAll([
      ...appliedDefaults(document).map(({ text }) => text),
      ...warnings.map(({ message }) => message),
      ...notChecked,
    ]);
  });

  it("identifies every sheet", () => {
    printed.sheets.forEach((sheet, index, { length }) => {
      expect(squeeze(sheet)).toContain(
        `Revision2(superseded)·2026-03-14·Engine0.9.7·Hash0123456789abSheet${index + 1}of${length}`,
      );
    });
    expect(printed.text).not.toContain("DRAFT");
  });

  it("records the changes and the review, with users' text as it was typed", () => {
    expectAll([
      "starts at 11 ft → 9 ft",
      "Zoë Иванова 李明",
      "Approved as noted",
      "Keep the spoil back.",
      "Is it fenced?",
      "Due 2026-04-01",
      MARKUP,
      HASH,
    ]);
  });

  it("is on Letter, within the margins", async () => {
    expect((await printed.pdf.getPage(1)).view).toEqual([0, 0, 612, 792]);
    expect(await overflow(printed.pdf)).toEqual([]);
  });
});

describe("a draft's package", { timeout: SLOW }, () => {
  it("is marked on every sheet, on A4", async () => {
    const { pdf, sheets, text } = await print(draftOf(EXAMPLES[0].design), "a4");
    expect((await pdf.getPage(1)).view.map(Math.round)).toEqual([0, 0, 595, 842]);
    expect(sheets.filter((sheet) => !sheet.includes("DRAFT, not issued"))).toEqual([]);
    expect(text).toContain("Notforconstruction");
  });

  it("can be of a design with nothing in it", async () => {
    expect((await print(draftOf({ format: DESIGN_FORMAT, units: "SI" }))).text).toContain(
      "nowallorpipetocheck",
    );
  });

  it("breaks a wall's long sums across lines", async () => {
    const layers = Array.from({ length: 16 }, () => ({
      thickness: 1.5,
      unitWeight: 120,
      frictionAngle: 31,
      cohesion: 15,
    }));
    const wall = { kind: "SOLDIER_PILE", spacing: 8, width: 2 };
    const document = convertDesign(
      { format: DESIGN_FORMAT, units: "US", excavation: { depth: 8 }, soil: { layers, waterDepth: 9 }, wall },
      "SI",
    );
    expect(await overflow((await print(draftOf(document), "a4")).pdf)).toEqual([]);
  });

  it("keeps 200 loads and the longest names within the margins", async () => {
    const name = "W".repeat(300);
    const loads = Array.from({ length: 200 }, (_, index) => ({
      id: `l${index}`,
      name: index === 0 ? name : `Línea ${index}`,
      kind: "LINE",
      intensity: 100,
      setback: 2 + index / 4,
    }));
    const document = {
      format: DESIGN_FORMAT,
      units: "US",
      excavation: { depth: 20 },
      loads,
      loadCases: [{ id: "c", name, loads: loads.map(({ id }) => ({ id })) }],
    };
    const { pdf, text } = await print({ ...draftOf(document), designName: name, projectName: name }, "a4");
    expect(await overflow(pdf)).toEqual([]);
    expect(text).toContain("L200Línea199");
  });
});

describe("equations", () => {
  const designs = [...EXAMPLES.map(({ design }) => design), convertDesign(usualDesign({ wall: true }), "SI")];

  it("are all typeset", () => {
    const steps = designs
      .flatMap((design) => composePackage(draftOf(design), "a4").blocks)
      .flatMap((block) => block.steps ?? []);
    expect(steps.flatMap(({ equations }) => equations).filter(({ typeset }) => !typeset)).toEqual([]);
  });

  it.each(['#read("a")', "\\std.\\eval(x)", "\\unheardof"])("are left as text if they hold %s", (tex) => {
    expect(equationOf(tex)).toMatchObject({ source: tex, typeset: false });
  });
});
