// A design at every limit, with and without a wall, each in a fresh process with the heap of a server's worker.
import { execFileSync } from "node:child_process";
import { calculate } from "@shorebook/calc";
import { largestDesign } from "@shorebook/calc/internal";
import { reportTarget } from "./report-target.ts";

const WORKER_HEAP_MB = 1024;

interface Cost {
  seconds: number;
  peakMb: number;
}

function costHere(wall: boolean): Cost {
  const design = largestDesign({ wall });
  const start = performance.now();
  calculate(design);
  const peakBytes = 1024 * process.resourceUsage().maxRSS;
  return { seconds: (performance.now() - start) / 1000, peakMb: peakBytes / 1e6 };
}

function costOf(variant: "with" | "without"): Cost {
  const command = [...process.execArgv, `--max-old-space-size=${WORKER_HEAP_MB}`, import.meta.filename];
  const cost: Cost = JSON.parse(execFileSync(process.execPath, [...command, variant], { encoding: "utf8" }));
  console.log(`        ${variant} a wall: ${cost.seconds.toFixed(1)} s, peak ${cost.peakMb.toFixed(0)} MB`);
  return cost;
}

const [variant] = process.argv.slice(2);
if (variant) {
  console.log(JSON.stringify(costHere(variant === "with")));
} else {
  const [plain, walled] = [costOf("without"), costOf("with")];
  reportTarget({
    name: "time with a wall, over without",
    measured: walled.seconds / plain.seconds,
    atMost: 4,
  });
  reportTarget({
    name: "memory with a wall, over without",
    measured: walled.peakMb / plain.peakMb,
    atMost: 3,
  });
}
