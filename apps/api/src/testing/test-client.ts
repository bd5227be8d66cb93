import type { GraphQLFormattedError } from "graphql";
import { type Client as SocketClient, type ClientOptions, createClient } from "graphql-ws";
import { WebSocket } from "ws";

/** Whatever JSON came back. Tests assert its shape. */
type Json = ReturnType<typeof JSON.parse>;

export interface Reply {
  status: number;
  headers: Headers;
  data: Json;
  errors?: GraphQLFormattedError[];
}

/** Calls a server as a script would, and keeps the cookies that it is given. */
export class TestClient {
  readonly url: string;
  readonly cookies = new Map<string, string>();
  readonly #headers: Record<string, string>;
  readonly #sockets: SocketClient[];

  /** Every socket that the client opens is added to `sockets`, for their owner to close. */
  constructor(url: string, headers: Record<string, string> = {}, sockets: SocketClient[] = []) {
    this.url = url;
    this.#headers = headers;
    this.#sockets = sockets;
  }

  get headers(): Record<string, string> {
    const cookie = [...this.cookies].map((pair) => pair.join("=")).join("; ");
    return { ...(cookie && { cookie }), ...this.#headers };
  }

  /** The same caller, with more headers or at another address. */
  with(headers: Record<string, string>, url = this.url): TestClient {
    const twin = new TestClient(url, { ...this.#headers, ...headers }, this.#sockets);
    for (const [name, value] of this.cookies) twin.cookies.set(name, value);
    return twin;
  }

  async fetch(
    path: string,
    init: RequestInit & { headers?: Record<string, string> } = {},
  ): Promise<Response> {
    const headers = { ...this.headers, ...init.headers };
    const response = await fetch(new URL(path, this.url), { redirect: "manual", ...init, headers });
    for (const cookie of response.headers.getSetCookie()) {
      const [, name = "", value] = /^([^=]+)=([^;]*)/.exec(cookie) ?? [];
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  post(path: string, body: unknown): Promise<Response> {
    const headers = { "content-type": "application/json" };
    return this.fetch(path, { method: "POST", headers, body: JSON.stringify(body) });
  }

  async graphql(query: string, variables?: object): Promise<Reply> {
    const response = await this.post("/graphql", { query, variables });
    const { data, errors }: Json = await response.json();
    return { status: response.status, headers: response.headers, data, errors };
  }

  /** The data of an operation that must succeed: it throws on `errors` and on `userErrors`. */
  async data(query: string, variables?: object): Promise<Json> {
    const { data, errors = [] } = await this.graphql(query, variables);
    const faults = [
      ...errors,
      ...Object.values<Json>(data ?? {}).flatMap((field) => field?.userErrors ?? []),
    ];
    if (faults.length > 0) throw new Error(`${JSON.stringify(faults)}\nin ${query}`);
    return data;
  }

  /** The payload of a mutation that must succeed. */
  async mutate(name: string, input: object, selection = ""): Promise<Json> {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
    const query = `mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} userErrors { code message } } }`;
    return (await this.data(query, { input }))[name];
  }

  socket(options: Partial<ClientOptions> = {}): SocketClient {
    const { headers } = this;
    const client = createClient({
      url: `${this.url.replace(/^http/, "ws")}/graphql`,
      retryAttempts: 0,
      webSocketImpl: class extends WebSocket {
        constructor(address: string, protocol: string) {
          super(address, protocol, { headers });
        }
      },
      ...options,
    });
    this.#sockets.push(client);
    return client;
  }
}
