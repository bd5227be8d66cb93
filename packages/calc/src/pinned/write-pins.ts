// `npm run pin`
import { ENGINE_VERSION } from "../index.ts";
import { writePins } from "./pin.ts";

writePins(ENGINE_VERSION);
