import { CircleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../ui/button.tsx";
import { EmptyState } from "../ui/states.tsx";
import { describeError } from "./errors.ts";

export function ErrorState({ error, onRetry }: { error: unknown; onRetry?: () => unknown }): ReactElement {
  // A failed retry comes back as a new `error`, so its rejection has nothing to add.
  const retry = (): void => void Promise.resolve(onRetry?.()).catch(() => undefined);
  return (
    <div role="alert">
      <EmptyState
        icon={CircleAlert}
        title="This could not be loaded"
        action={onRetry && <Button onClick={retry}>Try again</Button>}
      >
        {describeError(error)}
      </EmptyState>
    </div>
  );
}
