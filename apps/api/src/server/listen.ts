import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import type { Settings } from "../platform/settings.ts";
import { StartError } from "../platform/start-error.ts";

export interface Handlers {
  request(request: IncomingMessage, response: ServerResponse): void;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

export interface Listener {
  port: number;
  /** Starts answering. Whatever arrived earlier has waited. */
  serve(handlers: Handlers): void;
  /** Takes no new connection, lets running requests finish within `graceMs`, then cuts what is left. */
  close(graceMs: number): Promise<void>;
}

/** Longer than the minute for which proxies keep an idle connection, so that they never reuse a closing one. */
const KEEP_ALIVE_MS = 75_000;

function explain(error: unknown, { host, port }: Pick<Settings, "host" | "port">): unknown {
  switch (error instanceof Error && "code" in error ? error.code : undefined) {
    case "EADDRINUSE":
      return new StartError(`Port ${port} is in use; stop what is using it, or set PORT to another.`);
    case "EACCES":
      return new StartError(`This user may not listen on port ${port}; set PORT to one above 1023.`);
    case "EADDRNOTAVAIL":
    case "EAFNOSUPPORT":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return new StartError(`HOST is "${host}", which is not an address of this machine.`);
    default:
      return error;
  }
}

/** Takes the port before the rest starts, because with PORT=0 the site's own address depends on it. */
export async function listen(settings: Pick<Settings, "host" | "port">): Promise<Listener> {
  let serve: Listener["serve"] = () => {};
  const ready = new Promise<Handlers>((resolve) => (serve = resolve));
  const running = new Set<ServerResponse>();
  const upgraded = new Set<Duplex>();

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    running.add(response);
    if (!server.listening) response.setHeader("connection", "close");
    response.once("close", () => {
      running.delete(response);
      if (!server.listening) server.closeIdleConnections();
    });
    void ready.then((handlers) => handlers.request(request, response));
  });
  server.on("upgrade", (request, socket, head) => {
    upgraded.add(socket);
    socket.on("error", () => socket.destroy()).once("close", () => upgraded.delete(socket));
    void ready.then((handlers) => handlers.upgrade(request, socket, head));
  });

  await once(server.listen(settings.port, settings.host), "listening").catch((error: unknown) => {
    throw explain(error, settings);
  });
  const address = server.address();

  return {
    port: typeof address === "object" && address ? address.port : settings.port,
    serve,
    async close(graceMs) {
      const closed = new Promise((resolve) => server.close(resolve));
      let timer: NodeJS.Timeout | undefined;
      const finished = [...running].map((response) => {
        if (!response.headersSent) response.setHeader("connection", "close");
        return new Promise((resolve) => response.once("close", resolve));
      });
      await Promise.race([
        Promise.all(finished),
        new Promise((resolve) => (timer = setTimeout(resolve, graceMs))),
      ]);
      clearTimeout(timer);
      // Browsers open connections ahead of need, which would otherwise be waited for.
      server.closeAllConnections();
      for (const socket of upgraded) socket.destroy();
      await closed;
    },
  };
}
