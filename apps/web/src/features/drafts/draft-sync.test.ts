import { parseDesign } from "@shorebook/calc";
import { mergeDesigns } from "@shorebook/changes";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { withValue } from "../../workspace/editor/paths.ts";
import { DraftSync } from "./draft-sync.ts";

const START = {
  format: "shorebook.design/1",
  units: "US",
  excavation: { depth: 20 },
  loads: [{ id: "road", name: "Haul road", kind: "TRAFFIC", from: 9, to: 21 }],
};

/** Merges and refuses as `draftUpdate` does, over a link that can fail on the way there or back. */
class Server {
  versions = [START];
  link = "up";
  refusal = undefined;
  lastRestore = undefined;

  get draft() {
    return { version: this.versions.length - 1, design: this.versions.at(-1), restore: this.lastRestore };
  }

  edit(path, value) {
    this.versions.push(withValue(this.draft.design, path, value));
    return this.draft;
  }

  restore(design) {
    this.lastRestore = { version: this.versions.push(design) - 1, revisionNumber: 1 };
    return this.draft;
  }

  async load() {
    if (this.link !== "up") throw new TypeError("Failed to fetch");
    return this.draft;
  }

  async save(baseVersion, design) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    if (this.link === "down") throw new TypeError("Failed to fetch");
    if (this.refusal) return { refusal: this.refusal };
    const { document, conflicts } = mergeDesigns(this.versions[baseVersion], design, this.draft.design);
    if (conflicts.length > 0 || !parseDesign(document).ok) return { refusal: "Refused." };
    this.versions.push(document);
    if (this.link === "loses answers") throw new TypeError("Failed to fetch");
    return this.draft;
  }
}

let server;
let stored;

function open(draft = server.draft) {
  const keeper = {
    recover: () => stored,
    keep(work) {
      stored = work && structuredClone(work);
      return true;
    },
  };
  const sync = new DraftSync(draft, server, keeper);
  const editor = () => sync.editor.getState();
  return {
    sync,
    close: sync.open(),
    editor,
    asked: () => sync.conflicts.getState().map(({ mineText, theirsText }) => [mineText, theirsText]),
    answer: (side) => sync.choose(sync.conflicts.getState()[0].key, side),
    status: () => sync.status.getState(),
    type: (path, value) => editor().edit((design) => withValue(design, path, value), { label: path }),
    mistype: (path, text) => editor().edit((design) => design, { label: path, unread: { [path]: text } }),
  };
}

const wait = (milliseconds = 20_000) => vi.advanceTimersByTimeAsync(milliseconds);

beforeEach(() => {
  vi.useFakeTimers();
  server = new Server();
  stored = undefined;
});
afterEach(() => vi.useRealTimers());

test("a run of typing is saved once, and then nothing is left in the browser", async () => {
  const { type, status } = open();
  for (const depth of [1, 18, 18.5]) {
    type("excavation.depth", depth);
    await wait(200);
  }
  expect(status().kind).toBe("saving");
  expect(stored.design.excavation.depth).toBe(18.5);
  await wait();
  expect(server.versions.map(({ excavation }) => excavation.depth)).toEqual([20, 18.5]);
  expect(status().kind).toBe("saved");
  expect(stored).toBeUndefined();
});

test("edits to different inputs both land, even when they cross on the way", async () => {
  const { type, editor, status } = open();
  type("loads.0.from", 6);
  await wait(750);
  server.edit("excavation.depth", 25);
  type("loads.0.to", 30);
  await wait();
  expect(server.draft.design).toMatchObject({ excavation: { depth: 25 }, loads: [{ from: 6, to: 30 }] });
  expect(editor().design).toEqual(server.draft.design);
  expect(status().kind).toBe("saved");
});

test("the echo of one's own save is no conflict with what has been typed since", async () => {
  const { sync, type, status } = open();
  const save = server.save.bind(server);
  server.save = async (...request) => {
    const draft = await save(...request);
    server.save = save;
    type("loads.0.from", 7);
    sync.receive(draft);
    return draft;
  };
  type("loads.0.from", 6);
  await wait();
  expect(server.draft.design.loads[0].from).toBe(7);
  expect(status().kind).toBe("saved");
});

