export { type ConvertOptions, convertSrd, parseControl } from './convert';
export { type FoundDefinition, type ReadOptions, readDefinitions, streamDefinitions } from './library/read-definitions';
export {
  isPbSelect,
  type PbCondition,
  type PbJoin,
  type PbQuery,
  type PbSelect,
  type PbTable,
  parsePbSelect,
} from './pbselect';
export { codeTableText, parseCodeTable } from './syntax/code-table';
export { quoteText, unescapeTildes } from './syntax/tildes';
export { writeSyntax } from './write-syntax';
