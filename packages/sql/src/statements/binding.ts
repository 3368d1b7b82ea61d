import { isDecimal } from '@pbds/values';
import type { Bind, Dialect } from '../dialects/dialect';
import { inOperator } from '../dialects/standard';
import type { Parameter, Statement } from '../driver';
import { parameterMismatch } from '../errors';
import { closerOf, keywordAt, type Place, placesOf, startOfOperand } from '../text/places';
import { neighbour, type Token, textAt } from '../text/tokens';
import { inlineValue, literal } from './literals';

export type Binding = Parameter | readonly Parameter[];

/** A named placeholder: the sign at token `at`, and its name in the token after. */
export interface Placeholder {
  readonly at: number;
  readonly name: string;
}

type Bound = ReadonlyMap<number, Binding>;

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

/** One placeholder in its statement. */
class Use {
  readonly place: Place;
  private readonly before: number;
  private readonly after: number;

  constructor(
    private readonly tokens: readonly Token[],
    readonly at: number,
  ) {
    this.place = placesOf(tokens)[at] as Place;
    this.before = neighbour(tokens, at, -1);
    this.after = neighbour(tokens, at + 1, 1);
  }

  get previous(): string {
    return keywordAt(this.tokens, this.before);
  }

  /** Nothing beside it tells its type. */
  get isAlone(): boolean {
    return textAt(this.tokens, this.after) === 'is' || UNTYPED_FUNCTIONS.test(this.place.call);
  }

  get isInFilter(): boolean {
    return /^(where|on)$/.test(this.place.clause);
  }

  /** SQL Server takes no subquery in an aggregate or in GROUP BY, which the select list must repeat exactly. */
  get allowsSubquery(): boolean {
    return !this.place.isInAggregate && !/^(select|group|order)$/.test(this.place.clause);
  }

  /** After INTERVAL or the name of a type, only a string will do. */
  get needsString(): boolean {
    return /^(interval|date|time|timestamp)$/.test(this.previous);
  }

  /** As a whole item of ORDER BY, a number names a column only if it is written out. */
  get isSortKey(): boolean {
    const { tokens, place, previous } = this;
    if (place.clause !== 'order' || !/^(by|,)$/.test(previous)) return false;
    const isInCall = place.open >= 0 && placesOf(tokens)[place.open]?.clause === place.clause;
    return !isInCall && (tokens[this.after]?.kind === 'word' || /^[,);]?$/.test(textAt(tokens, this.after)));
  }

  /** Whether it, or a call that only passes it on, stands beside a + or a -. */
  get isInSum(): boolean {
    const { tokens } = this;
    let [{ open, call }, before, after] = [this.place, this.before, this.after];
    while (!/^[+-]$/.test(textAt(tokens, before)) && !/^[+-]$/.test(textAt(tokens, after))) {
      const isPassedOn = /^(isnull|coalesce)$/.test(call);
      const isEnclosed =
        before === open && textAt(tokens, after) === ')' && !/^(?!(and|or|between|select|where)$)\w/.test(call);
      if (!isPassedOn && !isEnclosed) return false;
      before = neighbour(tokens, isPassedOn ? neighbour(tokens, open, -1) : open, -1);
      after = neighbour(tokens, closerOf(tokens, open), 1);
      ({ open, call } = placesOf(tokens)[open - 1] ?? { open: -1, call: '' });
    }
    return true;
  }

  /** Whether it is among values of which one at least must have a type, and all the others are null too. */
  isAmongNulls(bound: Bound): boolean {
    const { tokens, place } = this;
    if (place.call === 'nullif') return this.before === place.open;
    if (place.call !== 'coalesce' && (place.call !== 'case' || !/^(then|else)$/.test(this.previous))) return false;
    const places = placesOf(tokens);
    for (let at = place.open; at < tokens.length && (places[at]?.open ?? -1) >= place.open; at++) {
      const leads = places[at]?.open === place.open && /^(\(|,|then|else)$/.test(keywordAt(tokens, at));
      const next = neighbour(tokens, at, 1);
      const other = bound.get(next);
      if (leads && textAt(tokens, next) !== 'null' && !(other && !isList(other) && other.value === null)) return false;
    }
    return true;
  }

  /** The tokens of `[NOT] IN (:list)` or `[NOT] IN :list`, if the placeholder is all that the list holds. */
  get membership() {
    const { tokens, before, after } = this;
    const enclosed = textAt(tokens, before) === '(' && textAt(tokens, after) === ')';
    const operator = enclosed ? neighbour(tokens, before, -1) : before;
    if (textAt(tokens, operator) !== 'in') return undefined;
    const not = neighbour(tokens, operator, -1);
    const negated = textAt(tokens, not) === 'not';
    return { first: negated ? not : operator, last: enclosed ? after : this.at + 1, negated, enclosed };
  }

  /** The comma beside it, if it is one item among others. */
  commaIn(texts: readonly string[]): number | undefined {
    return [this.before, this.after].find((index) => texts[index] === ',');
  }
}