test.each([
  ["MINE", 6],
  ["THEIRS", 4],
])("a conflict shows both values, and overwrites nothing until %s is chosen", async (side, from) => {
  const { sync, type, editor, status } = open();
  type("loads.0.from", 6);
  server.edit("loads.0.from", 4);
  await wait();
  expect(sync.conflicts.getState()).toMatchObject([{ mineText: "6 ft", theirsText: "4 ft" }]);
  expect(server.draft.design.loads[0].from).toBe(4);
  await expect(sync.saved()).rejects.toThrow(/Choose a value/);

  sync.choose(sync.conflicts.getState()[0].key, side);
  await wait();
  expect([editor().design.loads[0].from, server.draft.design.loads[0].from]).toEqual([from, from]);
  expect(status().kind).toBe("saved");
});

test("two valid edits that contradict each other come back to the editor to be fixed", async () => {
  const { type, editor, status } = open();
  type("loads.0.from", 18);
  server.edit("loads.0.to", 12);
  await wait();
  expect(editor().design.loads[0]).toMatchObject({ from: 18, to: 12 });
  expect(status().kind).toBe("invalid");
});

test("a merge that is no design at all is left to the user as a whole", async () => {
  const layer = (id) => ({ id, thickness: 10, unitWeight: 120, frictionAngle: 30 });
  server.edit("soil", { layers: [layer("a"), layer("b")] });
  const { sync, type } = open();
  type("soil.layers.0", undefined);
  server.edit("soil.layers.1", undefined);
  await wait();
  sync.choose(sync.conflicts.getState()[0].key, "MINE");
  await wait();
  expect(server.draft.design.soil.layers).toEqual([layer("b")]);
});

test("work done offline is saved when the link is back", async () => {
  const { type, status } = open();
  server.link = "down";
  type("loads.0.from", 6);
  await wait();
  expect(status()).toMatchObject({ kind: "offline", kept: true });
  server.edit("excavation.depth", 25);
  server.link = "up";
  await wait();
  expect(server.draft.design).toMatchObject({ excavation: { depth: 25 }, loads: [{ from: 6 }] });
  expect(status().kind).toBe("saved");
});

test.each([7, 9])("a save whose answer was lost does not fight the next edit, to %d", async (from) => {
  const { type, status } = open();
  server.link = "loses answers";
  type("loads.0.from", 6);
  await wait(1000);
  expect(server.draft.design.loads[0].from).toBe(6);
  type("loads.0.from", from);
  server.link = "up";
  await wait();
  expect(server.draft.design.loads[0].from).toBe(from);
  expect(status().kind).toBe("saved");
});

test("a reload brings back unsaved values and unread text, merged with what happened meanwhile", async () => {
  const first = open();
  first.type("loads.0.from", 6);
  first.mistype("loads.0.to", "2l");
  first.close();
  await wait();
  expect(server.versions).toHaveLength(1);
  server.edit("excavation.depth", 25);

  const second = open();
  expect(second.editor().design).toMatchObject({ excavation: { depth: 25 }, loads: [{ from: 6 }] });
  expect(second.editor().unread).toEqual({ "loads.0.to": "2l" });
  await expect(second.sync.saved()).rejects.toThrow(/need fixing/);
  second.mistype("loads.0.to", undefined);
  await wait();
  expect(server.draft.design.loads[0].from).toBe(6);
});

test("saved() waits for the last keystroke, and gives that version", async () => {
  const { sync, type } = open();
  type("loads.0.from", 6);
  await wait(750);
  type("loads.0.from", 5);
  const version = sync.saved();
  await wait();
  expect(server.versions[await version].loads[0].from).toBe(5);
});

test("leaving the page saves at once", async () => {
  const { type, close } = open();
  type("loads.0.from", 6);
  close();
  await wait(100);
  expect(server.draft.design.loads[0].from).toBe(6);
});

test("a refusal is reported, and the work is kept", async () => {
  const { type, status } = open();
  server.refusal = "The design is archived.";
  type("loads.0.from", 6);
  await wait();
  expect(status()).toMatchObject({ kind: "refused", message: "The design is archived." });
  expect(stored.design.loads[0].from).toBe(6);
});

