import type { Builtin } from './builtin';
import { CROSSTAB_FUNCTIONS } from './crosstab';
import { DATE_FUNCTIONS } from './dates';
import { NUMBER_FUNCTIONS } from './numbers';
import { ROW_FUNCTIONS } from './rows';
import { STRING_FUNCTIONS } from './strings';

/** The built-in functions other than the aggregates, by lower-case name. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  [NUMBER_FUNCTIONS, STRING_FUNCTIONS, DATE_FUNCTIONS, ROW_FUNCTIONS, CROSSTAB_FUNCTIONS].flatMap(Object.entries),
);
