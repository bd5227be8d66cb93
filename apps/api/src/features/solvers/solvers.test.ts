import { beforeAll, expect, it } from "vitest";
import { SITE } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann;

beforeAll(async () => {
  ann = await api.signUp("Ann");
});

const asking = (selection) => `query ($document: DesignDocument!) { answer: ${selection} }`;
const ask = async (selection, document = SITE) => (await ann.query(asking(selection), { document })).answer;

it.each([
  ["FILL_HEIGHT", "ft"],
  ["SURFACE_PRESSURE", "psf"],
])("finds the %s that just uses up a pipe", async (vary, unit) => {
  const solution = await ask(
    `pipeLimit(document: $document, pipeId: "storm", vary: ${vary}) { outcome unit design }`,
  );
  expect(solution).toMatchObject({ outcome: "FOUND", unit });
  const [check] = (
    await ask("calculate(document: $document) { checks { status utilization } }", solution.design)
  ).checks;
  expect(check.status).toBe("PASS");
  expect(check.utilization).toBeGreaterThan(0.99);
});

it("finds the setback that keeps the surcharge within a pressure, or says that none does", async () => {
  const limit = (pressure) =>
    ask(
      `loadLimit(document: $document, loadId: "storage", vary: SETBACK, surchargeLimit: ${pressure}) { outcome value design }`,
    );
  const { envelope } = await ask(
    "calculate(document: $document) { envelope { points { total } } }",
    (await limit(200)).design,
  );
  const peak = Math.max(...envelope.points.map(({ total }) => total));
  expect(peak).toBeLessThanOrEqual(200);
  expect(peak).toBeGreaterThan(198);
  expect(await limit(10)).toEqual({ outcome: "NEVER", value: null, design: null });
});

it("tabulates strips that start at the wall", async () => {
  const { stripTable } = await ann.query(
    "{ stripTable(units: US, pressure: 300, distances: [10], depths: [10]) { rows { depth pressures } } }",
  );
  // A strip as wide as the depth subtends 45°: 2q/π × (π/4 − sin 45° cos 45°).
  expect(stripTable.rows).toEqual([
    { depth: 10, pressures: [expect.closeTo((600 / Math.PI) * (Math.PI / 4 - 0.5), 8)] },
  ]);
});

it("shows the working of a pressure, arriving at the calculated total", async () => {
  const steps = await ask('pressureSteps(document: $document, caseId: "all", depth: 7) { result value }');
  const { envelope } = await ask(
    "calculate(document: $document, depths: [7]) { envelope { points { total } } }",
  );
  expect(steps.find(({ result }) => result === "total").value).toBeCloseTo(envelope.points[0].total, 8);
});

it.each([
  ['pipeLimit(document: $document, pipeId: "drain", vary: FILL_HEIGHT) { value }', "pipeId"],
  ['loadLimit(document: $document, loadId: "crane", vary: SETBACK) { value }', "loadId"],
  ['pressureSteps(document: $document, caseId: "dusk", depth: 1) { value }', "caseId"],
])("refuses %s", async (selection, path) => {
  const { errors } = await ann.execute(asking(selection), { document: SITE });
  expect(errors).toMatchObject([{ extensions: { code: "INVALID", errors: [{ path }] } }]);
});
