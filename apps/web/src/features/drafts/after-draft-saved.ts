import { describeError } from "../../toolkit/graphql/errors.ts";
import { toast } from "../../toolkit/ui/toast.tsx";
import type { OpenDesign } from "../designs/open-design.ts";
import { useDraftSaved } from "./use-draft-saved.ts";

/** Goes on only once the server holds everything that was typed, and otherwise says what stands in the way. */
export function useAfterDraftSaved(design: OpenDesign): (goOn: () => void) => Promise<void> {
  const draftSaved = useDraftSaved(design);
  return (goOn) => draftSaved().then(goOn, (error: unknown) => toast(describeError(error), "fail"));
}
