export * from "../generated/prisma/client.ts";
export {
  createDatabase,
  type Transaction,
  type Database,
  type DatabaseOptions,
} from "./connection/create-database.ts";
export { connect, poolSettings, sharesSessions, withConnection } from "./connection/connect.ts";
export { isDatabaseUnavailable } from "./connection/unavailable.ts";
export { SetupError } from "./connection/setup-error.ts";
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
