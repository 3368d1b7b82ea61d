export * from './columns';
export * from './properties';
export * from './schema';
export * from './types';
