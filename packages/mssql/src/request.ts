import {
  BATCH_ROWS,
  checkSignal,
  Inbox,
  offAbort,
  onAbort,
  type RawBatch,
  type RawValue,
  type RunOptions,
} from '@pbds/sql';
import { serverMessage } from './failures';
import type { WireParameter } from './parameters';
import { dataWindowType, type Metadata, type SqlType, sqlTypeOf } from './sql-types';
import type { ServerToken, Session, TediousRequest } from './tedious';

export interface TypedBatch extends RawBatch {
  readonly types: readonly SqlType[];
  readonly rows: RawValue[][];
}

/** One request to the server: a text, or with `isCall` a procedure's name. Nothing after its first error is kept. */
export class Request {
  /** These are complete once `batches` has ended. */
  readonly output: RawValue[] = [];
  returnValue: number | null = null;
  rowCount = 0;
  private readonly inbox = new Inbox<TypedBatch>();
  private readonly request: TediousRequest;
  private batch: TypedBatch | undefined;
  private resultSets = 0;
  private failed = false;

  constructor(
    private readonly session: Session,
    text: string,
    private readonly parameters: readonly WireParameter[] = [],
    private readonly isCall = false,
  ) {
    this.request = new session.Request(text, (error, rowCount = 0) => {
      this.rowCount = rowCount;
      this.deliver();
      this.inbox.end(error);
    });
    for (const { name, type, value, ...options } of parameters) this.request.addParameter(name, type, value, options);
    this.request.on('columnMetadata', (columns: Metadata[]) => this.startResultSet(columns));
    this.request.on('row', (cells: { value: RawValue }[]) => this.addRow(cells));
    this.request.on('returnValue', (_name: string, value: RawValue) => this.output.push(value));
    this.request.on('doneProc', (_count: unknown, _more: unknown, status?: number) => {
      this.returnValue = status ?? this.returnValue;
    });
  }

  async *batches(options: RunOptions = {}): AsyncGenerator<TypedBatch, void> {
    checkSignal(options);
    const { connection } = this.session;
    const cancel = () => this.inbox.isEnded || this.request.cancel();
    const fail = () => {
      this.deliver();
      this.failed = true;
    };
    const tell = (token: ServerToken) => options.onMessage?.(serverMessage(token));
    onAbort(options.signal, cancel);
    connection.on('infoMessage', tell);
    connection.on('errorMessage', fail);
    try {
      if (this.isCall) connection.callProcedure(this.request);
      else if (this.parameters.length > 0) connection.execSql(this.request);
      else connection.execSqlBatch(this.request);
      for await (const batch of this.inbox) {
        checkSignal(options);
        if (batch.rows.length === BATCH_ROWS) this.request.resume();
        yield batch;
      }
    } finally {
      cancel();
      await this.inbox.ended;
      connection.off('errorMessage', fail);
      connection.off('infoMessage', tell);
      offAbort(options.signal, cancel);
    }
  }

  /** Runs to the end, and returns the last batch. */
  async run(options?: RunOptions): Promise<TypedBatch | undefined> {
    let last: TypedBatch | undefined;
    for await (const batch of this.batches(options)) last = batch;
    return last;
  }

  private startResultSet(metadata: readonly Metadata[]): void {
    this.deliver();
    if (this.failed) return;
    const types = metadata.map(sqlTypeOf);
    const columns = metadata.map(({ colName }, at) => ({ name: colName, type: dataWindowType(types[at] as SqlType) }));
    this.batch = { columns, types, rows: [], resultSet: ++this.resultSets };
  }

  private addRow(cells: readonly { value: RawValue }[]): void {
    const { batch } = this;
    if (batch === undefined || batch.rows.push(cells.map(({ value }) => value)) < BATCH_ROWS) return;
    this.request.pause();
    this.deliver();
    this.batch = { ...batch, rows: [] };
  }

  private deliver(): void {
    if (this.batch) this.inbox.push(this.batch);
    this.batch = undefined;
  }
}
