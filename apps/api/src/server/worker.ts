import { renderDownload } from "../features/downloads/tasks.ts";
import { calculationTasks } from "../features/results/tasks.ts";
import { describeDrift } from "../features/revisions/describe-drift.ts";
import type { TaskName, Tasks } from "../platform/worker-pool.ts";

const tasks: Tasks = { ...calculationTasks, renderDownload, describeDrift };

/** The entry point of each worker thread. */
export default function runTask({ task, input }: { task: TaskName; input: never }): unknown {
  return tasks[task](input);
}
