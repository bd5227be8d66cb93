import type { IncomingHttpHeaders } from "node:http";
import { ApiError } from "../../platform/api-error.ts";
import { isLoopback, type Settings } from "../../platform/settings.ts";

/**
 * Whether a browser made this request for a page of another site. Browsers name the page in Origin on every
 * POST and WebSocket; a script sends none, and carries nobody's cookies but its own.
 */
export function isCrossSite(headers: IncomingHttpHeaders, settings: Pick<Settings, "url" | "host">): boolean {
  const { origin, host } = headers;
  if (origin === undefined) return headers["sec-fetch-site"] === "cross-site";
  if (origin === settings.url) return false;
  if (!URL.canParse(origin) || !URL.canParse(`http://${host}`)) return true;

  const page = new URL(origin);
  const server = new URL(`http://${host}`);
  if (isLoopback(page.hostname) && isLoopback(server.hostname)) return page.port !== server.port;
  // Host is believed only on a network address with no public one set. On loopback, a foreign name in
  // both headers is DNS rebinding.
  return settings.url !== undefined || isLoopback(settings.host) || page.host !== server.host;
}

export function crossSiteRefusal(): ApiError {
  return new ApiError(
    "FORBIDDEN",
    "This request came from a page of another site. If that address is this site's own, set SHOREBOOK_URL to it.",
  );
}
