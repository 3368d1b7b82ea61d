export { quoteText, unescapeTildes } from '@pbds/definition';
export { type ConvertOptions, convertSrd, parseControl } from './convert';
export { type ApplicationSources, type FoundScript, readApplication } from './library/read-application';
export { type FoundDefinition, type ReadOptions, readDefinitions, streamDefinitions } from './library/read-definitions';
export { codeTableText, parseCodeTable } from './syntax/code-table';
export { dataSyntax, writeSyntax } from './write-syntax';
