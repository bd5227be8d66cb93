import { Router } from "express";
import { getStaticFile } from "ruru/static";
import { ApiError } from "../../platform/api-error.ts";
import { setPagePolicy } from "../../toolkit/http/security-headers.ts";
import { PAGE, STATIC_PATH } from "./page.ts";

/** Serves the explorer at /explorer, with every file that it needs. `?query=…&variables=…` opens a query. */
export function explorerRoutes(): Router {
  const router = Router();
  router.get("/explorer", (request, response) => {
    const nonce = setPagePolicy(request, response);
    response.set("cache-control", "no-store").send(PAGE.replaceAll("<script", `<script nonce="${nonce}"`));
  });
  router.get(`${STATIC_PATH}:file`, async (request, response) => {
    const file = await getStaticFile({
      staticPath: STATIC_PATH,
      urlPath: request.path,
      acceptEncoding: request.get("accept-encoding"),
      disallowDevAssets: true,
    });
    if (!file) throw new ApiError("NOT_FOUND", "There is no such file.");
    // A worker runs under the policy that its own script came with.
    setPagePolicy(request, response);
    response.set(file.headers).vary("accept-encoding").send(file.content);
  });
  return router;
}
