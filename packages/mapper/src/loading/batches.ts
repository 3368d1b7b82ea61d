import type { DataContext } from '@pbds/sql';
import { checkLimit, limits, type Value } from '@pbds/values';
import { type Codec, keyText, readValue } from '../model/field-types';
import { entryOf } from '../model/objects';
import { AS_GIVEN, type Spell } from './padding';
import type { Arguments, Query } from './query';
import { fetchRows, type RawRow, type Result } from './read-items';

/** A column that must equal a value of the parent. */
export interface Match {
  readonly sql: string;
  readonly codec: Codec;
  readonly spell?: Spell | undefined;
}

type Tuple = readonly Value[];

const MOST_VALUES = 1000;
/** A chain of ORs nests, and SQLite takes expressions 1,000 deep. */
const MOST_TUPLES = 500;
const NO_ROWS: Result = { columns: [], rows: [] };

/** Takes out what a collation may ignore: letter case, accents and trailing blanks. */
function looseKey(tuple: Tuple): string {
  const loose = (text: string) => text.trimEnd().normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return keyText(tuple.map((value) => (typeof value === 'string' ? loose(value) : value)));
}

/** Tuples that the database might take for equal go to different batches, so that each row has one parent. */
function inBatches(tuples: Iterable<Tuple>, size: number): Tuple[][] {
  const rounds = new Map<number, Tuple[]>();
  const seen = new Map<string, number>();
  for (const tuple of tuples) {
    const key = looseKey(tuple);
    const round = seen.get(key) ?? 0;
    seen.set(key, round + 1);
    entryOf(rounds, round, () => []).push(tuple);
  }
  return [...rounds.values()].flatMap((round) =>
    Array.from({ length: Math.ceil(round.length / size) }, (_, at) => round.slice(at * size, (at + 1) * size)),
  );
}

/** Runs one query for many parents, and gives each its own rows. */
export class BatchedQuery {
  private rowsRead = 0;

  constructor(
    private readonly context: DataContext,
    private readonly query: Query,
    private readonly matches: readonly Match[],
    private readonly args: Arguments = new Map(),
    /** What the rows are, if each is a model that counts toward `modelRows`. */
    private readonly counted?: string,
  ) {}

  /** A result for each tuple of values. One that holds a null equals nothing. */
  async run(tuples: readonly Tuple[]): Promise<Result[]> {
    const keys = tuples.map(keyText);
    const distinct = new Map(tuples.flatMap((tuple, at) => (tuple.includes(null) ? [] : [[keys[at], tuple] as const])));
    const results = new Map<string, Result>();
    for (const batch of inBatches(distinct.values(), this.batchSize(tuples))) {
      const found = await this.runBatch(batch);
      for (const [at, tuple] of batch.entries()) results.set(keyText(tuple), found[at] as Result);
    }
    return keys.map((key) => results.get(key) ?? NO_ROWS);
  }

  private batchSize(tuples: readonly Tuple[]): number {
    const spellings = (tuple: Tuple) =>
      this.matches.reduce((sum, { spell = AS_GIVEN }, at) => sum + spell(tuple[at] ?? null).length, 0);
    const widest = tuples.reduce((most, tuple) => Math.max(most, spellings(tuple)), 1);
    const taken = [...this.args.values()].flatMap(({ value }) => value).length;
    const room = Math.floor((this.context.dialect.parameterLimit - 2 * taken) / widest);
    return Math.min(this.matches.length > 1 ? MOST_TUPLES : MOST_VALUES, Math.max(room, 50));
  }

  private async runBatch(batch: readonly Tuple[]): Promise<Result[]> {
    const { columns, rows } = await this.fetch(batch);
    if (batch.length === 1) return [{ columns, rows }];
    const groups = new Map(batch.map((tuple) => [looseKey(tuple), [] as RawRow[]]));
    const first = columns.length - this.matches.length;
    for (const row of rows) {
      const tuple = this.matches.map(({ codec }, at) => readValue(codec, row[first + at] ?? null, false) ?? null);
      const group = groups.get(looseKey(tuple));
      // The database took two values for equal in a way not known here, so it has to say which rows are whose.
      if (group === undefined) {
        this.rowsRead -= rows.length;
        return this.oneByOne(batch);
      }
      group.push(row);
    }
    return [...groups.values()].map((group) => ({ columns, rows: group }));
  }

  private async oneByOne(batch: readonly Tuple[]): Promise<Result[]> {
    const results: Result[] = [];
    for (const tuple of batch) results.push(await this.fetch([tuple]));
    return results;
  }

  private async fetch(batch: readonly Tuple[]): Promise<Result> {
    const { matches, query } = this;
    const args = new Map(this.args);
    const bind = ({ codec }: Match, value: Value | Tuple) => {
      const name = `pbds_value_${args.size}`;
      args.set(name, { codec, value });
      return `:${name}`;
    };
    const equal = (tuple: Tuple) =>
      matches.map((match, at) => {
        const values = (match.spell ?? AS_GIVEN)(tuple[at] as Value);
        return `${match.sql} ${values.length > 1 ? `IN (${bind(match, values)})` : `= ${bind(match, values[0] as Value)}`}`;
      });
    const conditions = [...query.conditions];
    const [only] = matches as [Match];
    if (batch.length === 1) conditions.push(...equal(batch[0] as Tuple));
    else if (matches.length === 1)
      conditions.push(`${only.sql} IN (${bind(only, batch.flat().flatMap(only.spell ?? AS_GIVEN))})`);
    else conditions.push(`(${batch.map((tuple) => equal(tuple).join(' AND ')).join(' OR ')})`);
    const parents = batch.length === 1 ? [] : matches.map(({ sql }, at) => `${sql} AS pbds_parent_${at + 1}`);
    const select = [query.select, ...parents].join(', ');
    const enough = this.counted === undefined ? Infinity : limits.modelRows - this.rowsRead + 1;
    const result = await fetchRows(this.context, { ...query, select, conditions }, args, enough);
    this.rowsRead += result.rows.length;
    if (this.counted !== undefined) checkLimit('modelRows', this.rowsRead, `The number of ${this.counted}`);
    return result;
  }
}
