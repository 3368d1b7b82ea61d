// T-SQL that is put around what the user wrote.
import {
  argumentName,
  type CallArgument,
  changesRows,
  effectsOf,
  inlineValue,
  isOutput,
  mssqlDialect,
  mssqlTypeFor,
  neighbour,
  type Parameter,
  parameterMismatch,
  type Statement,
  splitScript,
  textAt,
  tokenize,
} from '@pbds/sql';
import { showValue } from '@pbds/values';
import { COUNT_COLUMN } from './change-batch';

const COUNT = `; SELECT @@ROWCOUNT AS ${COUNT_COLUMN} `;

/** A SELECT put after a statement would change what these read, and a label would be taken for its end. */
const FORBIDS_COUNTS = /^(@@rowcount|@@error|rowcount_big|:)$/;

/**
 * The text with a SELECT of the count after each statement that changes rows; undefined if there is none, or no safe
 * place. The counts that the server sends by itself take in the rows of triggers, and vanish under NOCOUNT.
 */
export function withCounts(sql: string): string | undefined {
  const tokens = tokenize(sql, mssqlDialect);
  const statements = splitScript(tokens, mssqlDialect);
  const first = statements.findIndex(changesRows);
  if (first < 0 || statements[first]?.words.includes(':')) return undefined;
  const isLoop = statements.some(({ verb }) => verb === 'while');
  const later = statements.slice(isLoop ? 0 : first + 1);
  if (later.some(({ words }) => words.some((word) => FORBIDS_COUNTS.test(word)))) return undefined;
  const texts = tokens.map(({ text }) => text);
  statements.forEach((statement, at) => {
    if (!changesRows(statement)) return;
    texts[statement.last] += COUNT;
    if (!/^(if|else|while)$/.test(statements[at - 1]?.verb ?? '')) return;
    texts[statement.first] = `BEGIN ${texts[statement.first]}`;
    texts[statement.last] += 'END ';
    // ELSE may follow a statement's semicolon, but not a block's.
    if (statements[at + 1]?.verb === 'else' && textAt(tokens, neighbour(tokens, statement.last, 1)) === ';') {
      texts[neighbour(tokens, statement.last, 1)] = ' ';
    }
  });
  return texts.join('');
}

/** What sp_executesql begins or sets ends with it, so such a statement has to go as a plain batch. */
export function needsPlainBatch(statement: Statement): boolean {
  const { steps, leftovers } = effectsOf(statement.sql, mssqlDialect);
  return steps.length > 0 || (leftovers === 'certain' && !statement.isPassing);
}

/** The text as a plain batch, whose placeholders are variables that it declares itself. */
export function withVariables(sql: string, parameters: readonly Parameter[]): string {
  const declarations = parameters.map(
    (parameter, at) => `DECLARE @p${at + 1} ${mssqlTypeFor([parameter])} = ${inlineValue(parameter, mssqlDialect)}; `,
  );
  return declarations.join('') + sql;
}

/** No type of parameter converts to every other, but the word NULL does. */
export const isUntypedNull = (argument: CallArgument) =>
  argument.value === null && !argument.type && !isOutput(argument);

/**
 * A call as text. The arguments are NULL or `@p1` and so on, with `outputs` for the `@p` of those that come back.
 * The return value goes to `@status`.
 */
export function callText(routine: string, list: readonly CallArgument[], outputs = '@p'): string {
  const written = list.map((argument, at) => {
    const name = argumentName(argument);
    if (!/^[\p{L}\p{N}_$#@]*$/u.test(name)) throw parameterMismatch(`${showValue(name)} is no name of an argument`);
    const value = isUntypedNull(argument) ? 'NULL' : isOutput(argument) ? `${outputs}${at + 1} OUTPUT` : `@p${at + 1}`;
    return name ? `@${name} = ${value}` : value;
  });
  return `EXECUTE @status = ${routine} ${written.join(', ')}`;
}
