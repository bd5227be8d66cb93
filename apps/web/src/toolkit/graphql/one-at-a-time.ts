/**
 * Runs `reload` at once, or once more after the run in progress, which may have read too early.
 * A burst of news thus costs two requests. The promise settles when the news is in, and never rejects:
 * a query that fails shows its own error.
 */
export function oneAtATime(): (reload: () => unknown) => Promise<void> {
  let running: Promise<void> | undefined;
  let next: (() => unknown) | undefined;

  async function drain(): Promise<void> {
    while (next) {
      const reload = next;
      next = undefined;
      await Promise.resolve()
        .then(reload)
        .catch(() => undefined);
    }
    running = undefined;
  }

  return (reload) => {
    next = reload;
    return (running ??= drain());
  };
}
