import type { Request, Response } from "express";
import type { Context } from "../graphql/context.ts";

/** Identifies and counts a request. Throws UNAUTHENTICATED for a bad token or the wrong user, or RATE_LIMITED. */
export type ContextOf = (request: Request, response: Response) => Promise<Context>;
