import { ServerError } from "@apollo/client";
import { firstValueFrom } from "rxjs";
import { signInExpired, signInRenewals } from "../graphql/expired-sign-in.ts";
import { pageUserHeaders } from "../graphql/page-user.ts";

const KEEP_URL_MS = 60_000;

export function saveFile(content: Blob, fileName: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

function fileNameOf(response: Response): string {
  const disposition = response.headers.get("content-disposition") ?? "";
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  if (encoded) return decodeURIComponent(encoded);
  const [, quoted, bare] = /filename=(?:"((?:[^"\\]|\\.)*)"|([^;]+))/i.exec(disposition) ?? [];
  return quoted?.replace(/\\(.)/g, "$1") ?? bare ?? "";
}

/** Fetches before saving, so that a refusal is shown as a message instead of being saved as the file. */
export async function download(url: string): Promise<void> {
  const response = await fetch(url, { headers: pageUserHeaders() });
  if (response.status === 401) {
    signInExpired(true);
    await firstValueFrom(signInRenewals);
    return download(url);
  }
  if (!response.ok) throw new ServerError(response.statusText, { response, bodyText: await response.text() });
  saveFile(await response.blob(), fileNameOf(response));
}
