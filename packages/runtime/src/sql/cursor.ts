import type { DataContext } from '@pbds/api';
import { type Handle, valid } from '../objects/power-object';
import type { Type } from '../variables/types';
import { type DynamicDescriptionArea, type DynamicStagingArea, describeRow, preparedIn, STATE } from './dynamic-areas';
import { executorOf, LINK, type Link } from './link';
import { type Batch, type Direction, Results } from './results';
import { callRoutine, type ProcedureArgument } from './routines';
import { bound, type Fetched, hostValues, type Row, refused, type Sql, shownSql } from './statement';
import type { Transaction } from './transaction';

interface Source {
  readonly text: string;
  readonly kind?: string;
  run(database: DataContext): Promise<Results | undefined>;
}

/** A declared cursor or procedure. Its host variables are read each time it is opened. */
export class Cursor {
  private opened: { results: Results; link: Link } | undefined;

  /** @internal */
  constructor(
    private readonly transaction: () => Handle<Transaction>,
    private readonly source: (values: readonly unknown[]) => Source,
  ) {}

  open(...values: unknown[]): Promise<void> {
    return this.start(values, 'Cursor is already open');
  }

  /** SQLCode is 100 if there is nothing to fetch, and then there is nothing to close. */
  execute(...values: unknown[]): Promise<void> {
    return this.start(values, 'Procedure has already been executed');
  }

  async openDescriptor(handle: Handle<DynamicDescriptionArea>): Promise<void> {
    const area = valid(handle);
    await this.open(...area[STATE].inputs);
    describeRow(area, { values: [], columns: this.opened?.results.columns ?? [] });
  }

  /** The values for the INTO list; undefined leaves the variables alone. */
  fetch<const Types extends readonly Type[]>(
    types: Types,
    direction: Direction = 'next',
  ): Promise<Row<Types> | undefined> {
    return this.read(direction, (row) => hostValues(row, types));
  }

  async fetchDescriptor(area: Handle<DynamicDescriptionArea>, direction: Direction = 'next'): Promise<void> {
    await this.read(direction, (row) => describeRow(valid(area), row));
  }

  async close(): Promise<void> {
    await this.link().report('', async () => {
      if (this.opened === undefined) throw refused('Cursor is not open');
      await this.shut();
    });
  }

  /** @internal */
  async shut(): Promise<void> {
    const { opened } = this;
    this.opened = undefined;
    opened?.link.cursors.delete(this);
    await opened?.results.close();
  }

  private link(): Link {
    return this.opened?.link ?? valid(this.transaction())[LINK];
  }

  private async start(values: readonly unknown[], whenOpen: string): Promise<void> {
    const link = this.link();
    const { text, kind, run } = this.source(values);
    await link.send(
      text,
      async (database, outcome) => {
        if (this.opened) throw refused(whenOpen);
        const results = await run(database);
        outcome.found = results !== undefined;
        if (results === undefined) return;
        this.opened = { results, link };
        link.cursors.add(this);
      },
      kind,
    );
  }

  private read<T>(direction: Direction, take: (row: Fetched) => T): Promise<T | undefined> {
    return this.link().report<T>('', async (outcome) => {
      if (this.opened === undefined) throw refused('Cursor is not open');
      const row = await this.opened.results.fetch(direction);
      outcome.value = row && take(row);
      outcome.found = row !== undefined;
      outcome.rows = Number(outcome.found);
    });
  }
}

function sourceOf(statement: Sql): Source {
  const run = (database: DataContext) =>
    Results.of(executorOf(database).positional(statement.text, statement.values.map(bound)).batches());
  return { text: shownSql(statement), run };
}

export function cursor(transaction: () => Handle<Transaction>, statement: () => Sql): Cursor {
  return new Cursor(transaction, () => sourceOf(statement()));
}

/** A DYNAMIC CURSOR or DYNAMIC PROCEDURE, which runs what was last prepared in the staging area. */
export function dynamicCursor(area: () => Handle<DynamicStagingArea>): Cursor {
  return new Cursor(
    () => preparedIn(area()).transaction,
    (values) => sourceOf({ text: preparedIn(area()).text, values }),
  );
}

/**
 * After the procedure's own result sets comes one row of its outputs. A name such as `@rc = sp_total` puts the
 * return value first in that row.
 */
export function procedure(
  transaction: () => Handle<Transaction>,
  written: string,
  args: () => readonly ProcedureArgument[] = () => [],
): Cursor {
  const name = written.replace(/^\s*@?\w+\s*=\s*/, '');
  return new Cursor(transaction, () => {
    const given = args();
    async function* batches(database: DataContext): AsyncGenerator<Batch, void> {
      const { resultSets, output, returnValue } = await callRoutine(database, name, given);
      const last = name === written ? output : [returnValue, ...output];
      const all = last.length === 0 ? resultSets : [...resultSets, { columns: last.map(() => ({})), rows: [last] }];
      yield* all.map(({ columns, rows }, at) => ({ resultSet: at + 1, columns, rows }));
    }
    return { text: name, kind: 'SQLDBProcedure!', run: (database) => Results.of(batches(database)) };
  });
}
