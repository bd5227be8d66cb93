// dependency-cruiser's own rule for folders misses a cycle between a folder and its subfolder, and one that
// leaves a folder by one subfolder and comes back by another.

export interface Import {
  from: string;
  to: string;
}

const ENTRY_FILES = ["index.ts", "internal.ts"];

/**
 * What holds a file where its path parts from another's: a subfolder, or the loose files of their common
 * folder. An entry file stands alone, above what it exports.
 */
function holderOf(file: string, other: string): string {
  const [names, others] = [file.split("/"), other.split("/")];
  const depth = names.findIndex((name, index) => name !== others[index]);
  if (depth < names.length - 1) return `${names.slice(0, depth + 1).join("/")}/`;
  return ENTRY_FILES.includes(names[depth] ?? "") ? file : [...names.slice(0, depth), "*"].join("/");
}

/** Cycles between folders, each as the imports that close it. A depth-first search gives one for each back edge. */
export function findFolderCycles(imports: Import[]): Import[][] {
  const edges = new Map<string, Map<string, Import>>();
  for (const one of imports) {
    const [from, to] = [holderOf(one.from, one.to), holderOf(one.to, one.from)];
    if (from !== to) edges.set(from, (edges.get(from) ?? new Map<string, Import>()).set(to, one));
  }

  const cycles: Import[][] = [];
  const seen = new Set<string>();
  function visit(folder: string, path: { folder: string; by: Import }[]): void {
    const start = path.findIndex((step) => step.folder === folder);
    if (start >= 0) cycles.push(path.slice(start).map(({ by }) => by));
    if (seen.has(folder)) return;
    seen.add(folder);
    for (const [next, by] of edges.get(folder) ?? []) visit(next, [...path, { folder, by }]);
  }
  for (const folder of edges.keys()) visit(folder, []);
  return cycles;
}
