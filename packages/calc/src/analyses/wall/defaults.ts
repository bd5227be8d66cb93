import type { DefaultRules } from "../../fields/default-rule.ts";
import { loadAgainstArching } from "./checks/lagging.ts";
import type { WallDesign } from "./model/inputs.ts";

export const wallDefaults: DefaultRules<WallDesign> = {
  "wall.lagging.arching": {
    instead: (design) =>
      loadAgainstArching(design) && { text: "no (not allowed beside a railroad or a footing)", value: false },
  },
};
