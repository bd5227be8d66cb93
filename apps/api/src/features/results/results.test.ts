import { calculate, EXAMPLES } from "@shorebook/calc";
import { usualDesign, withVerdict } from "@shorebook/calc/internal";
import { beforeAll, describe, expect, it } from "vitest";
import { issue, SITE, startDesign, startProject } from "../../testing/fixtures.ts";
import { selectAll } from "../../testing/select-all.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann, projectId;

beforeAll(async () => {
  ann = await api.signUp("Ann");
  ({ projectId } = await startProject(ann));
});

const asJson = (value) => JSON.parse(JSON.stringify(value));

/** One selection of `Results`, from a what-if, a draft and a revision of the same document. */
async function threeWays(document, selection, args = "") {
  const designId = await startDesign(ann, projectId, document);
  await issue(ann, designId);
  const results = `results${args && `(${args})`} { ${selection} }`;
  const { calculate: whatIf, design } = await ann.query(
    `query ($document: DesignDocument!) {
      calculate(document: $document, ${args}) { ${selection} }
      design(id: "${designId}") { draft { ${results} } latestRevision { ${results} } }
    }`,
    { document },
  );
  return [whatIf, design.draft.results, design.latestRevision.results];
}

/** The typed fields as a design file has them: with nothing for what was left out. */
function asFile(value) {
  if (Array.isArray(value)) return value.map(asFile);
  if (typeof value !== "object") return value;
  const given = Object.entries(value).filter(([, child]) => child !== null && child.length !== 0);
  return Object.fromEntries(given.map(([key, child]) => [key, asFile(child)]));
}

const DESIGNS = [
  ...EXAMPLES.map(({ id, design }) => [id, design]),
  ["usual, with a wall", usualDesign({ wall: true })],
];

describe("typed fields", () => {
  it.each(DESIGNS)("hold all the results of %s, as the command line names them", async (_name, document) => {
    const expected = asJson(withVerdict(calculate(document)));
    for (const results of await threeWays(document, selectAll("Results", ["Results.json"])))
      expect(results).toEqual(expected);
  });

  it.each(DESIGNS)("hold all the inputs of %s", async (_name, document) => {
    const id = await issue(ann, await startDesign(ann, projectId, document));
    const { revision } = await ann.query(
      `{ revision(id: "${id}") { inputs { ${selectAll("DesignInputs")} } } }`,
    );
    expect({ format: document.format, ...asFile(revision.inputs) }).toEqual(asFile(asJson(document)));
  });

  it.each([
    ["soilSteps { value }", (results) => results.soilSteps],
    ["cases { points { total } }", (results) => results.cases[0].points],
    ["cases { ... { row: points { total } } }", (results) => results.cases[0].row],
    [
      "cases { thrustAlongWall { thrust } }",
      (results) => results.cases.flatMap((each) => each.thrustAlongWall),
    ],
    ["pipes { fillCurve { earthLoad } }", (results) => results.pipes[0].fillCurve],
    ["checks { steps { value } }", (results) => results.checks[0].steps],
    ["wall { stages { diagrams { caseId } } }", (results) => results.wall.stages[0].diagrams],
    ["envelope { points { total } }", (results) => results.envelope.points],
    ["json", (results) => results.json.cases[0].points],
  ])("give %s when asked for nothing else", async (selection, listOf) => {
    const [whatIf, ...others] = (await threeWays(usualDesign({ wall: true }), selection)).map(listOf);
    expect(whatIf).not.toEqual([]);
    expect(others).toEqual([whatIf, whatIf]);
  });

  it("give detail that is asked for through fragments", async () => {
    const { calculate: results } = await ann.query(
      `query ($document: DesignDocument!) { calculate(document: $document) { ...Outer } }
       fragment Outer on Results { cases { ...Inner } } fragment Inner on CaseResults { points { total } }`,
      { document: SITE },
    );
    expect(results.cases[0].points).not.toEqual([]);
  });
});

