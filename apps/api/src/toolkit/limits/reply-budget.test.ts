import { buildSchema, graphql } from "graphql";
import { expect, test } from "vitest";
import { limitReplies } from "./reply-budget.ts";

const schema = limitReplies(
  buildSchema("type Query { rows: [Row!]! } type Row { cells: [Cell!]! } type Cell { a: Int! b: Int! }"),
);

function readTable(rows, cells, source = "{ rows { cells { a ...More } } } fragment More on Cell { b }") {
  const progress = { built: 0 };
  const row = { cells: Array(cells).fill({ a: () => ++progress.built, b: 0 }) };
  return { progress, reply: graphql({ schema, source, rootValue: { rows: Array(rows).fill(row) } }) };
}

test("a large reply is whole and in order, and lets other work run while it is built", async () => {
  const { progress, reply } = readTable(100, 500);
  const seen = new Set();
  const watch = () => {
    seen.add(progress.built);
    if (progress.built < 50_000) setImmediate(watch);
  };
  setImmediate(watch);
  const { data, errors } = await reply;
  expect(errors).toBeUndefined();
  expect(data.rows.flatMap(({ cells }) => cells.map(({ a }) => a))).toEqual(
    Array.from({ length: 50_000 }, (_, n) => n + 1),
  );
  expect(seen.size).toBeGreaterThanOrEqual(4);
});

test("a reply past the limit is refused, and the next is counted afresh", async () => {
  const { reply } = readTable(3, 600_000);
  expect(await reply).toMatchObject({
    data: null,
    errors: [{ extensions: { code: "LIMIT_EXCEEDED", limit: "values" } }],
  });
  expect((await readTable(2, 2).reply).errors).toBeUndefined();
});
