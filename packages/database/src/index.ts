export * from "../generated/prisma/client.ts";
export { createDatabase, type Transaction, type Database, type DatabaseOptions } from "./create-database.ts";
export { connect, poolSettings, sharesSessions, withConnection } from "./connect.ts";
export { isDatabaseUnavailable } from "./unavailable.ts";
export { SetupError } from "./setup-error.ts";
export { migrate } from "./migrations/migrate.ts";
export {
  findRunningPostgres,
  startPostgres,
  type EmbeddedPostgres,
  type PostgresOptions,
} from "./embedded/start-postgres.ts";
export { openBackup, type Backup } from "./backup/backup-file.ts";
export { restoreBackup } from "./backup/restore-backup.ts";
export { writeBackup } from "./backup/write-backup.ts";
