export type * from './symbols';
export type * from './typed-tree';
export * from './types';
export * from './walk';
