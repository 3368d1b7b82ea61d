import { manager } from '../manager';
import {
  type Block,
  failureOf,
  OdbcError,
  type Outcome,
  type Reading,
  type Signals,
  type SourcedColumn,
  unpacked,
  type WireColumn,
  type WireStatement,
} from '../protocol';
import { type Cursor, fetchAll } from './fetching';
import { cell, Handle, messages, NO_DATA, STATEMENT } from './handle';
import { bindParameter, outputOf } from './parameters';

const [CLOSE, RESET_PARAMETERS] = [0, 3];
const ATTRIBUTES = { isAutomatic: 11, typeName: 14, schema: 16, column: 22, table: 23 };
const NAME_BYTES = 1024;
const KEY_COLUMN = 3;

/** A connection's one statement handle. It lives as long as the connection, so another thread may always cancel it. */
export class Statement implements Cursor {
  readonly statement: Handle;

  constructor(
    connection: Handle,
    readonly reading: Reading,
    readonly canReadAgain: boolean,
    private readonly signals: Signals,
  ) {
    this.statement = new Handle(STATEMENT, connection, connection.text);
  }

  fetch(): number {
    const heard = messages.length;
    const status = this.wait(() => manager().Fetch(this.statement.pointer));
    // A row of a block that fails is told as a warning. The others are of values that were cut, and are read again.
    const errors = messages
      .splice(heard)
      .filter(({ state }) => !state.startsWith('0') || state.startsWith('07') || state.startsWith('08'));
    if (errors.length > 0) throw new OdbcError(errors);
    return status;
  }

  *run({ sql, parameters = [] }: WireStatement): Generator<Block, Outcome> {
    const { statement } = this;
    const { pointer, text } = statement;
    try {
      const bound = parameters.map((parameter, at) => bindParameter(statement, at + 1, parameter));
      const [bytes, length] = text.pass(sql);
      // An UPDATE that matches no row has no data either, and may still be followed by results.
      let hasResult = this.wait(() => manager()[`ExecDirect${text.suffix}`](pointer, bytes, length)) !== NO_DATA;
      let [resultSet, count] = [0, 0];
      do {
        const columns = hasResult ? this.columns() : [];
        if (columns.length > 0) {
          resultSet++;
          for (const values of fetchAll(this, columns)) yield { resultSet, columns, values };
        } else if (hasResult) count += this.rowCount();
        hasResult = true;
      } while (this.wait(() => manager().MoreResults(pointer)) !== NO_DATA);
      return { count, output: bound.filter(({ isOutput }) => isOutput).map(outputOf) };
    } finally {
      manager().FreeStmt(pointer, CLOSE);
      manager().FreeStmt(pointer, RESET_PARAMETERS);
    }
  }

  describe(sql: string): SourcedColumn[] {
    const { pointer, text } = this.statement;
    const described = this.closing(() => {
      this.wait(() => manager()[`Prepare${text.suffix}`](pointer, ...text.pass(sql)));
      return this.columns().map((column, at) => ({
        ...column,
        schema: this.attribute(at, ATTRIBUTES.schema).text,
        table: this.attribute(at, ATTRIBUTES.table).text,
        column: this.attribute(at, ATTRIBUTES.column).text,
        isIdentity: this.attribute(at, ATTRIBUTES.isAutomatic).number === 1,
      }));
    });
    const keys = new Map<string, unknown[]>();
    return described.map((column) => {
      const { schema, table } = column;
      const name = `${schema}.${table}`;
      if (table && !keys.has(name))
        keys.set(
          name,
          this.closing(() => this.primaryKey(schema, table)),
        );
      return { ...column, isKey: keys.get(name)?.includes(column.column) ?? false };
    });
  }

  private primaryKey(schema: string, table: string): unknown[] {
    const { pointer, text } = this.statement;
    const owner = schema ? text.pass(schema) : [null, 0];
    this.wait(() => manager()[`PrimaryKeys${text.suffix}`](pointer, null, 0, ...owner, ...text.pass(table)));
    return [...fetchAll(this, this.columns())].flatMap((values) => unpacked(values[KEY_COLUMN] ?? []));
  }

  private closing<Result>(work: () => Result): Result {
    try {
      return work();
    } finally {
      manager().FreeStmt(this.statement.pointer, CLOSE);
    }
  }

  /** Makes a call that may wait for the database, and may be cancelled meanwhile. */
  private wait(call: () => number): number {
    const { signals, statement } = this;
    if (signals.isCancelled) throw failureOf('HY008', 'The statement was cancelled');
    signals.busyStatement = statement.pointer;
    const status = call();
    signals.busyStatement = 0n;
    return statement.checkAndListen(status);
  }

  private rowCount(): number {
    const count = cell();
    return manager().RowCount(this.statement.pointer, count) < 0 ? 0 : Math.max(0, count.readInt32LE());
  }

  /** Empty or 0 where the driver does not know. */
  private attribute(column: number, field: number): { text: string; number: number } {
    const { pointer, text } = this.statement;
    const [memory, number] = [Buffer.alloc(NAME_BYTES), cell()];
    manager()[`ColAttribute${text.suffix}`](pointer, column + 1, field, memory, NAME_BYTES, cell(), number);
    return { text: text.read(memory), number: number.readInt32LE() };
  }

  private columns(): WireColumn[] {
    const { statement } = this;
    const { pointer, text } = statement;
    const [count, type, size, scale, name] = [cell(), cell(), cell(), cell(), Buffer.alloc(NAME_BYTES)];
    statement.check(manager().NumResultCols(pointer, count));
    const describe = manager()[`DescribeCol${text.suffix}`];
    return Array.from({ length: count.readInt16LE() }, (_, at) => {
      statement.check(describe(pointer, at + 1, name.fill(0), NAME_BYTES / 2, cell(), type, size, scale, cell()));
      const typeName = this.attribute(at, ATTRIBUTES.typeName).text.toLowerCase();
      return {
        name: text.read(name),
        sqlType: type.readInt16LE(),
        typeName,
        size: size.readInt32LE(),
        scale: scale.readInt16LE(),
      };
    });
  }
}