describe("units and depths", () => {
  // Caltrans Eq. 4-67.
  const strip = (pressure, from, to, depth) => {
    const [near, far] = [Math.atan(from / depth), Math.atan(to / depth)];
    return ((2 * pressure) / Math.PI) * (far - near - Math.sin(far - near) * Math.cos(near + far));
  };
  const totalAt = (depth) => strip(300, 9, 21, depth) + strip(1000, 30, 60, depth);
  const KPA_PER_PSF = 0.04788025898;

  it("gives one point for each depth, in order: exact for a draft, and within 0.5% of the peak for a revision", async () => {
    const depths = [17.3, 4.1, 17.3, 20];
    const [whatIf, draft, revision] = await threeWays(
      SITE,
      "envelope { points { depth total } }",
      `depths: [${depths}]`,
    );
    const exact = depths.map((depth) => ({ depth, total: expect.closeTo(totalAt(depth), 8) }));
    expect([whatIf.envelope.points, draft.envelope.points]).toEqual([exact, exact]);
    expect(revision.envelope.points.map(({ depth }) => depth)).toEqual(depths);
    for (const { depth, total } of revision.envelope.points)
      expect(Math.abs(total - totalAt(depth))).toBeLessThan(0.005 * totalAt(14));
  });

  it("answers in SI, taking the depths in metres", async () => {
    const selection = "units envelope { points { depth total } } checks { unit utilization }";
    const { utilization } = calculate(SITE).checks[0];
    for (const results of await threeWays(SITE, selection, "units: SI, depths: [3.048, 6.096]")) {
      expect(results).toMatchObject({
        units: "SI",
        checks: [{ unit: "N/m/mm", utilization: expect.closeTo(utilization, 8) }],
      });
      expect(results.envelope.points.map(({ depth }) => depth)).toEqual([3.048, 6.096]);
      expect(results.envelope.points[1].total).toBeCloseTo(totalAt(20) * KPA_PER_PSF, 6);
    }
  });

  it("converts a wall's stored results to what a calculation in the other units gives", async () => {
    const selection = "wall { requiredEmbedment maxMoment maxShear supports { horizontalLoad } }";
    const [{ wall: expected }, , { wall }] = await threeWays(
      usualDesign({ wall: true }),
      selection,
      "units: SI",
    );
    const figures = ({ supports, ...rest }) => [
      ...Object.values(rest),
      ...supports.map(({ horizontalLoad }) => horizontalLoad),
    ];
    expect(figures(wall).map((value, index) => value / figures(expected)[index])).toEqual(
      figures(wall).map(() => expect.closeTo(1, 4)),
    );
  });

  it("gives the inputs in the other units", async () => {
    const id = await issue(ann, await startDesign(ann, projectId));
    const { revision } = await ann.query(
      `{ revision(id: "${id}") { units loads(units: SI) { ... on TrafficLoad { from } } } }`,
    );
    expect(revision).toEqual({ units: "US", loads: [{ from: 2.7432 }, {}] });
  });

  it.each([
    [[21], "depths.0", "bottom of the cut"],
    [[2, -1], "depths.1", "from 0"],
    [Array(1001).fill(1), "depths", "1,000"],
  ])("refuses depths outside the cut or past the limit (%#)", async (depths, path, cause) => {
    const designId = await startDesign(ann, projectId);
    await issue(ann, designId);
    for (const side of ["draft", "latestRevision"]) {
      const { errors } = await ann.execute(
        `{ design(id: "${designId}") { ${side} { results(depths: [${depths}]) { units } } } }`,
      );
      expect(errors).toMatchObject([
        { message: expect.stringContaining(cause), extensions: { code: "INVALID", errors: [{ path }] } },
      ]);
    }
  });
});

describe("calculate", () => {
  const QUERY = "query ($document: DesignDocument!) { calculate(document: $document) { units } }";

  it("stores nothing", async () => {
    const before = await api.prisma.auditEvent.count();
    await ann.query(QUERY, { document: SITE });
    expect(await api.prisma.auditEvent.count()).toBe(before);
  });

  it("lists every fault of a refused design", async () => {
    const document = { ...SITE, excavation: { depth: 201 }, pipes: [{ ...SITE.pipes[0], cover: -1 }] };
    const { data, errors } = await ann.execute(QUERY, { document });
    expect(data.calculate).toBeNull();
    expect(errors[0].extensions).toMatchObject({
      code: "INVALID",
      errors: [{ path: "excavation.depth" }, { path: "pipes.0.cover" }],
    });
  });
});
