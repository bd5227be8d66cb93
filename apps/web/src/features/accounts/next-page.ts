const OWN_ORIGIN = "https://shorebook.invalid";

/** Where to go after signing in. Anyone can write a link, so only a path on this site is followed. */
export function safeNext(next: string | null): string {
  if (!next?.startsWith("/")) return "/";
  try {
    const url = new URL(next, OWN_ORIGIN);
    const staysHere = url.origin === OWN_ORIGIN && !url.pathname.startsWith("//");
    return staysHere ? url.pathname + url.search + url.hash : "/";
  } catch {
    return "/";
  }
}

export function withNext(page: string, next: string): string {
  return next === "/" ? page : `${page}?${new URLSearchParams({ next })}`;
}
