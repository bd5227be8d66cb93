export { type Design, DESIGN_FORMAT, designSchema } from "./design/design.ts";
export { loadCasesOf } from "./loads/load-case.ts";
export { nameOf } from "./fields/names.ts";
export { DesignError, type FieldError } from "./fields/design-error.ts";
export type { Excavation, SurchargeCriteria } from "./site/excavation.ts";
export { DESIGN_FIELDS } from "./design/design.ts";
export type {
  ChoiceField,
  Field,
  FlagField,
  GroupField,
  LeafField,
  ListField,
  NumberField,
  TextField,
  VariantField,
} from "./fields/field-tree.ts";
export { LIMITS } from "./fields/limits.ts";
export type { LoadCase } from "./loads/load-case.ts";
export { formatValue, groupFor, inputsOf, labelOf, locate, type Located, rangeOf } from "./design/locate.ts";
export { isRecord } from "./fields/is-record.ts";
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
export type * from "./results/results.ts";
export type {
  LoadPressure,
  PressurePoint,
  StationThrust,
  CaseResults,
  EnvelopePoint,
  Envelope,
  MinimumSurcharge,
} from "./analyses/pressure/results.ts";
export type * from "./analyses/pipe/results.ts";
export type { Results } from "./engine/results.ts";
export { ENGINE_VERSION } from "./engine/version.ts";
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
export { calculate, type Calculation, tryCalculate } from "./engine/calculate.ts";
export type { CalculateOptions } from "./analyses/analysis.ts";
export { convertDesign } from "./design/convert-design.ts";
export { type AppliedDefault, appliedDefaults, defaultOf } from "./design/defaults.ts";
export type { Default } from "./fields/default-rule.ts";
export * from "./design/starters.ts";
export { type ParsedDesign, parseDesign } from "./design/parse-design.ts";
export { outsideDiameterOf } from "./analyses/pipe/dimensions.ts";
export { explainPressure, type PressureQuestion } from "./analyses/pressure/explain-pressure.ts";
export { convertResults } from "./engine/convert-results.ts";
export { envelopeAt, governingCase, peakOf, resultsAtDepths } from "./analyses/pressure/reading.ts";
export { stepsFor } from "./results/step.ts";
export { largestDesign, usualDesign } from "./examples/benchmark-designs.ts";
export { type Example, EXAMPLES } from "./examples/examples.ts";
export { type ParsedQuantity, type ParseOptions, parseQuantity } from "./units/parse-quantity.ts";
export { isUnitOf } from "./units/read-unit.ts";
export { type LoadQuestion, solveLoadLimit } from "./solvers/solve-load-limit.ts";
export { type PipeQuestion, solvePipeLimit } from "./solvers/solve-pipe-limit.ts";
export { stripTable, type StripTable, type StripTableQuestion } from "./solvers/strip-table.ts";
export { previewPressures, previewStage } from "./engine/preview.ts";
