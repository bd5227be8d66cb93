import { useState } from "react";
import { z } from "zod";
import { UNREACHABLE } from "../../toolkit/graphql/errors.ts";
import { signInExpired } from "../../toolkit/graphql/expired-sign-in.ts";
import { pageUserHeaders } from "../../toolkit/graphql/page-user.ts";
import { toast } from "../../toolkit/ui/toast.tsx";

const replySchema = z.object({
  code: z.string().optional(),
  message: z.string().optional(),
  url: z.string().optional(),
});
type Reply = z.infer<typeof replySchema> & { ok: boolean };

async function post(path: string, body: object): Promise<Reply> {
  try {
    const response = await fetch(`/api/auth/${path}`, {
      method: "POST",
      headers: { "content-type": "application/json", ...pageUserHeaders() },
      body: JSON.stringify(body),
    });
    const reply = replySchema.safeParse(await response.json().catch(() => null)).data;
    if (reply?.code === "UNAUTHENTICATED") signInExpired(true);
    return { ok: response.ok, message: `The server answered with status ${response.status}.`, ...reply };
  } catch {
    return { ok: false, message: UNREACHABLE };
  }
}

interface AuthRequest {
  /** Resolves to the reply, or to undefined when it was refused. */
  send: (body: object) => Promise<Reply | undefined>;
  pending: boolean;
  error: string | undefined;
}

export function useAuthRequest(path: string): AuthRequest {
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<string>();
  async function send(body: object): Promise<Reply | undefined> {
    setPending(true);
    setError(undefined);
    const reply = await post(path, body);
    setPending(false);
    if (reply.ok) return reply;
    setError(reply.message);
    return undefined;
  }
  return { send, pending, error };
}

/** Loads the next page afresh, so that nothing of this account stays in memory. */
export async function signOut(nextPage: string): Promise<void> {
  const reply = await post("sign-out", {});
  if (reply.ok) location.assign(nextPage);
  else if (reply.code !== "UNAUTHENTICATED") toast(`You are still signed in. ${reply.message}`, "fail");
}
