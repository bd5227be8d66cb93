export { analyseWall, wallChecks } from "./analyse-wall.ts";
export { convertWall } from "./convert-wall.ts";
export { wallErrors } from "./errors.ts";
