export { compareDictionary, compareIgnoringCase } from './collation';
export { compileExpression, compileFilter, filterSlots } from './compiled';
export { findGroupStarts, groupRows } from './groups';
export { splitExpressions, type Token, tokenize } from './lexer';
export { type CompiledSort, compileSort, type SortKey } from './sort';
export type { Compiled, ExpressionType, GlobalFunction, RowContext, Scope } from './types';
