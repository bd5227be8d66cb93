export { freePort, listenOnFreePort } from "../embedded/free-port.ts";
export { setOddDefaults } from "./odd-defaults.ts";
export { killPostgres, startExternalPostgres, type ExternalPostgres } from "./outages.ts";
export { createTestDatabase, type TestDatabase } from "./test-database.ts";
export { rerunMigration } from "./rerun-migration.ts";
