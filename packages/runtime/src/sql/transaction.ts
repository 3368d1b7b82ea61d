import type { Database } from '@pbds/api';
import { type EventResult, NonVisualObject } from '../objects/power-object';
import { toAny } from '../variables/convert';
import type { Ref } from '../variables/list';
import type { Text } from '../variables/nulls';
import { TypedRef } from '../variables/refs';
import type { Type, ValueOf } from '../variables/types';
import { executorOf, LINK, Link } from './link';
import { callRoutine } from './routines';
import { bound, type Fetched, hostValue, hostValues, type Row, refused, type Sql, shownSql } from './statement';

/** A connection to a database. Its statements throw nothing: each sets SQLCode to 0, 100 (no row) or -1. */
export class Transaction extends NonVisualObject {
  static override readonly systemName: string = 'Transaction';
  static override readonly signatures: readonly string[] = [
    'string SyntaxFromSQL(string sql, string presentation, ref string error)',
  ];

  DBMS: string | null = '';
  Database: string | null = '';
  ServerName: string | null = '';
  LogID: string | null = '';
  LogPass: string | null = '';
  UserID: string | null = '';
  DBPass: string | null = '';
  DBParm: string | null = '';
  Lock: string | null = '';
  SQLCode: number | null = 0;
  SQLDBCode: number | null = 0;
  SQLErrText: string | null = '';
  SQLNRows: number | null = 0;
  SQLReturnData: string | null = '';

  /** @internal */
  readonly [LINK]: Link = new Link(this);

  on_dberror?(code: number | null, sqlerrortext: string | null, sqlsyntax: string | null): EventResult;
  on_sqlpreview?(sqlfunc: string | null, sqlsyntax: string | null): EventResult;

  /** Turning it on commits what is open. */
  get AutoCommit(): boolean | null {
    return this[LINK].autoCommit;
  }

  set AutoCommit(on: boolean | null) {
    this[LINK].autoCommit = Boolean(on);
  }

  /** The connection as the library knows it, for hand-written code that shares the transaction. */
  get database(): Database | undefined {
    return this[LINK].database as Database | undefined;
  }

  /** Positive while it is connected. */
  DBHandle(): number {
    return this[LINK].database ? 1 : 0;
  }

  async SyntaxFromSQL(select: Text, presentation: Text, error: Ref<Text>): Promise<Text> {
    if (select === null || presentation === null) return null;
    const syntax = await this[LINK].report<string>(select, async (outcome) => {
      outcome.value = await ((await this[LINK].ready()) as Database).SyntaxFromSQL(select, presentation);
    });
    error.value = syntax === undefined ? this.SQLErrText : '';
    return syntax ?? '';
  }

  async connect(): Promise<void> {
    const link = this[LINK];
    await link.report('', async () => {
      if (link.database && !link.isPreset) throw refused('Transaction already connected');
      link.isPreset = false;
      // The script's own Lock and DBParm count, unless work would be lost by connecting again.
      if (link.database?.inTransaction) return;
      await link.release(false);
      await link.open();
    });
  }

  /** Commits first, unless DBParm has `CommitOnDisconnect='No'`. */
  async disconnect(): Promise<void> {
    const link = this[LINK];
    await link.report('', async () => {
      if (link.database === undefined) throw refused('Transaction not connected');
      await link.release(!/\bCommitOnDisconnect\s*=\s*['"]?(n|0|f)/i.test(this.DBParm ?? ''));
    });
  }

  async commit(): Promise<void> {
    await this[LINK].report('COMMIT', () => this[LINK].finish(true));
  }

  async rollback(): Promise<void> {
    await this[LINK].report('ROLLBACK', () => this[LINK].finish(false));
  }

  /** INSERT, UPDATE, DELETE and the like. SQLNRows counts the rows. */
  async execute(statement: Sql): Promise<void> {
    await this[LINK].send(shownSql(statement), async (database, outcome) => {
      outcome.rows = await executorOf(database).positional(statement.text, statement.values.map(bound)).execute();
    });
  }

  executeImmediate(text: Text): Promise<void> {
    if (text?.trim()) return this.execute({ text, values: [] });
    return this[LINK].report<void>('', () => Promise.reject(refused('The statement is null or empty')));
  }

  /** The values for the INTO list; undefined leaves the variables alone. Several rows are -1, yet give the first. */
  selectInto<const Types extends readonly Type[]>(types: Types, statement: Sql): Promise<Row<Types> | undefined> {
    return this[LINK].send<Row<Types>>(shownSql(statement), async (database, outcome) => {
      const found: Fetched[] = [];
      for await (const { rows, columns, resultSet } of executorOf(database)
        .positional(statement.text, statement.values.map(bound))
        .batches()) {
        if (resultSet === 1) found.push(...rows.slice(0, 2).map((values) => ({ values, columns })));
        if (found.length > 1) break;
      }
      outcome.found = found.length > 0;
      outcome.value = found[0] && hostValues(found[0], types);
      outcome.rows = Math.min(1, found.length);
      if (found.length > 1) throw refused('Select returned more than one row');
    });
  }

  /** The body of an RPCFUNC. An argument from `refAs` is an output. After a failure the result is null. */
  callRemote<T extends Type>(name: string, returns: T, args: readonly unknown[]): Promise<ValueOf<T>>;
  callRemote(name: string, returns: undefined, args: readonly unknown[]): Promise<void>;
  async callRemote(name: string, returns: Type | undefined, args: readonly unknown[]): Promise<unknown> {
    const outputs = args.filter((arg) => arg instanceof TypedRef);
    const given = args.map((arg) =>
      arg instanceof TypedRef ? { value: toAny(arg.variable.value, arg.type), output: true } : { value: arg },
    );
    const result = await this[LINK].send(
      name,
      async (database, outcome) => {
        const { output, returnValue, resultSets } = await callRoutine(database, name, given);
        const values = outputs.map(({ type }, at) => hostValue(output[at] ?? null, type));
        // A function of PostgreSQL gives its result as a row.
        const [first] = resultSets;
        outcome.value =
          returns && hostValue(returnValue ?? first?.rows[0]?.[0] ?? null, returns, first?.columns[0]?.type);
        for (const [at, { variable }] of outputs.entries()) variable.value = values[at];
      },
      'SQLDBRPC!',
    );
    return returns && (result ?? null);
  }
}
