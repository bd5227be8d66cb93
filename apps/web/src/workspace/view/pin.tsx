import { type ReactNode, use } from "react";
import type { PinTarget } from "./pins.ts";
import { PinsContext } from "./view.ts";

export function Pin({ target }: { target: PinTarget }): ReactNode {
  return use(PinsContext)?.render(target);
}
