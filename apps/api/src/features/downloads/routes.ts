import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { DOWNLOAD_FILES, isDownloadFile, type Paper, PAPERS } from "@shorebook/documents/downloads";
import { type Request, type RequestHandler, type Response, Router } from "express";
import { requireAuthenticated } from "../../access/root-rules.ts";
import { ApiError } from "../../platform/api-error.ts";
import { isStorable } from "../../platform/input-rules.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import type { Loader } from "../../toolkit/graphql/loader.ts";
import type { ContextOf } from "../../toolkit/http/context-of.ts";
import { exportProject } from "../audit/export-project.ts";
import { findDesign } from "../designs/nodes.ts";
import { findProject } from "../projects/nodes.ts";
import { answerOf, turnOf } from "../results/run-task.ts";
import { findRevision } from "../revisions/nodes.ts";
import { openShareLink } from "../sharing/share-links.ts";
import { draftRecord, revisionRecord, sharedRecord } from "./gather-record.ts";
import type { PackedRecord } from "./tasks.ts";

async function requireVisible<Row>(
  context: Context,
  find: Loader<Row | null>,
  id: string,
  noun: string,
): Promise<Row> {
  requireAuthenticated(context.caller);
  const row = isStorable(id) ? await find(context, id) : null;
  if (!row) throw new ApiError("NOT_FOUND", `There is no such ${noun}, or you do not have access to it.`);
  return row;
}

function paperOf({ query: { paper = "letter" } }: Request): Paper {
  const known = PAPERS.find((size) => typeof paper === "string" && size === paper.toLowerCase());
  if (!known) throw new ApiError("BAD_REQUEST", `The paper must be ${PAPERS.join(" or ")}.`);
  return known;
}

/** A download is saved, never shown or cached, and could run nothing if it were opened in place. */
function sendAs(response: Response, fileName: string, contentType: string): Response {
  return response.attachment(fileName.replace(/[/\\]/g, "-")).set({
    "content-type": contentType,
    "cache-control": "private, no-store",
    "content-security-policy": "default-src 'none'; sandbox",
    "x-content-type-options": "nosniff",
  });
}

export function downloadRoutes(contextOf: ContextOf): Router {
  const router = Router();

  function filesOf(
    gather: (context: Context, id: string) => Promise<PackedRecord>,
  ): RequestHandler<{ id: string; file: string }> {
    return async (request, response) => {
      const context = await contextOf(request, response);
      const { id, file } = request.params;
      if (!isDownloadFile(file))
        throw new ApiError("NOT_FOUND", `The files are ${DOWNLOAD_FILES.join(", ")}.`);
      const order = { file, paper: paperOf(request), record: await gather(context, id) };
      const { fileName, contentType, bytes } = await answerOf(
        context.workers.run(turnOf(context), "renderDownload", order),
      );
      sendAs(response, fileName, contentType).send(
        Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength),
      );
    };
  }

  router.get(
    "/api/revisions/:id/:file",
    filesOf(async (context, id) => {
      const revision = await requireVisible(context, findRevision, id, "revision");
      return revisionRecord(
        context,
        await requireVisible(context, findDesign, revision.designId, "revision"),
        revision,
      );
    }),
  );

  router.get(
    "/api/designs/:id/draft/:file",
    filesOf(async (context, id) =>
      draftRecord(context, await requireVisible(context, findDesign, id, "design")),
    ),
  );

  router.get(
    "/api/shared/:id/:file",
    filesOf(async (context, token) => {
      const shared = await openShareLink(context.prisma, token);
      if (!shared) throw new ApiError("NOT_FOUND", "This link is unknown, has expired or was revoked.");
      return sharedRecord(context, shared);
    }),
  );

  router.get("/api/projects/:id/export", async (request, response) => {
    const context = await contextOf(request, response);
    const { id, name } = await requireVisible(context, findProject, request.params.id, "project");
    sendAs(response, `${name} export.json`, "application/json; charset=utf-8");
    await pipeline(Readable.from(exportProject(context, id), { highWaterMark: 1 }), response);
  });

  return router;
}
