export * from './columns';
export * from './pbselect';
export * from './properties';
export * from './schema';
export { type Fault, isWord, Scanner } from './syntax/scanner';
export { quoteText, unescapeTildes } from './syntax/tildes';
export * from './types';
