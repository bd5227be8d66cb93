import { expect, test } from "vitest";
import { versionsIn } from "./versions.ts";

test.each([
  ["", { from: 3, to: "draft" }],
  ["to=2", { from: 1, to: 2 }],
  ["from=1", { from: 1, to: "draft" }],
  ["from=draft&to=3", { from: "draft", to: 3 }],
])("with three revisions, %j compares %j", (search, sides) => {
  expect(versionsIn(new URLSearchParams(search), 3)).toEqual(sides);
});

test.each(["to=4", "from=0", "from=1.5", "to=-1", "from=", "to=latest"])(
  "%j never falls back to another pair",
  (search) => {
    expect(versionsIn(new URLSearchParams(search), 3)).toBeUndefined();
  },
);
