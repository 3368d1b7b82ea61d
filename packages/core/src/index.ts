export { DataStore, findStore, storeOf } from './data-store';
export { type CallOptions, locatedFailure, requireContext } from './database/calls';
export { retrieve, retrieveDropDownsOf } from './database/retrieve';
export { outlineOf } from './database/select-outline';
export { convertArguments, type RetrievalArgument, selectStatement, withControlBlobs } from './database/source';
export { canInsert, type PlannedStatement, planUpdate } from './database/update-plan';
export { type TargetColumn, updateTarget } from './database/update-target';
export { checkExpressions, type ExpressionCheck } from './design/check-expressions';
export { Design, NO_TAB_STOP } from './design/design';
export type { DataStoreEvents, EventHandler, EventName, ItemEvent } from './editing/events';
export { inTurn } from './editing/pace';
export { groupRows, refine } from './editing/rearranging';
export { ImportRules } from './editing/validation';
export {
  BUFFER_NAMES,
  type BufferName,
  DATA_MODIFIED,
  DELETE,
  type DWBuffer,
  type DWItemStatus,
  FILTER,
  type ItemStatus,
  isNew,
  PRIMARY,
  type Ref,
} from './enums';
export { badValue, notApplicable, notUpdatable } from './errors';
export { callsWaitingFunction } from './evaluate/called-functions';
export type { RequiredItem } from './evaluate/finding';
export { withResults } from './evaluate/function-results';
export type { View } from './evaluate/view';
export { afterImport, receiveRows } from './exchange/arrival';
export { ALL_BUFFERS, type JsonExportOptions, jsonChunks, type MappingMethod } from './exchange/export-json';
export { type ImportBounds, type ImportType, requireImportable } from './exchange/import-arguments';
export type { ImportFileOptions } from './exchange/import-file';
export { rehearsed } from './exchange/rehearsal';
export type { Encoding, SaveAsOptions, SaveAsType } from './exchange/save-as';
export { shapeOf, sourceOf } from './exchange/source';
export { loadRowsStrictly, type StrictJsonOptions } from './exchange/strict-json';
export type { AnyDataStore, ItemKind } from './face-types';
export {
  type Environment,
  type FunctionScope,
  type GlobalFunction,
  Library,
  type LibraryOptions,
  type LoadOptions,
  loadLibrary,
  type Printer,
  type PrintJob,
  trustedDefinition,
} from './library';
export type { DataExpression, DataWindowObject } from './properties/dot-notation';
export { copyCell, type PlainRow, rowReader } from './rows/plain-rows';
export { Store } from './store';
export {
  designOf,
  displayedControl,
  importJsonStrictly,
  refineRows,
  retrieveOrThrow,
  updateOrThrow,
} from './strict-calls';
export { syntaxFromSql } from './syntax-from-sql';
