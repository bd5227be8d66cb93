// Builds the command into dist/ at the repository's root. It needs nothing else but the root's dependencies.
import { cp, mkdir, readdir, readFile, rm } from "node:fs/promises";
import { dirname, join, parse, relative, resolve, sep } from "node:path";
import { build, type Plugin } from "esbuild";
import manifest from "../../../package.json" with { type: "json" };

const root = resolve(import.meta.dirname, "../../..");
const dist = join(root, "dist");

const entryPoints = {
  shorebook: join(root, "apps/cli/src/main.ts"),
  worker: join(root, "apps/api/src/server/worker.ts"),
};

// Bundled CommonJS packages still call `require` for Node's own modules.
const banner = `#!/usr/bin/env node
import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);`;

const FILE_REFERENCE = /new URL\(\s*"(\.[^"]+)",\s*import\.meta\.url,?\s*\)/g;

/** Keeps `new URL("./file", import.meta.url)` true in the bundle, by copying the file and pointing at the copy. */
const runTimeFiles: Plugin = {
  name: "run-time-files",
  setup(bundler) {
    const referenced = new Set<string>();
    const copyOf = (file: string): string => `files/${relative(root, file).replaceAll(sep, "/")}`;

    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const contents = (await readFile(path, "utf8")).replace(FILE_REFERENCE, (_whole, target: string) => {
        const file = resolve(dirname(path), target);
        if (Object.values(entryPoints).includes(file))
          return `new URL("./${parse(file).name}.js", import.meta.url)`;
        if (file.endsWith(".ts"))
          throw new Error(`${file} is loaded at run time, so it must be an entry point.`);
        referenced.add(file);
        return `new URL("./${copyOf(file)}${target.endsWith("/") ? "/" : ""}", import.meta.url)`;
      });
      return { contents, loader: "ts" };
    });
    bundler.onEnd(async () => {
      for (const file of referenced) await cp(file, join(dist, copyOf(file)), { recursive: true });
    });
  },
};

/**
 * The explorer loads its files by `import()` of a CommonJS module, to which esbuild would give only a default
 * export. Its source maps are never served, and weigh 10 MB.
 */
const explorerFiles: Plugin = {
  name: "explorer-files",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/bundle(Code|Meta)\.js$/ }, ({ path, resolveDir }) =>
      path.includes("Meta") ? { external: true } : { path: join(resolveDir, path), namespace: "explorer" },
    );
    bundler.onLoad({ filter: /./, namespace: "explorer" }, ({ path }) => ({
      contents: `export { bundleData } from ${JSON.stringify(path)};`,
      resolveDir: root,
    }));
  },
};

await mkdir(dist, { recursive: true });
for (const name of await readdir(dist)) if (name !== "web") await rm(join(dist, name), { recursive: true });
await build({
  entryPoints,
  outdir: dist,
  bundle: true,
  // Each command loads only the chunks that it uses.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  conditions: ["@shorebook/source"],
  external: Object.keys(manifest.dependencies),
  banner: { js: banner },
  plugins: [runTimeFiles, explorerFiles],
  logLevel: "warning",
});
