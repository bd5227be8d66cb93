// What the other packages of this repository share with the engine. It is no part of the released interface.
export { outsideDiameterOf } from "./analyses/pipe/dimensions.ts";
export { formatValue, groupFor, inputsOf, labelOf, locate, type Located, rangeOf } from "./design/locate.ts";
export { freshId, starterInstallation } from "./design/starters.ts";
export { previewPressures, previewStage } from "./engine/preview.ts";
export { largestDesign, usualDesign } from "./examples/benchmark-designs.ts";
export { isRecord } from "./fields/is-record.ts";
export { layerName, nameInList } from "./fields/names.ts";
export type { Footprint } from "./loads/footprint.ts";
export { bearingDepthOf, footprintsOf, setbackOf, withSetback } from "./loads/load.ts";
export { asPad, asStrip, type PadSize } from "./loads/pad.ts";
export { describeCounts, VERDICT_NAMES, withVerdict } from "./results/verdict.ts";
export { formatInput, withUnit } from "./units/format.ts";
export { isUnitOf } from "./units/read-unit.ts";
export { fromUS, tidy, waterUnitWeight } from "./units/units.ts";
export { refuseAt } from "./fields/design-error.ts";
export { checkSteps } from "./engine/check-steps.ts";
