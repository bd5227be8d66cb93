import { makeVar } from "@apollo/client";
import { useReactiveVar } from "@apollo/client/react";
import { type Client, createClient } from "graphql-ws";
import { useEffect, useEffectEvent } from "react";
import { Subject } from "rxjs";
import { pageUserHeaders } from "./page-user.ts";

export type ConnectionState = "online" | "offline";

const PING_EVERY_MS = 15_000;
const PONG_WITHIN_MS = 10_000;
const LONGEST_RETRY_MS = 8000;

const connectionState = makeVar<ConnectionState>("online");
const reconnections = new Subject<void>();

export function reportConnection(state: ConnectionState): void {
  const recovered = state === "online" && connectionState() === "offline";
  connectionState(state);
  if (recovered) reconnections.next();
}

export function useConnectionState(): ConnectionState {
  return useReactiveVar(connectionState);
}

/** Calls back when the server can be reached again. Whatever happened meanwhile was not delivered. */
export function useOnReconnect(catchUp: () => unknown): void {
  const onReconnect = useEffectEvent(catchUp);
  useEffect(() => {
    // A failed catch-up means the connection dropped again, and the next recovery repeats it.
    const subscription = reconnections.subscribe(() => {
      Promise.resolve(onReconnect()).catch(() => undefined);
    });
    return () => subscription.unsubscribe();
  }, []);
}

export function retryDelay(attempt: number): number {
  return Math.min(500 * 2 ** attempt, LONGEST_RETRY_MS) * (0.75 + Math.random() / 2);
}

/** Opens with the first subscription and never stops trying to come back. */
export function createSocket(): Client {
  let pongTimer: ReturnType<typeof setTimeout> | undefined;
  const socket = createClient({
    url: () => `${location.origin.replace(/^http/, "ws")}/graphql`,
    connectionParams: pageUserHeaders,
    lazyCloseTimeout: 5000,
    keepAlive: PING_EVERY_MS,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (attempt) => new Promise((resolve) => setTimeout(resolve, retryDelay(attempt))),
    on: {
      connected: (_socket, _payload, wasRetry) => {
        connectionState("online");
        if (wasRetry) reconnections.next();
      },
      // A link that died silently never closes by itself.
      ping: (received) => {
        if (!received) pongTimer = setTimeout(() => socket.terminate(), PONG_WITHIN_MS);
      },
      pong: () => clearTimeout(pongTimer),
      closed: () => clearTimeout(pongTimer),
      error: () => reportConnection("offline"),
    },
  });
  return socket;
}
