import { type ExecutionResult, graphql, parse, subscribe } from "graphql";
import type { Caller } from "../access/caller.ts";
import type { UserError } from "../platform/refusal.ts";
import type { Services } from "../platform/services.ts";
import { schema } from "../server/schema.ts";
import { createContext } from "../toolkit/graphql/context.ts";

type Values = Record<string, unknown>;

export interface Reply<Data> {
  data?: Data | null;
  errors?: { message: string; path?: (string | number)[]; extensions?: Values }[];
}

/** Calls the real schema as one caller, with no HTTP between. */
export class Client {
  readonly caller: Caller;
  readonly #services: Services;

  constructor(services: Services, caller: Caller) {
    this.#services = services;
    this.caller = caller;
  }

  /** The id of the person that it acts for. */
  get id(): string {
    return this.caller.kind === "anonymous" ? "" : this.caller.userId;
  }

  /** The reply as JSON would carry it. */
  async execute<Data = Values>(source: string, variableValues?: Values): Promise<Reply<Data>> {
    const contextValue = createContext(this.#services, this.caller);
    const reply: Reply<Data> = JSON.parse(
      JSON.stringify(await graphql({ schema, source, variableValues, contextValue })),
    );
    return reply;
  }

  /** The data. Any error is thrown. */
  async query<Data = Values>(source: string, variables?: Values): Promise<Data> {
    const { data, errors } = await this.execute<Data>(source, variables);
    if (errors || !data) throw new Error(`The request failed: ${JSON.stringify(errors)}`);
    return data;
  }

  /** A mutation's payload, with its `userErrors`. */
  async attempt<Payload = Values>(
    name: string,
    input: Values,
    selection = "",
  ): Promise<Payload & { userErrors: UserError[] }> {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
    const source = `mutation ($input: ${type}!) { payload: ${name}(input: $input) { ${selection} userErrors { code field message } } }`;
    return (await this.query<{ payload: Payload & { userErrors: UserError[] } }>(source, { input })).payload;
  }

  /** A mutation's payload. A refusal is thrown. */
  async mutate<Payload = Values>(name: string, input: Values, selection = ""): Promise<Payload> {
    const payload = await this.attempt<Payload>(name, input, selection);
    if (payload.userErrors.length > 0)
      throw new Error(`${name} was refused: ${JSON.stringify(payload.userErrors)}`);
    return payload;
  }

  /** A subscription's messages. If it is refused, the first of its errors is thrown. */
  async subscribe(
    source: string,
    variableValues?: Values,
  ): Promise<AsyncGenerator<ExecutionResult, void, void>> {
    const contextValue = createContext(this.#services, this.caller);
    const messages = await subscribe({ schema, document: parse(source), variableValues, contextValue });
    if (Symbol.asyncIterator in messages) return messages;
    throw messages.errors?.[0] ?? new Error("The subscription did not start.");
  }
}
