import { describe, expect, test } from "vitest";
import { createEditorStore } from "./editor-store.ts";
import { withValue } from "./paths.ts";

const design = {
  format: "shorebook.design/1",
  units: "US",
  excavation: { depth: 20 },
  loads: [
    { id: "road", kind: "TRAFFIC", from: 9, to: 21 },
    { id: "yard", kind: "STRIP", pressure: 1000, from: 30, to: 60 },
  ],
};

function open() {
  const store = createEditorStore({ design, unread: {} });
  const state = () => store.getState();
  const set = (path, value, gesture) =>
    state().edit((current) => withValue(current, path, value), { label: path, gesture });
  const mistype = (path, text) =>
    state().edit((current) => current, { label: path, unread: { [path]: text } });
  return { state, set, mistype };
}

describe("undo", () => {
  test("takes back a run of typing in one field as one step", () => {
    const { state, set } = open();
    for (const typed of [1, 15, 150, 1500]) set("loads.1.pressure", typed, "pressure");
    state().endGesture();
    set("loads.1.pressure", 2000, "pressure");

    state().undo();
    expect(state().design.loads[1].pressure).toBe(1500);
    state().undo();
    expect(state().design).toBe(design);
    state().redo();
    expect(state().design.loads[1].pressure).toBe(1500);
  });

  test("leaves what someone else has changed since", () => {
    const { state, set } = open();
    set("loads.0.from", 6);
    state().receive(withValue(state().design, "excavation.depth", 25));

    state().undo();
    expect(state().design.loads[0].from).toBe(9);
    expect(state().design.excavation.depth).toBe(25);
  });

  test("does not overwrite someone else's later value in the same field", () => {
    const { state, set } = open();
    set("loads.0.from", 6);
    state().receive(withValue(state().design, "loads.0.from", 4));

    state().undo();
    expect(state().design.loads[0].from).toBe(4);
  });

  test("does not fold someone else's edit into a run of typing", () => {
    const { state, set } = open();
    set("loads.1.pressure", 1, "pressure");
    state().receive(withValue(state().design, "excavation.depth", 25));
    set("loads.1.pressure", 15, "pressure");

    state().undo();
    state().undo();
    expect(state().design).toEqual({ ...design, excavation: { depth: 25 } });
  });

  test("a cancelled gesture leaves no trace", () => {
    const { state, set } = open();
    set("loads.0.from", 6, "drag");
    state().cancelGesture();
    expect(state()).toMatchObject({ design, past: [], future: [] });
  });
});

describe("text that cannot be read", () => {
  test("follows its load when another is removed from above it", () => {
    const { state, mistype } = open();
    mistype("loads.1.to", "6o");
    state().receive(withValue(design, "loads.0", undefined));
    expect(state().unread).toEqual({ "loads.0.to": "6o" });
  });

  test("goes with its load, and comes back on undo", () => {
    const { state, set, mistype } = open();
    mistype("loads.0.to", "2l");
    set("loads.0", undefined);
    expect(state().unread).toEqual({});
    state().undo();
    expect(state().unread).toEqual({ "loads.0.to": "2l" });
  });

  test("stays in a part that has no value yet, for as long as the part can exist", () => {
    const { state, set, mistype } = open();
    set("wall", { kind: "SHEET_PILE" });
    mistype("wall.section.sectionModulus", "3o");
    set("excavation.depth", 18);
    expect(state().unread).toEqual({ "wall.section.sectionModulus": "3o" });
    set("wall", undefined);
    expect(state().unread).toEqual({});
  });
});
