export { renderDownload } from "./render-download.ts";
export type * from "./downloads/request.ts";
