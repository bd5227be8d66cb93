import { useState } from "react";
import { describeError } from "../graphql/errors.ts";
import { toast } from "../ui/toast.tsx";
import { download } from "./download.ts";

/** `prepare` runs first, and stops the download by throwing. A draft saves itself there. */
export function useDownload(prepare?: () => Promise<unknown>): {
  start: (url: string) => void;
  pending: boolean;
} {
  const [pending, setPending] = useState(false);

  async function fetchFile(url: string): Promise<void> {
    setPending(true);
    try {
      await prepare?.();
      await download(url);
    } catch (error) {
      toast(describeError(error), "fail");
    }
    setPending(false);
  }

  return { start: (url) => void fetchFile(url), pending };
}
