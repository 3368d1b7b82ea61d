// Turns a filter into SQL that keeps every row which the filter keeps, and says whether it keeps no other.
import type { Argument } from '@pbds/definition';
import type { Outline } from '@pbds/expression';
import type { Narrowing } from '@pbds/sql';
import { type DataType, Decimal, type Field, isNumeric, type Value } from '@pbds/values';
import type { SourceColumn } from './plain-select';

export interface Condition {
  /** Undefined keeps every row. */
  readonly sql: string | undefined;
  readonly isExact: boolean;
}

type Comparison = Extract<Outline, { kind: 'compare' }>;
type Relation = Comparison['relation'];

const ANY_ROW: Condition = { sql: undefined, isExact: false };
const OPPOSITE: Record<Relation, Relation> = { '=': '<>', '<>': '=', '<': '>=', '>': '<=', '<=': '>', '>=': '<' };
const DAY_MS = 86_400_000;

const isDated = ({ kind }: DataType) => kind === 'date' || kind === 'datetime';

/**
 * How a DataWindow's column holds the database's values: `exact`; `rounded`, which keeps their order but may make two
 * equal; or in a way that is not known.
 */
export function fidelity(held: DataType, stored: DataType, rules: Narrowing): 'exact' | 'rounded' | undefined {
  if (isDated(held) && isDated(stored))
    return rules.isLooselyTyped || (held.kind === 'date' && stored.kind === 'datetime') ? 'rounded' : 'exact';
  if (!isNumeric(held) || !isNumeric(stored)) return undefined;
  if (stored.kind === 'integer') return 'exact';
  if (stored.kind === 'double') return held.kind === 'double' && stored.name !== 'real' ? 'exact' : 'rounded';
  const keepsScale = held.kind === 'decimal' && (held.scale ?? Infinity) >= (stored.scale ?? Infinity);
  return keepsScale && !rules.isLooselyTyped ? 'exact' : 'rounded';
}

export class ConditionWriter {
  readonly declared: Argument[] = [];
  readonly values: Value[] = [];

  constructor(
    private readonly columns: readonly SourceColumn[],
    private readonly fields: readonly Field[],
    private readonly rules: Narrowing,
  ) {}

  /** NOT is moved to the single tests, where a null can be told apart: SQL's NOT leaves it unknown. */
  write(outline: Outline, isNegated = false): Condition {
    if (outline.kind === 'other') return ANY_ROW;
    if (outline.kind === 'not') return this.write(outline.part, !isNegated);
    if ('parts' in outline) {
      const parts = outline.parts.map((part) => this.write(part, isNegated));
      const isAnd = (outline.kind === 'and') !== isNegated;
      const texts = parts.flatMap(({ sql }) => sql ?? []);
      if (texts.length === 0 || (!isAnd && texts.length < parts.length)) return ANY_ROW;
      return { sql: `(${texts.join(isAnd ? ' AND ' : ' OR ')})`, isExact: parts.every(({ isExact }) => isExact) };
    }
    const { sql: column, type: stored } = this.columns[outline.column] as SourceColumn;
    const { type: held } = this.fields[outline.column] as Field;
    if (column === undefined) return ANY_ROW;
    if (outline.kind === 'null') return { sql: `${column} IS ${isNegated ? 'NOT ' : ''}NULL`, isExact: true };
    const isText = held.kind === 'string' && stored.kind === 'string' && held.name !== 'timestamp';
    if (outline.kind === 'like') return isText && !isNegated ? this.like(column, outline.pattern) : ANY_ROW;
    const test = { ...outline, relation: isNegated ? OPPOSITE[outline.relation] : outline.relation };
    const { sql, isExact } = isText ? this.text(column, stored, test) : this.ordered(column, held, stored, test);
    return { sql: sql && isNegated ? `(${column} IS NULL OR ${sql})` : sql, isExact };
  }

  private bind(type: string, value: Value): string {
    const name = `pbds_filter_${this.values.push(value)}`;
    this.declared.push({ name, type });
    return `:${name}`;
  }

