export { type Design, DESIGN_FORMAT, designSchema, loadCasesOf, nameOf } from "./design/design.ts";
export { DesignError, type FieldError } from "./design/design-error.ts";
export type { Excavation, SurchargeCriteria } from "./design/excavation.ts";
export * from "./design/field-tree.ts";
export { LIMITS } from "./design/limits.ts";
export type { LoadCase } from "./design/load-case.ts";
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
export { layerName, nameInList } from "./design/names.ts";
export type { Bedding, Embankment, Pipe, StrengthClass, Trench } from "./design/pipe.ts";
export type { Layer, Soil } from "./design/soil.ts";
export type { Support, Wall } from "./design/wall.ts";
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
export { type StageExtreme, supportExtreme, wallExtremes } from "./results/worst-stage.ts";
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
export type * from "./wall/results.ts";
export { calculate, type CalculateOptions, type Calculation, tryCalculate } from "./calculate.ts";
export { convertDesign } from "./design/convert-design.ts";
export { type AppliedDefault, appliedDefaults, type Default, defaultOf } from "./design/defaults.ts";
export * from "./design/starters.ts";
export { type ParsedDesign, parseDesign } from "./guards/parse-design.ts";
export { outsideDiameterOf } from "./pipe/dimensions.ts";
export { explainPressure, type PressureQuestion } from "./pressure/explain-pressure.ts";
export { convertResults } from "./results/convert-results.ts";
export { envelopeAt, governingCase, peakOf, resultsAtDepths, stepsFor } from "./results/reading.ts";
export { largestDesign, usualDesign } from "./examples/benchmark-designs.ts";
export { type Example, EXAMPLES } from "./examples/examples.ts";
export { type ParsedQuantity, type ParseOptions, parseQuantity } from "./units/parse-quantity.ts";
export { isUnitOf } from "./units/read-unit.ts";
export { type LoadQuestion, solveLoadLimit } from "./solvers/solve-load-limit.ts";
export { type PipeQuestion, solvePipeLimit } from "./solvers/solve-pipe-limit.ts";
export { stripTable, type StripTable, type StripTableQuestion } from "./solvers/strip-table.ts";
export { previewPressures, previewStage } from "./preview.ts";
