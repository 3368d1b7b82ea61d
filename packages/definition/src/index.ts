export * from './columns';
export * from './properties';
export * from './types';
