import { argumentType, type Definition, type Source } from '@pbds/definition';
import { invalidArgument, type Value } from '@pbds/values';
import type { Dialect } from '../dialects/dialect';
import type { Statement } from '../driver';
import { parameterMismatch } from '../errors';
import type { Parameter } from '../parameter';
import { pbSelectToSql } from '../pbselect';
import { withoutSlashComments } from '../text/escapes';
import { withNullTests } from '../text/null-arguments';
import { type Token, tokenize } from '../text/tokens';
import { type Binding, bindTokens, findPlaceholders, type Placeholder, previewSql, spelledStatement } from './binding';
import { forDatabase } from './portable';
import { readProcedureSource } from './procedure-source';
import { RepeatedStatement } from './repeated-statement';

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

interface ParsedSource {
  readonly dialect: Dialect;
  readonly tokens: readonly Token[];
  readonly places: readonly Placeholder[];
  readonly resultSet: number;
  /** The statement that was last made of it, and for which declarations. */
  last?: { declared: Definition['arguments']; generateEqualsNull: boolean | undefined; statement: RepeatedStatement };
}

function parseSource(source: Source, dialect: Dialect): ParsedSource {
  const { sql, resultSet = 1 } = readSource(source, dialect);
  const tokens = tokensFor(sql, dialect);
  return { dialect, tokens, places: findPlaceholders(tokens, ':'), resultSet };
}

const parsedSources = new WeakMap<Source, ParsedSource>();

/** A server sends the same source again and again. */
function parsedSource(source: Source, dialect: Dialect): ParsedSource {
  let parsed = parsedSources.get(source);
  if (parsed?.dialect !== dialect) {
    parsed = parseSource(source, dialect);
    parsedSources.set(source, parsed);
  }
  return parsed;
}

export type Selecting = Pick<Definition, 'source' | 'arguments'>;
type Arguments = readonly (Value | readonly Value[])[];

function bindArguments(definition: Selecting, args: Arguments): Binding[] {
  return definition.arguments.map((argument, index) => {
    const { type, isList } = argumentType(argument);
    const given = args[index] ?? null;
    const items = (Array.isArray(given) ? given : isList && given === null ? [] : [given]) as Value[];
    return isList || Array.isArray(given) ? items.map((value) => ({ type, value })) : { type, value: given as Value };
  });
}

function newSelect(parsed: ParsedSource, definition: Selecting, args: Arguments, generateEqualsNull?: boolean) {
  const { tokens, places, dialect } = parsed;
  const bindings = bindArguments(definition, args);
  const named = new Map(definition.arguments.map(({ name }, index) => [name.toLowerCase(), bindings[index]]));
  const bound = new Map<number, Binding>();
  for (const { at, name } of places) {
    const binding = named.get(name);
    if (binding !== undefined) bound.set(at, binding);
    // After a word, a colon may belong to a label or to an array's slice.
    else if (tokens[at - 1]?.kind !== 'word') {
      throw parameterMismatch(`The SQL uses :${name}, which is not one of the DataWindow's retrieval arguments`);
    }
  }
  const nulls = [...bound].flatMap(([at, binding]) => ('value' in binding && binding.value === null ? at : []));
  const [tested, gone] = withNullTests(tokens, generateEqualsNull ? [] : nulls);
  for (const at of gone) bound.delete(at);
  const { statement, spellings } = spelledStatement(tested, bound, dialect);
  if (spellings && bindings.every((binding): binding is Parameter => 'value' in binding)) {
    const repeated = new RepeatedStatement(statement.sql, bindings, spellings, dialect);
    parsed.last = { declared: definition.arguments, generateEqualsNull, statement: repeated };
  }
  return statement;
}

/** The statement that Retrieve sends. The arguments are in their declared order and types; a missing one is null. */
export function buildSelect(
  definition: Selecting,
  args: Arguments,
  dialect: Dialect,
  generateEqualsNull = dialect.generateEqualsNull,
): Statement {
  const parsed = parsedSource(definition.source, dialect);
  const { last, resultSet } = parsed;
  const isAlike = last?.declared === definition.arguments && last.generateEqualsNull === generateEqualsNull;
  const parameters = isAlike ? last.statement.parametersFor(args) : undefined;
  const anew = () => newSelect(parsed, definition, args, generateEqualsNull);
  if (last && parameters) return { sql: last.statement.sql, parameters, preview: () => anew().preview(), resultSet };
  const statement = anew();
  return { sql: statement.sql, parameters: statement.parameters, preview: statement.preview, resultSet };
}

/** A SELECT with null for each `:name`, good for asking what its columns are. */
export function selectWithoutArguments(sql: string, dialect: Dialect): Statement {
  const tokens = tokensFor(sql, dialect);
  const places = findPlaceholders(tokens, ':');
  const bound = new Map(places.map(({ at }) => [at, { value: null }]));
  return { sql: previewSql(bindTokens(tokens, bound, dialect)), parameters: [] };
}
