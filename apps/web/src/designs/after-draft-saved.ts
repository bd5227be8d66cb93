import { describeError } from "../graphql/errors.ts";
import { toast } from "../ui/toast.tsx";
import { useDraftSaved } from "../workspace/draft/use-draft-saved.ts";
import type { OpenDesign } from "./open-design.ts";

/** Goes on only once the server holds everything that was typed, and otherwise says what stands in the way. */
export function useAfterDraftSaved(design: OpenDesign): (goOn: () => void) => Promise<void> {
  const draftSaved = useDraftSaved(design);
  return (goOn) => draftSaved().then(goOn, (error: unknown) => toast(describeError(error), "fail"));
}
