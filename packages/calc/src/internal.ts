// What the other packages of this repository share with the engine. It is no part of the released interface.
export { refuseAt } from "./fields/design-error.ts";
