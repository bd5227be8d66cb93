import { watch } from "node:fs";

const QUIET_MS = 1500;

/** Runs `react` now, and again once source files under `folders` have changed and gone quiet. Runs never overlap. */
export function nowAndOnChange(folders: string[], react: () => Promise<void>): void {
  let timer: NodeJS.Timeout | undefined;
  let running = react().catch(console.error);
  let waiting = false;

  function enqueue(): void {
    if (waiting) return;
    waiting = true;
    running = running
      .then(() => {
        waiting = false;
        return react();
      })
      .catch(console.error);
  }

  for (const folder of folders) {
    watch(folder, { recursive: true }, (_event, file) => {
      if (!file || !/\.(tsx?|sql|typ|graphql)$/.test(file) || /\.test\.|^generated/.test(file)) return;
      clearTimeout(timer);
      timer = setTimeout(enqueue, QUIET_MS);
    }).on("error", console.error);
  }
}