interface Writer {
  value(parameter: Parameter, use: Use): string;
  /** Undefined if the list is to be written item by item. */
  wholeList(items: readonly Parameter[], negated: boolean, use: Use): string | undefined;
}

function write(tokens: readonly Token[], bound: Bound, dialect: Dialect, writer: Writer): string {
  const texts = tokens.map(({ text }) => text);
  const replace = (first: number, last: number, text: string) => {
    const before = tokens[first - 1];
    // Without the blank, `a-:b` with a negative b would become a comment.
    const gap = before?.kind === 'word' || (before?.text === '-' && text.startsWith('-')) ? ' ' : '';
    texts.fill('', first, last + 1)[first] = gap + text;
  };
  for (const [at, binding] of bound) {
    const use = new Use(tokens, at);
    const test = use.membership;
    const items = isList(binding) ? binding : [binding];
    if (test && items.length === 0 && (dialect.inlinesLists || !use.allowsSubquery)) {
      const start = startOfOperand(tokens, placesOf(tokens), test.first);
      replace(test.first, test.last, `IN (NULL) ${test.negated ? 'OR 1 = 1' : 'AND 1 = 0'})`);
      texts[start] = `(${texts[start]}`;
      continue;
    }
    const whole = test && isList(binding) ? writer.wholeList(items, test.negated, use) : undefined;
    if (test && whole !== undefined) {
      replace(test.first, test.last, whole);
      continue;
    }
    const text = items.map((item) => writer.value(item, use)).join(', ');
    if (test && !test.enclosed) replace(test.first, test.last, `${inOperator(test.negated)} (${text})`);
    else replace(at, at + 1, text);
    if (items.length === 0) {
      // An empty list among other items, as in `IN (0, :ids)`, takes a comma with it.
      const comma = use.commaIn(texts);
      if (comma === undefined) texts[at] = 'NULL';
      else texts[comma] = '';
    }
  }
  return texts.join('');
}

/** How the dialect spelled one use of a value. */
export interface Spelling {
  readonly given: Parameter;
  /** `given`, or a copy that says more of its place. */
  readonly parameter: Parameter;
  readonly placeholder: string;
  readonly alone: boolean;
  readonly text: string;
  readonly isSent: boolean;
}

/** Writes placeholders, and collects their parameters. */
class Binder implements Writer {
  readonly parameters: Parameter[] = [];
  /** Undefined once a value has been written into the text. */
  spellings: Spelling[] | undefined = [];
  /** A value that is used twice is one parameter, so that GROUP BY can repeat an expression of the select list. */
  private readonly shared = new Map<string, Map<Parameter, string>>();
  private readonly isPositional: boolean;
  private readonly longestInline: number;
  /** Where placeholders cannot be shared, the values that GROUP BY has. */
  private readonly grouped: ReadonlySet<Parameter>;

  constructor(
    tokens: readonly Token[],
    private readonly bound: Bound,
    private readonly dialect: Dialect,
  ) {
    this.isPositional = dialect.placeholder(1) === dialect.placeholder(2);
    const counted = this.isPositional ? [...bound.values()] : [...new Set(bound.values())];
    const total = counted.reduce((sum, item) => sum + (isList(item) ? item.length : 1), 0);
    this.longestInline = total > dialect.parameterLimit ? 0 : LONGEST_INLINE_LIST;
    const isGrouped = ([at]: [number, Binding]) => placesOf(tokens)[at]?.clause === 'group';
    this.grouped = new Set(this.isPositional ? [...bound].filter(isGrouped).flatMap(([, binding]) => binding) : []);
  }

