import type { ListField } from "./field-tree.ts";
import { isRecord } from "./is-record.ts";

/** An item's id, if it has one. The item need not be valid. */
export function idOf(item: unknown): string | undefined {
  return isRecord(item) && typeof item.id === "string" ? item.id : undefined;
}

function textOf(item: unknown, key: "name" | "id"): string {
  const text: unknown = typeof item === "object" && item !== null ? Reflect.get(item, key) : undefined;
  return typeof text === "string" ? text.trim() : "";
}

/** "Layer 2" for the second, unless another has been given that name. */
function byPlace(label: string, items: readonly unknown[], index: number): string {
  const name = `${label} ${index + 1}`;
  return items.some((item) => textOf(item, "name") === name) ? `Unnamed ${name.toLowerCase()}` : name;
}

/** What a layer is called everywhere: its name, or else its place from the top. */
export function layerName(layers: readonly unknown[], index: number): string {
  return textOf(layers[index], "name") || byPlace("Layer", layers, index);
}

/** What an item of one of a design's lists is called everywhere. The design need not be valid. */
export function nameInList(list: ListField, items: readonly unknown[], index: number): string {
  const id = list.identity === "place" ? "" : textOf(items[index], "id");
  return textOf(items[index], "name") || id || byPlace(list.item.label, items, index);
}

/** What to call a load, case, pipe or support in a message or on a drawing. */
export function nameOf({ id, name }: { id: string; name?: string | null | undefined }): string {
  return name?.trim() || id;
}

/** A label as it reads inside a sentence. Symbols and names, such as "Ka", "D-load" and "Bishop's", keep their capital. */
export function inSentence(label: string): string {
  return label.replace(/^[A-Z](?=[a-z]{2})(?!\w+'s)/, (letter) => letter.toLowerCase());
}
