export { type Design, DESIGN_FORMAT, designSchema, loadCasesOf, nameOf } from "./design/design.ts";
export { DesignError, type FieldError } from "./fields/design-error.ts";
export type { Excavation, SurchargeCriteria } from "./site/excavation.ts";
export * from "./fields/field-tree.ts";
export { LIMITS } from "./fields/limits.ts";
export type { LoadCase } from "./loads/load-case.ts";
export {
  formatValue,
  groupFor,
  inputsOf,
  isRecord,
  labelOf,
  locate,
  type Located,
  rangeOf,
} from "./design/locate.ts";
export { layerName, nameInList } from "./fields/names.ts";
export type { Bedding, Embankment, Pipe, StrengthClass, Trench } from "./analyses/pipe/inputs.ts";
export type { Layer, Soil } from "./site/soil.ts";
export type { Support, Wall } from "./analyses/wall/inputs.ts";
export type { Footprint } from "./loads/footprint.ts";
export {
  bearingDepthOf,
  footprintsOf,
  type Load,
  LOAD_KINDS,
  type LoadKind,
  type LoadOf,
  loadSchema,
  setbackOf,
  withSetback,
} from "./loads/load.ts";
export { asPad, asStrip, type PadSize } from "./loads/pad.ts";
export { describeSafetyFactor, formatCheck, isSafetyFactor } from "./results/check-wording.ts";
export * from "./results/results.ts";
export * from "./results/verdict.ts";
export { type StageExtreme, supportExtreme, wallExtremes } from "./analyses/wall/worst-stage.ts";
export type { Solution } from "./solvers/solution.ts";
export { formatInput, formatNumber, formatQuantity, formatUtilization, withUnit } from "./units/format.ts";
export {
  convert,
  fromUS,
  type Quantity,
  tidy,
  UNIT_SYSTEMS,
  unitLabel,
  type UnitSystem,
  waterUnitWeight,
} from "./units/units.ts";
export type * from "./analyses/wall/results.ts";
export { calculate, type CalculateOptions, type Calculation, tryCalculate } from "./engine/calculate.ts";
export { convertDesign } from "./design/convert-design.ts";
export { type AppliedDefault, appliedDefaults, type Default, defaultOf } from "./design/defaults.ts";
export * from "./design/starters.ts";
export { type ParsedDesign, parseDesign } from "./design/parse-design.ts";
export { outsideDiameterOf } from "./analyses/pipe/dimensions.ts";
export { explainPressure, type PressureQuestion } from "./analyses/pressure/explain-pressure.ts";
export { convertResults } from "./engine/convert-results.ts";
export { envelopeAt, governingCase, peakOf, resultsAtDepths, stepsFor } from "./analyses/pressure/reading.ts";
export { largestDesign, usualDesign } from "./examples/benchmark-designs.ts";
export { type Example, EXAMPLES } from "./examples/examples.ts";
export { type ParsedQuantity, type ParseOptions, parseQuantity } from "./units/parse-quantity.ts";
export { isUnitOf } from "./units/read-unit.ts";
export { type LoadQuestion, solveLoadLimit } from "./solvers/solve-load-limit.ts";
export { type PipeQuestion, solvePipeLimit } from "./solvers/solve-pipe-limit.ts";
export { stripTable, type StripTable, type StripTableQuestion } from "./solvers/strip-table.ts";
export { previewPressures, previewStage } from "./engine/preview.ts";
