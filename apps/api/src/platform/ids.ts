import { randomBytes } from "node:crypto";

let lastTick = 0;

/**
 * An id such as `design_0193…`, the same in the database, the API, addresses and exports.
 * It begins with the time, so ids sort by age and serve as cursors.
 */
export function newId(kind: string): string {
  lastTick = Math.max(lastTick + 1, Date.now() * 1024);
  return `${kind}_${lastTick.toString(16).padStart(14, "0")}${randomBytes(8).toString("hex")}`;
}

export function kindOfId(id: string): string {
  return id.slice(0, Math.max(0, id.indexOf("_")));
}
