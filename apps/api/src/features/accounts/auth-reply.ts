import { isAPIError } from "better-auth/api";
import type { Response as Reply } from "express";
import { z } from "zod";
import { PASSWORD_LENGTH } from "./auth.ts";

const ENTER_ADDRESS = "Enter a mail address, such as name@example.com.";
const ENTER_PASSWORD = `Use a password of at least ${PASSWORD_LENGTH.least} characters.`;

const MESSAGES = new Map([
  ["PASSWORD_TOO_SHORT", ENTER_PASSWORD],
  ["PASSWORD_TOO_LONG", `Use a password of at most ${PASSWORD_LENGTH.most} characters.`],
  ["INVALID_EMAIL", ENTER_ADDRESS],
  ["INVALID_EMAIL_OR_PASSWORD", "The mail address or the password is wrong."],
  ["INVALID_PASSWORD", "The current password is wrong."],
  ["INVALID_TOKEN", "This link has expired or has been used. Ask for a new one."],
  ["USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL", "An account has this mail address already. Sign in instead."],
  ["RESET_PASSWORD_DISABLED", "This site sends no mail. Ask whoever runs it for a reset link."],
  ["PROVIDER_NOT_FOUND", "Single sign-on is not set up here, or its provider cannot be reached."],
]);

/** For a field that is missing or malformed, which better-auth reports as "[body.email] Invalid input". */
const FIELD_MESSAGES = new Map([
  ["email", ENTER_ADDRESS],
  ["password", ENTER_PASSWORD],
  ["newPassword", ENTER_PASSWORD],
]);

const refusalSchema = z.object({ code: z.string(), message: z.string() });

/** Passes on better-auth's answer, with a refusal put as `{ code, message }` in words for a person. */
export async function send(reply: Reply, answer: Response): Promise<void> {
  reply.status(answer.status).set("cache-control", "no-store");
  for (const cookie of answer.headers.getSetCookie()) reply.append("set-cookie", cookie);
  const location = answer.headers.get("location");
  if (location) reply.set("location", location);
  if (answer.status < 400) return void reply.type("json").send(await answer.text());
  const { code, message } = refusalSchema
    .catch({
      code: answer.status === 401 ? "UNAUTHENTICATED" : "BAD_REQUEST",
      message: "The request was refused.",
    })
    .parse(await answer.json().catch(() => undefined));
  const field = /^\[body\.(\w+)\]/.exec(message)?.[1] ?? "";
  reply.json({ code, message: MESSAGES.get(code) ?? FIELD_MESSAGES.get(field) ?? message });
}

export function asResponse(error: unknown): Response {
  if (!isAPIError(error)) throw error;
  return Response.json(error.body, { status: error.statusCode });
}