  /** Only equality means the same under every collation. The range takes in the text with any trailing blanks. */
  private text(column: string, stored: DataType, { relation, value }: Comparison): Condition {
    if (relation !== '=' || typeof value !== 'string') return ANY_ROW;
    const text = value.replace(/ +$/, '');
    const { collatesText, isLooselyTyped } = this.rules;
    // A column of no declared type may hold the number that this text spells.
    if (isLooselyTyped && stored.length > 8000 && /^\s*[-+.\d][-+.\de]*$/i.test(text)) return ANY_ROW;
    const isFull = !isLooselyTyped && [...text].length === stored.length;
    const low = this.bind('string', text);
    if (collatesText || isFull) return { sql: `${column} = ${low}`, isExact: false };
    return { sql: `${column} BETWEEN ${low} AND ${this.bind('string', `${text} 0`)}`, isExact: false };
  }

  private like(column: string, pattern: string): Condition {
    const start = /^[a-z\d ]*[a-z\d]/i.exec(pattern)?.[0];
    if (start === undefined || this.rules.collatesText || /^[\de]+$/i.test(start)) return ANY_ROW;
    return { sql: `${column} LIKE ${this.bind('string', `${start}%`)}`, isExact: false };
  }

  private ordered(column: string, held: DataType, stored: DataType, test: Comparison): Condition {
    const kept = fidelity(held, stored, this.rules);
    if (kept === undefined) return ANY_ROW;
    if (isDated(held)) return this.dated(column, stored, test, kept === 'exact');
    const value = new Decimal(test.value as number | Decimal);
    if (!value.isFinite() || Math.abs(value.e) > 17) return ANY_ROW;
    // A whole number that is bound as a decimal would keep PostgreSQL from the index of an integer column.
    const number = (bound: Decimal) =>
      stored.kind === 'double' || (bound.isInteger() && bound.e < 15)
        ? this.bind('number', bound.toNumber())
        : this.bind('decimal', bound);
    if (kept === 'exact' && value.precision() <= 15)
      return { sql: `${column} ${test.relation} ${number(value)}`, isExact: true };
    const unit = held.kind === 'decimal' ? 10 ** -Math.min(held.scale ?? 6, 6) : 1e-6;
    const margin = value.abs().div(1e6).plus(unit.toFixed(6));
    const low = () => number(value.minus(margin).toDecimalPlaces(6, Decimal.ROUND_FLOOR));
    const high = () => number(value.plus(margin).toDecimalPlaces(6, Decimal.ROUND_CEIL));
    return this.near(column, test.relation, low, high);
  }

  private dated(column: string, stored: DataType, { relation, type, value }: Comparison, isKept: boolean): Condition {
    const day = Date.parse(`${String(value).slice(0, 10)}T00:00:00Z`);
    if (typeof value !== 'string' || !/^(1[89]|[2-8]\d)\d\d-/.test(value) || Number.isNaN(day)) return ANY_ROW;
    const isTimed = stored.kind === 'datetime';
    if (isKept && type === stored.kind && (!isTimed || this.rules.hasExactTimes)) {
      const subject = isTimed ? this.rules.wallClock(column) : column;
      return { sql: `${subject} ${relation} ${this.bind(type, value)}`, isExact: true };
    }
    // Whole days to spare cover every time zone, and every spelling of a time after its date.
    const bound = (days: number) => () => this.bind('date', new Date(day + days * DAY_MS).toISOString().slice(0, 10));
    return this.near(column, relation, bound(-1), bound(2));
  }

  private near(column: string, relation: Relation, low: () => string, high: () => string): Condition {
    if (relation === '<>') return { sql: `${column} IS NOT NULL`, isExact: false };
    if (relation === '=') return { sql: `${column} BETWEEN ${low()} AND ${high()}`, isExact: false };
    return { sql: relation.startsWith('>') ? `${column} >= ${low()}` : `${column} <= ${high()}`, isExact: false };
  }
}
