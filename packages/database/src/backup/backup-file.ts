import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { SetupError } from "../connection/setup-error.ts";

// A backup is gzipped JSON, one entry a line: the header, then each table followed by its rows, then the
// end. Values are in PostgreSQL's own text form, which is exact and which every major version reads.

export const BACKUP_FORMAT = "shorebook.backup/1";

const headerSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  createdAt: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  signingKey: z.string(),
});

const entrySchema = z.union([
  z.array(z.string().nullable()),
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({ sequence: z.string(), value: z.string() }),
  z.object({ totalRows: z.number() }),
]);

export type BackupHeader = z.infer<typeof headerSchema>;
export type BackupEntry = z.infer<typeof entrySchema>;

export interface Backup {
  header: BackupHeader;
  /** Can be read once. Throws before its end unless the whole file is sound. */
  entries: AsyncIterable<Exclude<BackupEntry, { totalRows: number }>>;
}

export function encodeLine(entry: BackupHeader | BackupEntry): string {
  // JSON leaves these two as they are, but Node reads them as line ends.
  return `${JSON.stringify(entry).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029")}\n`;
}

export async function openBackup(file: string): Promise<Backup> {
  const lines = readLines(file);
  const first = await lines.next();
  const header = headerSchema.safeParse(first.value);
  if (header.success) return { header: header.data, entries: readEntries(file, lines) };
  await lines.return();
  const newer = z.object({ format: z.string().startsWith("shorebook.backup/") }).safeParse(first.value).data;
  throw newer && newer.format !== BACKUP_FORMAT
    ? new SetupError(`${file} comes from a newer version of Shorebook; upgrade Shorebook to restore it.`)
    : unsound(file);
}

async function* readEntries(file: string, lines: AsyncIterable<unknown>): Backup["entries"] {
  let rows = 0;
  let totalRows: number | undefined;
  for await (const line of lines) {
    const entry = entrySchema.safeParse(line).data;
    if (!entry) throw unsound(file);
    if (Array.isArray(entry)) rows++;
    if ("totalRows" in entry) totalRows = entry.totalRows;
    else yield entry;
  }
  if (rows !== totalRows) throw unsound(file);
}

/** Gzip's own checksum catches an altered or shortened file. */
async function* readLines(file: string): AsyncGenerator<unknown, void> {
  const input = pipeline(createReadStream(file), createGunzip(), () => {});
  try {
    for await (const line of createInterface({ input })) yield JSON.parse(line);
  } catch (error) {
    throw error instanceof Error && "syscall" in error ? Object.assign(error, { path: file }) : unsound(file);
  } finally {
    input.destroy();
  }
}

function unsound(file: string): SetupError {
  return new SetupError(
    `${file} is not a Shorebook backup, or is damaged or cut short; nothing was restored.`,
  );
}
