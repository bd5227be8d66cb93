let pageUserId: string | undefined;

/**
 * Makes the page one person's until it is loaded afresh. It is never undone, because an editor that closes
 * still sends its last save.
 */
export function setPageUser(id: string): void {
  pageUserId ??= id;
}

/** Goes with every request. Tabs share one cookie, and the server refuses if that has become someone else's. */
export function pageUserHeaders(): Record<string, string> {
  return pageUserId === undefined ? {} : { "x-shorebook-user": pageUserId };
}
