export { compareDictionary, compareIgnoringCase } from './collation';
export { compileExpression, compileFilter, filterSlots } from './compiled';
export { findIndex } from './find';
export { firstAtLeast, Group, Groups } from './group-index';
export { Breaks, groupRows } from './groups';
export { splitExpressions, type Token, tokenize } from './lexer';
export { FunctionPending, type WaitingCall } from './pending';
export { type CompiledSort, compileSort, type SortKey } from './sort';
export type { Compiled, ExpressionType, Question, ReadyFunction, RowContext, Scope } from './types';
