interface Connection<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** A whole list, for where a part of it would mislead. A list that is not found is empty. */
export async function allPages<Node>(
  fetchPage: (after: string | null) => Promise<Connection<Node> | undefined>,
  start: string | null = null,
): Promise<Node[]> {
  const page = await fetchPage(start);
  if (!page?.pageInfo.hasNextPage) return page?.nodes ?? [];
  return [...page.nodes, ...(await allPages(fetchPage, page.pageInfo.endCursor))];
}
