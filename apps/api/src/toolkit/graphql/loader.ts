import DataLoader from "dataloader";
import { prepared } from "../../platform/prepared.ts";
import type { Context } from "./context.ts";

export type Loader<Value> = (context: Context, key: string) => Promise<Value>;

/** A value that is made once for each request, and again after the context is refreshed. */
export function perRequest<Value>(make: (context: Context) => Value): (context: Context) => Value {
  const values = new WeakMap<object, Value>();
  return (context) => {
    const epoch = context.epoch();
    const value = values.get(epoch) ?? make(context);
    values.set(epoch, value);
    return value;
  };
}

/** Gathers a request's look-ups into one batch, so that the number of statements does not grow with a page. */
export function batchLoader<Value>(
  loadAll: (context: Context, keys: string[]) => Promise<Value[]>,
): Loader<Value> {
  const loaderOf = perRequest(
    (context) => new DataLoader<string, Value>((keys) => loadAll(context, [...keys])),
  );
  return (context, key) => loaderOf(context).load(key);
}

/** Loads the row with a key, or null. */
export function rowLoader<Row>(
  fetch: (context: Context, keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string,
): Loader<Row | null> {
  return batchLoader(async (context, keys) => {
    const rows = new Map((await fetch(context, keys)).map((row) => [keyOf(row), row]));
    return keys.map((key) => rows.get(key) ?? null);
  });
}

/** Loads the one row with a key, or null, and remembers it for the rest of the request. */
export function preparedRow<Row extends object>(text: string): Loader<Row | null> {
  const select = prepared<Row>(text);
  const knownTo = perRequest(() => new Map<string, Promise<Row | null>>());
  return (context: Context, key) => {
    const known = knownTo(context);
    const row = known.get(key) ?? select(context.database, key).then(([found]) => found ?? null);
    known.set(key, row);
    return row;
  };
}

/** Loads all the rows that share a key, in the order fetched. */
export function groupLoader<Row>(
  fetch: (context: Context, keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string,
): Loader<Row[]> {
  return batchLoader(async (context, keys) => {
    const groups = new Map(keys.map((key): [string, Row[]] => [key, []]));
    for (const row of await fetch(context, keys)) groups.get(keyOf(row))?.push(row);
    return keys.map((key) => groups.get(key) ?? []);
  });
}

/** For a row that a foreign key guarantees. */
export async function required<Row>(row: Promise<Row | null | undefined>): Promise<Row> {
  const found = await row;
  if (found == null) throw new Error("A row that another refers to could not be loaded.");
  return found;
}
