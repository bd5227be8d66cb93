import pg from "pg";
import { SetupError } from "../connection/setup-error.ts";
import type { Table } from "./catalog.ts";

const BATCH_ROWS = 2000;
const BATCH_CHARACTERS = 4_000_000;

/** Inserts rows of text into one table, in batches of bounded size. */
export class RowWriter {
  readonly #client: pg.Client;
  readonly #table: Table;
  readonly #columns: string[];
  #rows: (string | null)[][] = [];
  #characters = 0;

  constructor(client: pg.Client, table: Table, columns: string[]) {
    this.#client = client;
    this.#table = table;
    this.#columns = columns;
  }

  async add(row: (string | null)[]): Promise<void> {
    this.#rows.push(row);
    for (const value of row) this.#characters += value?.length ?? 0;
    if (this.#rows.length >= BATCH_ROWS || this.#characters >= BATCH_CHARACTERS) await this.flush();
  }

  async flush(): Promise<void> {
    const { name, columns: types } = this.#table;
    const values = this.#columns.map((column, index) => `(line->>${index})::${types.get(column) ?? "text"}`);
    const sql = `INSERT INTO ${pg.escapeIdentifier(name)} (${this.#columns.map(pg.escapeIdentifier).join()})
      OVERRIDING SYSTEM VALUE SELECT ${values.join()} FROM jsonb_array_elements($1) AS line`;
    await this.#client.query(sql, [JSON.stringify(this.#rows)]).catch((cause: Error) => {
      throw new SetupError(
        `The rows of ${name} could not be loaded (${cause.message}); nothing was restored.`,
        {
          cause,
        },
      );
    });
    this.#rows = [];
    this.#characters = 0;
  }
}