  value(given: Parameter, use: Use): string {
    const { dialect } = this;
    const isTop = use.previous === 'top';
    const isPosition = use.isSortKey && (typeof given.value === 'number' || isDecimal(given.value));
    if (use.needsString || isPosition || (isTop && this.isPositional) || (this.grouped.has(given) && !use.isInFilter)) {
      this.spellings = undefined;
      return inlineValue(given, dialect, use.needsString);
    }
    const alone = use.isAlone;
    const isInSum = /^date/.test(given.type?.kind ?? '') && use.isInSum;
    const needsType = given.value === null && given.type === undefined && use.isAmongNulls(this.bound);
    const parameter = isInSum || needsType ? { ...given, isInSum, needsType } : given;
    const isText = given.type ? given.type.kind === 'string' : given.value === null || typeof given.value === 'string';
    // A string that takes its type from what it meets may meet a date here and text there.
    const staysApart = this.isPositional || (dialect.infersTypes && use.isInFilter && isText);
    const key = `${alone} ${isInSum} ${needsType}`;
    const known = this.shared.get(key) ?? new Map<Parameter, string>();
    const text = (staysApart ? undefined : known.get(given)) ?? this.typed(given, parameter, alone);
    if (!staysApart) this.shared.set(key, known.set(given, text));
    return isTop ? `(${text})` : text;
  }

  wholeList(items: readonly Parameter[], negated: boolean, use: Use): string | undefined {
    const { dialect } = this;
    if (items.length > 0 && items.length <= this.longestInline) return undefined;
    if (use.allowsSubquery && !dialect.inlinesLists) return dialect.inList(items, negated, this.bind);
    return `${inOperator(negated)} (${items.map((item) => inlineValue(item, dialect)).join(', ')})`;
  }

  private readonly bind: Bind = (parameter) => this.dialect.placeholder(this.parameters.push(parameter));

  private typed(given: Parameter, parameter: Parameter, alone: boolean): string {
    const placeholder = this.bind(parameter);
    const text = this.dialect.typed(placeholder, parameter, alone);
    // A dialect may write a value out, and by position an unused one would shift all that follow.
    const isSent = !this.isPositional || text.includes(placeholder);
    if (!isSent) this.parameters.pop();
    this.spellings?.push({ given, parameter, placeholder, alone, text, isSent });
    return text;
  }
}

/** The statement with a parameter for each placeholder in `bound`, which maps the index of its sign to its value. */
export function bindTokens(tokens: readonly Token[], bound: Bound, dialect: Dialect): Statement {
  return spelledStatement(tokens, bound, dialect).statement;
}

/** As `bindTokens`, with how each value was spelled, unless one of them is in the text itself. */
export function spelledStatement(tokens: readonly Token[], bound: Bound, dialect: Dialect) {
  const binder = new Binder(tokens, bound, dialect);
  const sql = write(tokens, bound, dialect, binder);
  const { parameters } = binder;
  if (parameters.length > dialect.parameterLimit) {
    const limit = `${dialect.parameterLimit} that the database takes`;
    throw parameterMismatch(
      `${parameters.length} values are more than the ${limit}; give a long list an IN of its own`,
    );
  }
  const show: Bind = (parameter) => literal(parameter, dialect);
  const preview = () =>
    write(tokens, bound, dialect, {
      value: show,
      wholeList: (items, negated) => (items.length === 0 ? dialect.inList(items, negated, show) : undefined),
    });
  return { statement: { sql, parameters, preview }, spellings: binder.spellings };
}

/** A statement's text with its values written in, as SQLPreview and GetSQLSelect show it. */
export function previewSql(statement: Statement): string {
  return statement.parameters.length > 0 && statement.preview ? statement.preview() : statement.sql;
}
