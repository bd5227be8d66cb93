import { STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import type { Express, Request } from "express";
import { bearerTokenOf } from "../features/accounts/identify.ts";
import type { Settings } from "../platform/settings.ts";
import { isCrossSite } from "../toolkit/http/origin.ts";
import type { Pages } from "./app.ts";
import type { GraphQLOverSocket } from "./graphql-socket.ts";
import type { Handlers } from "./listen.ts";

interface Parts {
  app: Express;
  graphql: GraphQLOverSocket;
  pages: Pages | undefined;
}

function refuse(socket: Duplex, status: number): void {
  const reply = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`;
  socket.end(reply, () => socket.destroy());
}

/** Routes WebSocket handshakes. Browsers let any site open one, with the user's cookies, so Origin decides. */
export function routeUpgrades(settings: Settings, { app, graphql, pages }: Parts): Handlers["upgrade"] {
  return (incoming, socket, head) => {
    // As Express does for its own requests, so that `ip` follows the same proxy setting.
    const request: Request = Object.setPrototypeOf(incoming, app.request);
    const { headers, url } = request;
    if (!/^\/graphql\/?(\?|$)/.test(url)) {
      return pages?.upgrade ? pages.upgrade(request, socket, head) : refuse(socket, 404);
    }
    if (isCrossSite(headers, settings)) {
      if (bearerTokenOf(headers) === undefined) return refuse(socket, 403);
      delete headers.cookie;
    }
    graphql.accept(request, socket, head, request.ip);
  };
}
