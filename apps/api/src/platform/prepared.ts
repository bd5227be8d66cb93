import { sha256 } from "@shorebook/audit";
import type { Database } from "@shorebook/database";
import DataLoader from "dataloader";
import { isStorable } from "./input-rules.ts";

/**
 * A look-up for the few reads that nearly every request makes. It is planned once and sent past Prisma, and
 * the requests that ask in one turn of the event loop share one statement. Nothing is kept between
 * statements, so each sees all that was committed before it asked.
 *
 * `text` takes the keys as `ANY($1)` and gives each row's as `key`. Nothing checks `Row` but the tests.
 */
export function prepared<Row extends object>(
  text: string,
): (database: Database, key: string) => Promise<Row[]> {
  const name = sha256(text).slice(0, 32);
  const loaders = new WeakMap<Database, DataLoader<string, Row[]>>();

  async function fetch({ pool }: Database, keys: readonly string[]): Promise<Row[][]> {
    const groups = new Map(keys.map((key): [string, Row[]] => [key, []]));
    // One caller's unstorable key must not fail the others' statement.
    const values = [[...groups.keys()].filter(isStorable)];
    const { rows } = await pool.query<Row & { key: string }>({ name, text, values });
    for (const row of rows) groups.get(row.key)?.push(row);
    return keys.map((key) => groups.get(key) ?? []);
  }

  return (database, key) => {
    const loader =
      loaders.get(database) ??
      new DataLoader((keys: readonly string[]) => fetch(database, keys), {
        cache: false,
        batchScheduleFn: setImmediate,
      });
    loaders.set(database, loader);
    return loader.load(key);
  };
}
