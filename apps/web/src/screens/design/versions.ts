import type { Version } from "../../toolkit/routes.ts";

export function nameOfVersion(version: Version): string {
  return version === "draft" ? "Draft" : `Revision ${version}`;
}

function parseVersion(text: string, latest: number): Version | undefined {
  if (text === "draft") return text;
  return /^[1-9]\d*$/.test(text) && Number(text) <= latest ? Number(text) : undefined;
}

/**
 * The two sides that an address names, or undefined if it names one that does not exist. Left out, `to` is the
 * draft and `from` is what came just before it.
 */
export function versionsIn(
  search: URLSearchParams,
  latest: number,
): { from: Version; to: Version } | undefined {
  const to = parseVersion(search.get("to") ?? "draft", latest);
  if (to === undefined) return undefined;
  const from = parseVersion(
    search.get("from") ?? String(to === "draft" ? latest : Math.max(to - 1, 1)),
    latest,
  );
  return from === undefined ? undefined : { from, to };
}
