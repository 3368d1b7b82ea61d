export type { Loadable } from './loading/loadable';
export { Mapper } from './mapper';
export { field } from './model/field-types';
export { modelFromDefinition } from './model/from-definition';
export { defineModel } from './model/shape';
export type { Loaded, Model, ModelInput, ModelOptions, ModelValue } from './model/types';
export type { DetailTracker } from './saving/entries';
export type { MasterTracker, Tracker } from './saving/tracker';
export type { SaveResult } from './saving/writer';
