// A path is keys and list positions joined by dots, such as `loads.0.to`. The empty path is the whole document.
import { isRecord } from "./is-record.ts";

export function childPath(path: string, key: string | number): string {
  return path === "" ? String(key) : `${path}.${key}`;
}

/** Whether a path leads to an item of a list, or into one. */
export function isInItem(path: string): boolean {
  return /\.\d+(\.|$)/.test(path);
}

function child(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return value[Number(key)];
  return isRecord(value) ? value[key] : undefined;
}

/** Undefined where the document has nothing there. */
export function valueAt(document: unknown, path: string): unknown {
  return path === "" ? document : path.split(".").reduce(child, document);
}

export function itemsAt(document: unknown, path: string): unknown[] {
  const items = valueAt(document, path);
  return Array.isArray(items) ? items : [];
}
