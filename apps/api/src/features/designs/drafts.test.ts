import { convertDesign, emptyDesign, LOAD_KINDS, starterLayer, starterLoad } from "@shorebook/calc";
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { draftOf, edit, issue, join, SITE, startDesign, startProject } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann, ben, projectId, designId;

beforeAll(async () => {
  ann = await api.signUp("Ann");
  ({ projectId } = await startProject(ann));
  ben = await join(api, ann, { projectId }, "DESIGNER", "Ben");
});
beforeEach(async () => {
  designId = await startDesign(ann, projectId);
});

function altered(alter, base = SITE) {
  const document = structuredClone(base);
  alter(document);
  return document;
}

const SAVED =
  "draft { version document updatedBy { name } } userErrors { conflict { mine theirs mineText theirsText } }";
const save = (client, document, baseVersion = 1) =>
  client.attempt("draftUpdate", { designId, baseVersion, document }, SAVED);
const current = async () => (await draftOf(ann, designId)).document;

describe("draftUpdate", () => {
  it("lands two edits to different parts", async () => {
    await save(
      ann,
      altered(({ loads }) => (loads[0].from = 6)),
    );
    const { draft, userErrors } = await save(
      ben,
      altered(({ pipes }) => (pipes[0].cover = 7)),
    );
    expect(userErrors).toEqual([]);
    expect(draft).toMatchObject({ version: 3, updatedBy: { name: "Ben" } });
    expect(draft.document).toEqual(altered(({ loads, pipes }) => ([loads[0].from, pipes[0].cover] = [6, 7])));
  });

  it("gives both values when two edit one field, and saves no part of the second edit", async () => {
    const first = altered(({ loads }) => (loads[0].from = 6));
    await save(ann, first);
    const { draft, userErrors } = await save(
      ben,
      altered(({ loads, pipes }) => ([loads[0].from, pipes[0].cover] = [7, 8])),
    );
    expect(userErrors).toMatchObject([
      {
        code: "CONFLICT",
        field: "document.loads.0.from",
        conflict: { mine: 7, theirs: 6, mineText: "7 ft", theirsText: "6 ft" },
      },
    ]);
    expect(draft.version).toBe(2);
    expect(draft.document).toEqual(first);
  });

  it("gives a conflict when one edits a load that another removed", async () => {
    await ann.mutate("loadRemove", { designId, loadId: "road" });
    const { userErrors } = await save(
      ben,
      altered(({ loads }) => (loads[0].from = 7)),
    );
    expect(userErrors).toMatchObject([{ code: "CONFLICT", conflict: { theirs: null } }]);
  });

  it("gives a conflict when two good edits make a bad design", async () => {
    await save(
      ann,
      altered(({ loads }) => (loads[0].from = 18)),
    );
    const { userErrors } = await save(
      ben,
      altered(({ loads }) => (loads[0].to = 12)),
    );
    expect(userErrors).toMatchObject([{ code: "CONFLICT", field: "document.loads.0.to", conflict: null }]);
    expect((await current()).loads[0]).toMatchObject({ from: 18, to: 21 });
  });

  it("converts an edit that was made before another switched the units", async () => {
    await save(ann, convertDesign(SITE, "SI"));
    const { draft } = await save(
      ben,
      altered(({ loads }) => (loads[0].from = 10)),
    );
    expect(draft.document).toMatchObject({ units: "SI", loads: [{ from: 3.048 }, { from: 9.144 }] });
  });

  it("takes a retry, or a save with no change, as nothing new", async () => {
    const document = altered(({ loads }) => (loads[0].from = 6));
    for (const baseVersion of [1, 1, 2])
      expect((await save(ann, document, baseVersion)).draft.version).toBe(2);
    expect(await api.prisma.auditEvent.count({ where: { designId, type: "DRAFT_UPDATED" } })).toBe(1);
  });

  it.each([0, 2, -1])("refuses the base version %i, which the draft never had", async (baseVersion) => {
    expect((await save(ann, SITE, baseVersion)).userErrors).toMatchObject([
      { code: "INVALID", field: "baseVersion" },
    ]);
  });

  it("loses none of twenty simultaneous edits", async () => {
    const ids = Array.from({ length: 20 }, (_, index) => `line-${index}`);
    const answers = await Promise.all(
      ids.map((id) =>
        save(
          ann,
          altered(({ loads }) => loads.push({ id, kind: "LINE", intensity: 100, setback: 5 })),
        ),
      ),
    );
    expect(answers.flatMap(({ userErrors }) => userErrors)).toEqual([]);
    const { version, document } = await draftOf(ann, designId);
    expect(version).toBe(21);
    expect(document.loads.map(({ id }) => id).sort()).toEqual([...ids, "road", "storage"].sort());
  });

  it("keeps the loads as rows, in order, through moves and removals", async () => {
    const crane = { id: "crane", kind: "POINT", force: 9000, setback: 8 };
    for (const loads of [[crane, ...SITE.loads], [...SITE.loads].reverse(), [crane], []]) {
      await edit(ann, designId, (document) => (document.loads = loads));
      const rows = await api.prisma.draftLoad.findMany({ where: { designId }, orderBy: { position: "asc" } });
      expect(rows.map(({ loadId, kind }) => [loadId, kind])).toEqual(loads.map(({ id, kind }) => [id, kind]));
      expect((await current()).loads).toEqual(loads);
    }
  });
});

