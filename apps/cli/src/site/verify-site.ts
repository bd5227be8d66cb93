import { verifyAllTrails } from "@shorebook/api";
import { createDatabase, SetupError } from "@shorebook/database";

/** Says that every audit trail is intact, or throws and names those that are not. `done` is what came before. */
export async function verifySite(databaseUrl: string, done: string): Promise<void> {
  const database = createDatabase(databaseUrl);
  const trails = await verifyAllTrails(database.prisma).finally(() => database.close());
  const faults = trails.flatMap(({ trailId, problem }) =>
    problem ? [`  ${trailId}: ${problem.message}`] : [],
  );
  if (faults.length > 0) {
    const summary = `${done}, but ${faults.length} of ${trails.length} audit trails do not verify:`;
    throw new SetupError([summary, ...faults].join("\n"));
  }
  const events = trails.reduce((sum, trail) => sum + trail.events, 0);
  console.log(`Verified ${events} events in ${trails.length} audit trails: all intact.`);
}
