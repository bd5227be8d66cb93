import { calculate, type Design as DesignDocument } from "@shorebook/calc";
import { parseSnapshot } from "@shorebook/changes";
import type { DesignRecord, DownloadRequest, NamedFile } from "@shorebook/documents/downloads";
import { refusable } from "../results/outcome.ts";

/** A record whose revisions are still their stored text, so that a worker parses them and the server does not. */
export interface PackedRecord extends Omit<DesignRecord, "document" | "results" | "previous"> {
  content: { text: string } | { draft: DesignDocument };
  previous?: { number: number; text: string };
}

export interface PackedRequest extends Omit<DownloadRequest, "record"> {
  record: PackedRecord;
}

async function render({
  record: { content, previous, ...record },
  ...request
}: PackedRequest): Promise<NamedFile> {
  // The typesetter and its fonts are large, and most threads never need them.
  const documents = await import("@shorebook/documents");
  return documents.renderDownload({
    ...request,
    record: {
      ...record,
      ...("text" in content
        ? parseSnapshot(content.text)
        : { document: content.draft, results: calculate(content.draft) }),
      previous: previous && { number: previous.number, ...parseSnapshot(previous.text) },
    },
  });
}

export const renderDownload = refusable(render);

declare module "../../platform/worker-pool.ts" {
  interface Tasks {
    renderDownload: typeof renderDownload;
  }
}
