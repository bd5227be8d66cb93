import { expect, test } from "vitest";
import { statusOf } from "./status.ts";

const given = (...pairs) => pairs.map(([reviewerId, decision]) => ({ reviewerId, decision }));

test.each([
  ["APPROVED", "APPROVED", "APPROVED"],
  ["APPROVED", "APPROVED_AS_NOTED", "APPROVED_AS_NOTED"],
  ["APPROVED", null, "IN_REVIEW"],
  ["APPROVED_AS_NOTED", null, "IN_REVIEW"],
  [null, null, "IN_REVIEW"],
  ["REVISE_AND_RESUBMIT", null, "REVISE_AND_RESUBMIT"],
  ["REVISE_AND_RESUBMIT", "APPROVED", "REVISE_AND_RESUBMIT"],
  ["REJECTED", null, "REJECTED"],
  ["REJECTED", "REVISE_AND_RESUBMIT", "REJECTED"],
  ["REJECTED", "APPROVED_AS_NOTED", "REJECTED"],
])("%s and %s make %s, in either order", (first, second, status) => {
  const decisions = given(["a", first], ["b", second]).filter(({ decision }) => decision);
  expect(statusOf(["a", "b"], decisions)).toBe(status);
  expect(statusOf(["b", "a"], decisions.toReversed())).toBe(status);
});

test("only a reviewer's latest decision counts", () => {
  expect(statusOf(["a"], given(["a", "REJECTED"], ["a", "APPROVED"]))).toBe("APPROVED");
  expect(statusOf(["a"], given(["a", "APPROVED"], ["a", "REJECTED"]))).toBe("REJECTED");
});

test("with no one asked, nothing is approved", () => {
  expect(statusOf([], given(["a", "APPROVED"]))).toBe("ISSUED");
});
