import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { backupCommand } from "./commands/backup.ts";
import { calcCommand } from "./commands/calc.ts";
import { importCommand } from "./commands/import.ts";
import { mendTimesCommand } from "./commands/mend-times.ts";
import { reportCommand } from "./commands/report.ts";
import { resetPasswordCommand } from "./commands/reset-password.ts";
import { restoreCommand } from "./commands/restore.ts";
import { serveCommand } from "./commands/serve.ts";
import { verifyCommand } from "./commands/verify.ts";
import { printFailure } from "./terminal/print-failure.ts";

const program = new Command("shorebook")
  .description("Design and review excavation shoring.")
  .version(manifest.version)
  .addCommand(serveCommand())
  .addCommand(calcCommand())
  .addCommand(importCommand())
  .addCommand(reportCommand())
  .addCommand(verifyCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand())
  .addCommand(resetPasswordCommand())
  .addCommand(mendTimesCommand());

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE" && error.code !== "EIO") throw error;
});

await program.parseAsync().catch(printFailure);
