import { fileURLToPath } from "node:url";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import type { Package } from "./blocks.ts";
import { loadFonts } from "./fonts.ts";

const TEMPLATES = new URL("../templates/", import.meta.url);

let compiler: NodeCompiler | undefined;

/** Sets a package as a PDF. Its content goes in as JSON, and so is never read as markup. */
export function typeset(content: Package, printedAt: string): Uint8Array<ArrayBuffer> {
  compiler ??= NodeCompiler.create({
    workspace: fileURLToPath(TEMPLATES),
    fontArgs: loadFonts(),
  });
  const json = JSON.stringify(content, (_key, value: unknown) =>
    typeof value === "string" ? printable(value) : value,
  );
  try {
    // In one call, because a compiled document holds tens of megabytes that the garbage collector cannot see.
    const source = {
      mainFilePath: fileURLToPath(new URL("package.typ", TEMPLATES)),
      inputs: { package: json },
    };
    const creationTimestamp = Math.floor(Date.parse(printedAt) / 1000);
    return new Uint8Array(compiler.pdf(source, { creationTimestamp, pdfTags: false }));
  } finally {
    // Typst would otherwise keep the layout of every package that it has set.
    compiler.evictCache(0);
  }
}

const RIGHT_TO_LEFT_END = /[\p{sc=Arabic}\p{sc=Hebrew}]\p{M}*(?![\p{M} ]*[\p{sc=Arabic}\p{sc=Hebrew}])/gu;

/**
 * Control characters have no glyph. A direction override, or a name that runs from right to left, would reorder
 * the figures that follow it.
 */
function printable(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[\u202A-\u202E\u2066-\u2069]/g, "")
    .replace(RIGHT_TO_LEFT_END, "$&\u200E")
    .replace(/[^\P{Cc}\n]/gu, " ")
    .replace(/\p{Cs}/gu, "\uFFFD");
}
