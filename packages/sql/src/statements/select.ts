import { argumentType, type Definition, type Source } from '@pbds/definition';
import { invalidArgument, type Value } from '@pbds/values';
import type { Dialect } from '../dialects/dialect';
import type { Statement } from '../driver';
import { parameterMismatch } from '../errors';
import { pbSelectToSql } from '../pbselect';
import { withoutSlashComments } from '../text/escapes';
import { withNullTests } from '../text/null-arguments';
import { tokenize } from '../text/tokens';
import { type Binding, bindTokens, findPlaceholders, previewSql } from './binding';
import { forDatabase } from './portable';
import { readProcedureSource } from './procedure-source';

function readSource(source: Source, dialect: Dialect): { sql: string; resultSet?: number } {
  switch (source.kind) {
    case 'sql':
      return { sql: source.text };
    case 'pbselect':
      return { sql: pbSelectToSql(source.text, dialect) };
    case 'procedure':
      return readProcedureSource(source.text, dialect);
    case 'external':
      throw invalidArgument('A DataWindow with an external source has no SQL');
  }
}

/** A source's SQL in a dialect, with its `:name` arguments still in place. */
export function sourceSql(source: Source, dialect: Dialect): string {
  return readSource(source, dialect).sql;
}

const tokensFor = (sql: string, dialect: Dialect) => forDatabase(withoutSlashComments(tokenize(sql, dialect)), dialect);

function parseSource(source: Source, dialect: Dialect) {
  const { sql, resultSet = 1 } = readSource(source, dialect);
  const tokens = tokensFor(sql, dialect);
  return { dialect, tokens, places: findPlaceholders(tokens, ':'), resultSet };
}

const parsedSources = new WeakMap<Source, ReturnType<typeof parseSource>>();

/** A server sends the same source again and again. */
function parsedSource(source: Source, dialect: Dialect): ReturnType<typeof parseSource> {
  let parsed = parsedSources.get(source);
  if (parsed?.dialect !== dialect) {
    parsed = parseSource(source, dialect);
    parsedSources.set(source, parsed);
  }
  return parsed;
}

function bindArguments(definition: Pick<Definition, 'arguments'>, args: readonly (Value | readonly Value[])[]) {
  const bindings = new Map<string, Binding>();
  definition.arguments.forEach((argument, index) => {
    const { type, isList } = argumentType(argument);
    const given = args[index] ?? null;
    const items = (Array.isArray(given) ? given : isList && given === null ? [] : [given]) as Value[];
    const binding = isList || Array.isArray(given) ? items.map((value) => ({ type, value })) : undefined;
    bindings.set(argument.name.toLowerCase(), binding ?? { type, value: given as Value });
  });
  return bindings;
}

/** The statement that Retrieve sends. The arguments are in their declared order and types; a missing one is null. */
export function buildSelect(
  definition: Pick<Definition, 'source' | 'arguments'>,
  args: readonly (Value | readonly Value[])[],
  dialect: Dialect,
  generateEqualsNull = dialect.generateEqualsNull,
): Statement {
  const { tokens, places, resultSet } = parsedSource(definition.source, dialect);
  const bindings = bindArguments(definition, args);
  const bound = new Map<number, Binding>();
  for (const { at, name } of places) {
    const binding = bindings.get(name);
    if (binding !== undefined) bound.set(at, binding);
    // After a word, a colon may belong to a label or to an array's slice.
    else if (tokens[at - 1]?.kind !== 'word') {
      throw parameterMismatch(`The SQL uses :${name}, which is not one of the DataWindow's retrieval arguments`);
    }
  }
  const nulls = [...bound].flatMap(([at, binding]) => ('value' in binding && binding.value === null ? at : []));
  const [tested, gone] = withNullTests(tokens, generateEqualsNull ? [] : nulls);
  for (const at of gone) bound.delete(at);
  return { ...bindTokens(tested, bound, dialect), resultSet };
}

/** A SELECT with null for each `:name`, good for asking what its columns are. */
export function selectWithoutArguments(sql: string, dialect: Dialect): Statement {
  const tokens = tokensFor(sql, dialect);
  const places = findPlaceholders(tokens, ':');
  const bound = new Map(places.map(({ at }) => [at, { value: null }]));
  return { sql: previewSql(bindTokens(tokens, bound, dialect)), parameters: [] };
}