describe("draftRestore", () => {
  it("puts a revision back, but not over an edit that the caller has not seen", async () => {
    const revisionId = await issue(ann, designId);
    await ben.mutate("loadRemove", { designId, loadId: "road" });
    const stale = await ann.attempt("draftRestore", { revisionId, baseVersion: 1 }, "draft { version }");
    expect(stale).toMatchObject({
      draft: { version: 2 },
      userErrors: [{ code: "CONFLICT", field: "baseVersion" }],
    });

    const { draft } = await ann.mutate(
      "draftRestore",
      { revisionId, baseVersion: 2 },
      "draft { version document }",
    );
    expect(draft).toEqual({ version: 3, document: SITE });
    expect(await api.prisma.auditEvent.count({ where: { designId, type: "DRAFT_RESTORED" } })).toBe(1);
  });

  it("is told of by the draft, through later saves", async () => {
    const revisionId = await issue(ann, designId);
    const LAST = "draft { version lastRestore { version revisionNumber } }";
    const remove = async () => (await ben.mutate("loadRemove", { designId, loadId: "road" }, LAST)).draft;
    expect(await remove()).toEqual({ version: 2, lastRestore: null });
    await ann.mutate("draftRestore", { revisionId, baseVersion: 2 });
    expect(await remove()).toEqual({ version: 4, lastRestore: { version: 3, revisionNumber: 1 } });
    const { draft } = await ann.mutate("draftRestore", { revisionId, baseVersion: 4 }, LAST);
    expect(draft).toEqual({ version: 5, lastRestore: { version: 5, revisionNumber: 1 } });
  });
});

