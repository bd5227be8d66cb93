import { randomBytes } from "node:crypto";
import type { Request, RequestHandler, Response } from "express";
import helmet from "helmet";

/** Headers for every reply. Pages replace this policy, which lets nothing load, with their own. */
export function securityHeaders(publicUrl: string): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
    },
    strictTransportSecurity: publicUrl.startsWith("https:") && { includeSubDomains: false },
    xFrameOptions: { action: "deny" },
    // Under no-referrer, browsers send "Origin: null" with a page's own form posts.
    referrerPolicy: { policy: "same-origin" },
  });
}

/**
 * Sets a page's content security policy and returns the nonce that its inline scripts need. Next reads the
 * nonce from the policy on the request.
 */
export function setPagePolicy(request: Request, response: Response, { allowEval = false } = {}): string {
  const nonce = randomBytes(16).toString("base64");
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${allowEval ? " 'unsafe-eval'" : ""}`,
    // Charts and typeset formulas position their parts with style attributes, which take no nonce.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
  request.headers["content-security-policy"] = policy;
  request.headers["x-nonce"] = nonce;
  response.setHeader("content-security-policy", policy);
  return nonce;
}
