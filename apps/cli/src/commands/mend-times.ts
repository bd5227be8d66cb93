import { Command } from "commander";

export function mendTimesCommand(): Command {
  return new Command("mend-times")
    .description("put right the times that 0.1.0 stored in the database's own zone")
    .action(async () => {
      const { mendSiteTimes } = await import("../site/mend-site-times.ts");
      await mendSiteTimes();
    });
}