describe("typed loads", () => {
  const KINDS = {
    uniform: { pressure: 250, coefficient: 0.3 },
    strip: { pressure: 500, from: 2, to: 6, depth: 1 },
    line: { intensity: 1000, setback: 4 },
    point: { force: 16_000, setback: 5, station: 3 },
    truck: { setback: 6, orientation: "PERPENDICULAR" },
    traffic: { from: 3, to: 15 },
    alternateTraffic: {},
    area: { pressure: 2000, from: 8, to: 12, stationFrom: -10, stationTo: 10 },
    stockpile: { unitWeight: 110, height: 4, from: 10, to: 30, sideSlope: 1.5 },
    railroad: { setback: 15 },
  };
  const withCases = () =>
    edit(ann, designId, (document) => {
      document.loadCases = ["day", "night"].map((id) => ({
        id,
        loads: [{ id: "road", factor: 1.2 }, { id: "storage" }],
      }));
    });
  const members = async () => (await current()).loadCases.map(({ loads }) => loads.map(({ id }) => id));

  it("adds loads by their released names, each read back as its own type", async () => {
    for (const [kind, values] of Object.entries(KINDS)) {
      const type = `${kind[0].toUpperCase()}${kind.slice(1)}Load`;
      const selection = `loadId draft { loads { __typename id ... on ${type} { kind ${Object.keys(values).join(" ")} } } }`;
      const { loadId, draft } = await ann.mutate(
        "loadAdd",
        { designId, load: { [kind]: values } },
        selection,
      );
      expect(draft.loads.at(-1)).toMatchObject({ __typename: type, id: loadId, ...values });
    }
  });

  it.each(LOAD_KINDS)("takes every value of a new %s, in the other units", async (kind) => {
    await edit(ann, designId, (document) => {
      document.soil = { layers: [starterLayer("US")] };
    });
    const load = starterLoad(kind, "new", "SI");
    const { kind: _kind, ...values } = load;
    const member = kind.toLowerCase().replace(/_(.)/g, (_match, letter) => letter.toUpperCase());
    await ann.mutate("loadAdd", { designId, units: "SI", load: { [member]: values } });
    expect((await current()).loads.at(-1)).toEqual(
      convertDesign({ ...emptyDesign("SI"), loads: [load] }, "US").loads[0],
    );
  });

  it("puts a new load in every case, or in those named, and takes a removed one out of all", async () => {
    await withCases();
    await ann.mutate("loadAdd", { designId, load: { alternateTraffic: { id: "both" } } });
    await ann.mutate("loadAdd", {
      designId,
      load: { alternateTraffic: { id: "late" } },
      loadCaseIds: ["night"],
    });
    await ann.mutate("loadRemove", { designId, loadId: "road" });
    expect(await members()).toEqual([
      ["storage", "both"],
      ["storage", "both", "late"],
    ]);
  });

  it("changes only the fields given, and clears one with null", async () => {
    await ann.mutate("loadUpdate", { designId, loadId: "road", changes: { impact: 1.3 } });
    await ann.mutate("loadUpdate", { designId, loadId: "road", changes: { from: 6, name: null } });
    expect((await current()).loads[0]).toEqual({ id: "road", kind: "TRAFFIC", from: 6, to: 21, impact: 1.3 });
  });

  it("converts numbers that are given in the other units", async () => {
    await ann.mutate("loadAdd", {
      designId,
      units: "SI",
      load: { point: { force: 100, setback: 3.048, impact: 1.5 } },
    });
    // 1 kN is 224.8089 lb.
    expect((await current()).loads[2]).toMatchObject({
      force: expect.closeTo(22_480.89, 1),
      setback: 10,
      impact: 1.5,
    });
  });

  it("merges against the version that the caller saw", async () => {
    await ann.mutate("loadUpdate", { designId, loadId: "road", changes: { from: 6 } });
    await ben.mutate("loadUpdate", { designId, loadId: "road", baseVersion: 1, changes: { to: 25 } });
    const { userErrors } = await ben.attempt("loadUpdate", {
      designId,
      loadId: "road",
      baseVersion: 1,
      changes: { from: 7 },
    });
    expect(userErrors).toMatchObject([{ code: "CONFLICT", field: "changes.from" }]);
    expect((await current()).loads[0]).toMatchObject({ from: 6, to: 25 });
  });

  it.each([
    ["loadAdd", { load: { strip: { pressure: 1, from: 9, to: 3 } } }, "INVALID", "load.strip.to"],
    ["loadAdd", { load: { alternateTraffic: { id: "road" } } }, "INVALID", "load.alternateTraffic.id"],
    ["loadAdd", { load: { alternateTraffic: {} }, loadCaseIds: ["dusk"] }, "NOT_FOUND", "loadCaseIds.0"],
    ["loadUpdate", { loadId: "road", changes: { force: 5 } }, "INVALID", "changes.force"],
    ["loadUpdate", { loadId: "road", changes: { from: null } }, "INVALID", "changes.from"],
    ["loadUpdate", { loadId: "rod", changes: {} }, "NOT_FOUND", "loadId"],
    ["loadRemove", { loadId: "rod" }, "NOT_FOUND", "loadId"],
  ])("refuses %s %j", async (mutation, input, code, field) => {
    expect((await ann.attempt(mutation, { designId, ...input })).userErrors).toMatchObject([{ code, field }]);
    expect(await current()).toEqual(SITE);
  });
});
