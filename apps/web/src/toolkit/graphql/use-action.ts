import type { OperationVariables, TypedDocumentNode } from "@apollo/client";
import { useApolloClient } from "@apollo/client/react";
import { useState } from "react";
import { z } from "zod";
import { toast } from "../ui/toast.tsx";
import { describeError } from "./errors.ts";

const userError = z.object({
  code: z.string().nullish(),
  field: z.union([z.string(), z.array(z.string())]).nullish(),
  message: z.string(),
});
const payload = z.object({ userErrors: z.array(userError) });
export type UserError = z.infer<typeof userError>;

interface ActionOptions {
  /** Names of the queries on screen that the change makes stale. */
  refetch?: string[];
  /** Names of the queries that a CONFLICT shows to be stale already. */
  refetchOnConflict?: string[];
  /** Input fields whose errors the form shows in place, and `error` therefore leaves out. */
  fields?: string[];
  /** For an action with no form of its own to show a refusal in. */
  toastErrors?: boolean;
}

export interface Action<Data, Variables> {
  /** Resolves to the data, or to undefined when the change was refused or failed. Never rejects. */
  run: (variables: Variables) => Promise<Data | undefined>;
  pending: boolean;
  error: string | undefined;
  fieldError: (field: string) => string | undefined;
  userErrors: UserError[];
}

const fieldName = ({ field }: UserError): string =>
  [field ?? []]
    .flat()
    .join(".")
    .replace(/^input\./, "");
const sentences = (errors: UserError[]): string | undefined =>
  errors.map(({ message }) => message).join(" ") || undefined;

/** A mutation whose `userErrors` and transport failures both end up as text for the form. */
export function useAction<Data extends object, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  { refetch = [], refetchOnConflict = [], fields = [], toastErrors = false }: ActionOptions = {},
): Action<Data, Variables> {
  const client = useApolloClient();
  const [pending, setPending] = useState(false);
  const [userErrors, setUserErrors] = useState<UserError[]>([]);

  async function send(variables: Variables): Promise<{ data?: Data; errors: UserError[] }> {
    try {
      const { data } = await client.mutate<Data, OperationVariables>({ mutation, variables });
      const errors = Object.values(data ?? {}).flatMap(
        (value) => payload.safeParse(value).data?.userErrors ?? [],
      );
      return errors.length > 0 ? { errors } : { data, errors };
    } catch (error) {
      return { errors: [{ message: describeError(error) }] };
    }
  }

  /** A query that fails to reload shows its own error. */
  async function reload(names: string[]): Promise<void> {
    const stale = [...client.getObservableQueries()].filter(({ queryName = "" }) =>
      names.includes(queryName),
    );
    await Promise.allSettled(stale.map((query) => query.refetch()));
  }

  async function run(variables: Variables): Promise<Data | undefined> {
    setPending(true);
    setUserErrors([]);
    const { data, errors } = await send(variables);
    if (data) await reload(refetch);
    else if (errors.some(({ code }) => code === "CONFLICT")) await reload(refetchOnConflict);
    const refusal = sentences(errors);
    if (refusal && toastErrors) toast(refusal, "fail");
    setUserErrors(errors);
    setPending(false);
    return data;
  }

  return {
    run,
    pending,
    userErrors,
    error: sentences(userErrors.filter((error) => !fields.includes(fieldName(error)))),
    fieldError: (field) => sentences(userErrors.filter((error) => fieldName(error) === field)),
  };
}
