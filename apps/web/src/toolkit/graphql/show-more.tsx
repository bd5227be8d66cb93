import type { useQuery } from "@apollo/client/react";
import { type ReactElement, useState } from "react";
import { Button } from "../ui/button.tsx";
import { toast } from "../ui/toast.tsx";
import { appendPage } from "./append-page.ts";
import { describeError } from "./errors.ts";

interface ShowMoreProps<Data> {
  query: Pick<useQuery.Result<Data, { after?: string | null }>, "fetchMore">;
  connection: { pageInfo: { hasNextPage: boolean; endCursor: string | null } };
}

/** Adds the next page to a list whose query takes `$after`. */
export function ShowMore<Data>({
  query,
  connection: { pageInfo },
}: ShowMoreProps<Data>): ReactElement | null {
  const [pending, setPending] = useState(false);
  const after = pageInfo.endCursor;
  if (!pageInfo.hasNextPage || after === null) return null;

  const showMore = async (): Promise<void> => {
    setPending(true);
    try {
      await query.fetchMore({
        variables: { after },
        updateQuery: (shown, { fetchMoreResult }) => appendPage(shown, fetchMoreResult, after),
      });
    } catch (error) {
      toast(describeError(error), "fail");
    }
    setPending(false);
  };

  return (
    <Button className="self-center" pending={pending} onClick={() => void showMore()}>
      Show more
    </Button>
  );
}
