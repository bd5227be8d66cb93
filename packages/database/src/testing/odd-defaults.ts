import { withConnection } from "../connection/connect.ts";

/** Gives a database's later sessions defaults that an operator might choose, and that the code cannot work under. */
export async function setOddDefaults(url: string): Promise<void> {
  const alter = `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET`;
  await withConnection(url, (client) =>
    client.query(
      `${alter} TimeZone = 'America/Los_Angeles'; ${alter} default_transaction_isolation = 'repeatable read';
       ${alter} DateStyle = 'SQL, DMY'; ${alter} extra_float_digits = 0`,
    ),
  );
}
