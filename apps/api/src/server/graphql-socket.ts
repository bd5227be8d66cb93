import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import {
  type ExecutionArgs,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  type GraphQLSchema,
  validate,
} from "graphql";
import {
  CloseCode,
  type Context as Connection,
  handleProtocols,
  makeServer,
  type SubscribePayload,
} from "graphql-ws";
import { type WebSocket, WebSocketServer } from "ws";
import { EXPECTED_USER } from "../features/accounts/expected-user.ts";
import type { Credentials } from "../features/accounts/identify.ts";
import { ApiError, type ErrorCode } from "../platform/api-error.ts";
import type { Services } from "../platform/services.ts";
import { createContext } from "../toolkit/graphql/context.ts";
import { toPublicError, toPublicGraphQLError } from "../toolkit/http/public-error.ts";
import { checkOperation } from "../toolkit/limits/check-operation.ts";
import { limitExceeded, LIMITS } from "../toolkit/limits/limits.ts";
import { parseQuery } from "../toolkit/limits/parse-query.ts";
import { callerId, type Gate } from "./gate.ts";

interface Peer {
  socket: WebSocket;
  request: IncomingMessage;
  address: string | undefined;
}

type PeerConnection = Connection<Record<string, unknown>, Peer>;

export interface GraphQLOverSocket {
  accept(request: IncomingMessage, socket: Duplex, head: Buffer, address: string | undefined): void;
  /** Tells every client that this copy is going away, so that it connects again. */
  stop(): void;
}

const PING_MS = 15_000;

/** Close codes of RFC 6455 and its registry. Clients connect again after either. */
const GOING_AWAY = 1001;
const TRY_AGAIN_LATER = 1013;

/** A browser cannot set a header on a WebSocket, so a token and the expected user may also come in the first message. */
function credentialsOf({ connectionParams, extra }: PeerConnection): Credentials {
  const { authorization, cookie, [EXPECTED_USER]: expected } = extra.request.headers;
  const given = connectionParams?.authorization ?? connectionParams?.Authorization;
  return {
    cookie,
    authorization: typeof given === "string" ? given : authorization,
    [EXPECTED_USER]: connectionParams?.[EXPECTED_USER] ?? expected,
  };
}

function withCode(code: ErrorCode, errors: readonly GraphQLError[]): GraphQLError[] {
  return errors.map(({ message, nodes }) => new GraphQLError(message, { nodes, extensions: { code } }));
}

/** Puts an operation through the checks that it would meet over HTTP. */
function prepare(schema: GraphQLSchema, payload: SubscribePayload): ExecutionArgs | GraphQLError[] {
  const { query, operationName, variables } = payload;
  const document = parseQuery(query);
  const invalid = validate(schema, document);
  if (invalid.length > 0) return withCode("GRAPHQL_VALIDATION_FAILED", invalid);
  const operation = getOperationAST(document, operationName);
  if (!operation) throw new ApiError("OPERATION_RESOLUTION_FAILURE", "Name one operation of the document.");
  const { errors } = getVariableValues(schema, operation.variableDefinitions ?? [], variables ?? {}, {
    maxErrors: 50,
  });
  if (errors) return withCode("BAD_USER_INPUT", errors);
  checkOperation({ schema, document, operation, variables });
  return { schema, document, operationName, variableValues: variables };
}

/** Drops a peer that has vanished without closing, which would otherwise stay present on a design. */
function dropWhenSilent(socket: WebSocket): void {
  let answered = true;
  const timer = setInterval(() => {
    if (!answered) return socket.terminate();
    answered = false;
    socket.ping();
  }, PING_MS);
  socket.on("pong", () => (answered = true)).once("close", () => clearInterval(timer));
}

/** Serves the graphql-transport-ws protocol. The caller is identified and counted afresh for each operation. */
export function serveGraphQLOverSocket(
  schema: GraphQLSchema,
  gate: Gate,
  services: Services,
): GraphQLOverSocket {
  const { logger } = services;
  const publish = (error: GraphQLError) => toPublicGraphQLError(error, logger).toJSON();

  const protocol = makeServer<Record<string, unknown>, Peer>({
    connectionInitWaitTimeout: 10_000,
    async onConnect(connection) {
      // A bad token is reported on each operation, with its code. Only what a retry can mend closes the socket.
      await gate(credentialsOf(connection), connection.extra.address).catch((error: unknown) => {
        const { message, extensions } = toPublicError(error, logger);
        if (extensions.retryAfter) connection.extra.socket.close(TRY_AGAIN_LATER, message);
      });
    },
    async onSubscribe(connection, _id, payload) {
      try {
        if (Object.keys(connection.subscriptions).length > LIMITS.subscriptions) {
          const message = `This connection is at its limit of ${LIMITS.subscriptions} operations at once.`;
          throw limitExceeded("subscriptions", message);
        }
        const { address } = connection.extra;
        const { caller } = await gate(credentialsOf(connection), address);
        const prepared = prepare(schema, payload);
        if (Array.isArray(prepared)) return prepared;
        logger.info({ ip: address, caller: callerId(caller) }, "socket operation");
        return { ...prepared, contextValue: createContext(services, caller) };
      } catch (error) {
        if (error instanceof GraphQLError) return [error];
        return [new GraphQLError("", { originalError: error instanceof Error ? error : undefined })];
      }
    },
    onNext: (_connection, _id, _payload, _args, { data, errors }) => ({ data, errors: errors?.map(publish) }),
    onError: (_connection, _id, _payload, errors) => errors.map(publish),
  });

  // The library's own adapter for ws prints to the console, outside the structured log.
  function open(peer: Peer): void {
    const { socket } = peer;
    const fail = (err: unknown): void => {
      logger.error({ err }, "socket failed");
      socket.close(CloseCode.InternalServerError, "Internal server error");
    };
    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        send: (data) => new Promise((resolve) => socket.send(data, () => resolve())),
        close: (code, reason) => socket.close(code, reason),
        onMessage: (receive) => socket.on("message", (data) => void receive(String(data)).catch(fail)),
      },
      peer,
    );
    socket.on("error", (err) => logger.info({ err }, "socket closed for a bad frame"));
    socket.once("close", (code, reason) => void closed(code, String(reason)).catch(fail));
    dropWhenSilent(socket);
  }

  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.bodyBytes, handleProtocols });
  return {
    accept: (request, socket, head, address) =>
      sockets.handleUpgrade(request, socket, head, (opened) => open({ socket: opened, request, address })),
    stop() {
      sockets.close();
      for (const socket of sockets.clients) socket.close(GOING_AWAY, "The server is stopping.");
    },
  };
}
