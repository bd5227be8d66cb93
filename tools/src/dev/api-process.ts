// The half of the development server that restarts. Pages come from the Next in the parent process.
import { request as forward } from "node:http";
import { connect } from "node:net";
import { pipeline } from "node:stream";
import type { Pages } from "@shorebook/cli/site/load-pages";
import { serve } from "@shorebook/cli/site/serve";
import { printFailure } from "@shorebook/cli/terminal/print-failure";

const next = { host: "127.0.0.1", port: Number(process.argv[2]) };

const pages: Pages = {
  handle(request, response) {
    const { method, url: path, headers } = request;
    const forwarded = forward({ ...next, method, path, headers }, (answer) => {
      pipeline(answer, response.writeHead(answer.statusCode ?? 502, answer.headers), () => {});
    });
    request.pipe(forwarded).on("error", () => response.destroy());
  },
  upgrade(request, socket, head) {
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${String(value)}\r\n`);
    const upstream = connect(next);
    upstream.write(`GET ${request.url} HTTP/1.1\r\n${headers.join("")}\r\n`);
    upstream.write(head);
    pipeline(socket, upstream, socket, () => {});
  },
};

process.on("disconnect", () => process.exit());
await serve(() => Promise.resolve(pages)).catch(printFailure);
process.exit();
