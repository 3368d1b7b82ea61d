export {
  type BufferName,
  type CallOptions,
  type DataExpression,
  DataStore,
  type DataStoreEvents,
  type DataWindowObject,
  type DWBuffer,
  type DWItemStatus,
  type Environment,
  type EventHandler,
  type EventName,
  type ItemEvent,
  type ItemStatus,
  Library,
  type LibraryOptions,
  type LoadOptions,
  loadLibrary,
  type PlainRow,
  type Ref,
  type RequiredItem,
  type RetrievalArgument,
} from '@pbds/core';
export { type Argument, type Column, type Control, type Definition, parseDefinition } from '@pbds/definition';
export type { GlobalFunction } from '@pbds/expression';
export { type ConvertOptions, convertSrd } from '@pbds/srd';
export {
  type Clock,
  configureLimits,
  DataStoreError,
  Decimal,
  type ErrorDetails,
  type InputValue,
  type Limits,
  type Locale,
  limits,
  type Value,
} from '@pbds/values';
export { z } from 'zod';
