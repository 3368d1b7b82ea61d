import type { Bind, Dialect } from '../dialects/dialect';
import { inOperator } from '../dialects/standard';
import type { Parameter, Statement } from '../driver';
import { parameterMismatch } from '../errors';
import { literal } from './literals';
import { neighbour, type Token, textAt } from './tokens';

export type Binding = Parameter | readonly Parameter[];

/** A named placeholder: the sign at token `at`, and its name in the token after. */
export interface Placeholder {
  readonly at: number;
  readonly name: string;
}

/** Past this many items a list goes as one parameter: long lists of placeholders are slow to compile. */
const LONGEST_INLINE_LIST = 1000;

/** Functions of PostgreSQL that take any type, and so tell nothing about a parameter's. */
const UNTYPED_FUNCTIONS = /^(concat|concat_ws|format|jsonb?_build_\w+)$/;

const isList = (binding: Binding): binding is readonly Parameter[] => Array.isArray(binding);

/** Every `:name` or `@name` outside strings and comments. Names are in lower case. */
export function findPlaceholders(tokens: readonly Token[], sign: ':' | '@'): Placeholder[] {
  return tokens.flatMap(({ text }, at) => {
    const name = text === sign && tokens[at + 1]?.kind === 'word' ? textAt(tokens, at + 1) : '';
    return /^[\p{L}_]/u.test(name) ? [{ at, name }] : [];
  });
}

/** The tokens of `[NOT] IN (:list)` or `[NOT] IN :list`, if the placeholder is all that the list holds. */
function membershipTest(tokens: readonly Token[], at: number) {
  const before = neighbour(tokens, at, -1);
  const after = neighbour(tokens, at + 1, 1);
  const enclosed = textAt(tokens, before) === '(' && textAt(tokens, after) === ')';
  const operator = enclosed ? neighbour(tokens, before, -1) : before;
  if (textAt(tokens, operator) !== 'in') return undefined;
  const not = neighbour(tokens, operator, -1);
  const negated = textAt(tokens, not) === 'not';
  return { first: negated ? not : operator, last: enclosed ? after : at + 1, negated, enclosed };
}

/** For each token, the word before the innermost parenthesis that is open there. */
function enclosingCalls(tokens: readonly Token[]): string[] {
  const open: string[] = [];
  return tokens.map(({ text }, at) => {
    if (text === '(') open.push(textAt(tokens, neighbour(tokens, at, -1)));
    else if (text === ')') open.pop();
    return open.at(-1) ?? '';
  });
}

interface Writer {
  value(parameter: Parameter, alone: boolean): string;
  /** Undefined if the list is to be written item by item. */
  wholeList(items: readonly Parameter[], negated: boolean): string | undefined;
}

function write(tokens: readonly Token[], bound: ReadonlyMap<number, Binding>, writer: Writer): string {
  const texts = tokens.map(({ text }) => text);
  const calls = enclosingCalls(tokens);
  const replace = (first: number, last: number, text: string) => {
    const before = tokens[first - 1];
    // Without the blank, `a-:b` with a negative b would become a comment.
    const gap = before?.kind === 'word' || (before?.text === '-' && text.startsWith('-')) ? ' ' : '';
    texts.fill('', first, last + 1)[first] = gap + text;
  };
  for (const [at, binding] of bound) {
    const after = neighbour(tokens, at + 1, 1);
    const test = membershipTest(tokens, at);
    const items = isList(binding) ? binding : [binding];
    const whole = test && isList(binding) ? writer.wholeList(items, test.negated) : undefined;
    if (test && whole !== undefined) {
      replace(test.first, test.last, whole);
      continue;
    }
    const alone = textAt(tokens, after) === 'is' || UNTYPED_FUNCTIONS.test(calls[at] as string);
    const text = items.map((item) => writer.value(item, alone)).join(', ');
    if (test && !test.enclosed) replace(test.first, test.last, `${inOperator(test.negated)} (${text})`);
    else replace(at, at + 1, text);
    if (items.length === 0) {
      // An empty list among other items, as in `IN (0, :ids)`, takes a comma with it.
      const comma = [neighbour(tokens, at, -1), after].find((index) => texts[index] === ',');
      if (comma === undefined) texts[at] = 'NULL';
      else texts[comma] = '';
    }
  }
  return texts.join('');
}

/** The statement with a parameter for each placeholder in `bound`, which maps the index of its sign to its value. */
export function bindTokens(tokens: readonly Token[], bound: ReadonlyMap<number, Binding>, dialect: Dialect): Statement {
  const parameters: Parameter[] = [];
  const bind: Bind = (parameter) => dialect.placeholder(parameters.push(parameter));
  // A value that is used twice is one parameter, so that GROUP BY can repeat an expression of the select list.
  const [shared, lone] = [new Map<Parameter, string>(), new Map<Parameter, string>()];
  const total = [...new Set(bound.values())].reduce((sum, item) => sum + (isList(item) ? item.length : 1), 0);
  const longestInline = total > dialect.parameterLimit ? 0 : LONGEST_INLINE_LIST;
  const sql = write(tokens, bound, {
    value(parameter, alone) {
      const known = alone ? lone : shared;
      if (!known.has(parameter)) known.set(parameter, dialect.typed(bind(parameter), parameter, alone));
      return known.get(parameter) as string;
    },
    wholeList: (items, negated) =>
      items.length === 0 || items.length > longestInline ? dialect.inList(items, negated, bind) : undefined,
  });
  if (parameters.length > dialect.parameterLimit) {
    const limit = `${dialect.parameterLimit} that the database takes`;
    throw parameterMismatch(
      `${parameters.length} values are more than the ${limit}; give a long list an IN of its own`,
    );
  }
  const show: Bind = (parameter) => literal(parameter, dialect);
  const preview = () =>
    write(tokens, bound, {
      value: show,
      wholeList: (items, negated) => (items.length === 0 ? dialect.inList(items, negated, show) : undefined),
    });
  return { sql, parameters, preview };
}

/** A statement's text with its values written in, as SQLPreview and GetSQLSelect show it. */
export function previewSql(statement: Statement): string {
  return statement.parameters.length > 0 && statement.preview ? statement.preview() : statement.sql;
}
