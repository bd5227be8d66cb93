import { CombinedGraphQLErrors, ServerError, ServerParseError } from "@apollo/client";
import { z } from "zod";

const errorBody = z.object({
  errors: z.array(z.object({ message: z.string(), extensions: z.object({ code: z.string() }).optional() })),
});

/** The server's own errors, whether they came as a GraphQL result or in the body of a refusal. */
function serverErrors(error: unknown): z.infer<typeof errorBody>["errors"] {
  if (CombinedGraphQLErrors.is(error)) return errorBody.safeParse(error).data?.errors ?? [];
  if (!ServerError.is(error)) return [];
  try {
    return errorBody.parse(JSON.parse(error.bodyText)).errors;
  } catch {
    return [];
  }
}

export function hasErrorCode(error: unknown, code: string): boolean {
  return serverErrors(error).some(({ extensions }) => extensions?.code === code);
}

export const UNREACHABLE = "The server cannot be reached. Check your connection and try again.";

/** A sentence for the person at the screen. */
export function describeError(error: unknown): string {
  const [first] = serverErrors(error);
  if (first) return first.message;
  if (ServerError.is(error) || ServerParseError.is(error)) {
    return `The server answered with status ${error.statusCode}. Try again in a moment.`;
  }
  if (error instanceof TypeError && /fetch|network|load failed/i.test(error.message)) return UNREACHABLE;
  return error instanceof Error ? error.message : "Something went wrong. Try again.";
}
