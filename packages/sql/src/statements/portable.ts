import type { Dialect } from '../dialects/dialect';
import { withAnsiJoins } from '../joins';
import { withoutEscapes } from '../text/escapes';
import { flatten, nest, withDummyTable } from '../text/nesting';
import type { Token } from '../text/tokens';

/** Typed SQL as the database can take it: without the escapes and old outer joins that it lacks. */
export function forDatabase(tokens: readonly Token[], dialect: Dialect): readonly Token[] {
  const rewritten = withAnsiJoins(withoutEscapes(tokens, dialect), dialect);
  return dialect.dummyTable ? flatten(withDummyTable(nest(rewritten), dialect.dummyTable)) : rewritten;
}
