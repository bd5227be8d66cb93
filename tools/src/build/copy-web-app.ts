// Puts the built web app in dist/web, where `shorebook serve` looks for it.
import { cp, rm } from "node:fs/promises";
import { join, relative, resolve } from "node:path";

const root = resolve(import.meta.dirname, "../../..");
const source = join(root, "apps/web");
const destination = join(root, "dist/web");
const BUILD_ONLY = /^(build|cache|diagnostics|trace.*|turbopack|types)$|\.(map|nft\.json)$/;

await rm(destination, { recursive: true, force: true });
await cp(join(source, "next.config.mjs"), join(destination, "next.config.mjs"));
await cp(join(source, ".next"), join(destination, ".next"), {
  recursive: true,
  filter: (file) => !BUILD_ONLY.test(relative(join(source, ".next"), file)),
});