describe("under the cursor", () => {
  test("a value waits while the rest comes in, and comes in itself when the cursor leaves", async () => {
    const { sync, editor, asked, status } = open();
    const leave = editor().hold("excavation.depth");
    for (const from of [5, 4]) {
      server.edit("excavation.depth", 12);
      sync.receive(server.edit("loads.0.from", from));
      expect(editor().design).toMatchObject({ excavation: { depth: 20 }, loads: [{ from }] });
      expect(asked()).toEqual([["20 ft", "12 ft"]]);
    }
    leave();
    expect([editor().design, asked(), status().kind]).toEqual([server.draft.design, [], "saved"]);
    const { version } = server.draft;
    await wait();
    expect(server.draft.version).toBe(version);
  });

  test("what is typed over a waiting value is a conflict, which leaving does not settle", async () => {
    const { sync, editor, type, asked } = open();
    const leave = editor().hold("excavation.depth");
    sync.receive(server.edit("excavation.depth", 12));
    type("excavation.depth", 8);
    expect(asked()).toEqual([["8 ft", "12 ft"]]);
    leave();
    await wait();
    expect([asked(), server.draft.design.excavation.depth]).toEqual([[["8 ft", "12 ft"]], 12]);
  });

  test("the cursor stays with its load when another is put above it", () => {
    const { sync, editor, asked } = open();
    editor().hold("loads.0.from");
    const above = { id: "yard", kind: "TRAFFIC", from: 30, to: 40 };
    sync.receive(server.edit("loads", [above, ...START.loads]));
    sync.receive(server.edit("loads.0.from", 35));
    expect(asked()).toEqual([]);
    sync.receive(server.edit("loads.1.from", 3));
    expect(asked()).toEqual([["9 ft", "3 ft"]]);
  });
});

test("unread text holds its place without the cursor, and goes if theirs is taken", async () => {
  const { sync, editor, mistype, asked, answer, status } = open();
  mistype("loads.0.to", "2l");
  sync.receive(server.edit("loads.0.to", 25));
  expect(asked()).toEqual([["“2l”", "25 ft"]]);
  answer("THEIRS");
  await wait();
  expect([editor().design, editor().unread, status().kind]).toEqual([server.draft.design, {}, "saved"]);
});

test("a settled conflict stays settled through another save and a reload, unless it changes again", async () => {
  const first = open();
  first.type("excavation.depth", 8);
  first.type("loads.0.from", 6);
  server.edit("excavation.depth", 12);
  first.sync.receive(server.edit("loads.0.from", 4));
  first.answer("MINE");
  first.sync.receive(server.edit("loads.0.to", 30));
  expect(first.asked()).toEqual([["6 ft", "4 ft"]]);
  await wait();
  first.close();
  await wait();

  const second = open();
  expect(second.asked()).toEqual([["6 ft", "4 ft"]]);
  second.sync.receive(server.edit("excavation.depth", 14));
  expect(second.asked()).toEqual([
    ["8 ft", "14 ft"],
    ["6 ft", "4 ft"],
  ]);
});

test.each([
  ["MINE", 6],
  ["THEIRS", 9],
])("edits from before a restore go on top of it only by choice: %s", async (side, from) => {
  const stale = server.edit("excavation.depth", 25);
  const first = open();
  first.type("loads.0.from", 6);
  server.refusal = "Not now.";
  await wait();
  first.close();
  await wait();
  stored.unconfirmed = server.refusal = undefined;
  server.restore(START);

  const second = open(stale);
  await wait();
  expect(server.draft.design).toEqual(START);
  second.answer(side);
  await wait();
  expect(server.draft.design).toMatchObject({ excavation: { depth: 20 }, loads: [{ from }] });
  expect([second.status().kind, stored]).toEqual(["saved", undefined]);
});

test("undo discards the work that a reload brought back", async () => {
  const first = open();
  first.type("loads.0.from", 6);
  first.mistype("loads.0.to", "2l");
  first.close();
  const second = open();
  second.editor().undo();
  await wait();
  expect([second.editor().design, second.status().kind, stored]).toEqual([START, "saved", undefined]);
});

test("an editor whose last save fails late leaves no copy of work that the next has taken over", async () => {
  const first = open();
  server.link = "down";
  first.type("loads.0.from", 6);
  first.close();
  open().type("loads.0.from", 7);
  const written = [];
  for (let waited = 0; waited < 10; waited++) {
    stored = undefined;
    await wait(50);
    if (stored) written.push(stored.design.loads[0].from);
  }
  expect(written).toEqual([7]);
});
