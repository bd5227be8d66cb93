function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function joinConnection(shown: unknown, next: unknown, cursor: string): boolean {
  if (!isObject(shown) || !isObject(next)) return false;
  const endsAtCursor = isObject(shown.pageInfo) && shown.pageInfo.endCursor === cursor;
  if (endsAtCursor && Array.isArray(shown.nodes) && Array.isArray(next.nodes)) {
    next.nodes = [...shown.nodes, ...next.nodes];
    return true;
  }
  return Object.keys(next).some((key) => key !== "nodes" && joinConnection(shown[key], next[key], cursor));
}

/**
 * Joins the page that follows `cursor` to the connection that ends there. If the list was reloaded meanwhile
 * and ends elsewhere, the page would leave a gap or a repeat, so it is dropped.
 */
export function appendPage<Data>(shown: Data, next: Data, cursor: string): Data {
  const joined = structuredClone(next);
  return joinConnection(shown, joined, cursor) ? joined : shown;
}
