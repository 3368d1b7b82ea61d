import { BATCH_ROWS, type RawBatch, type RawValue, type ResultColumn, type Statement } from '@pbds/sql';
import { type FieldDescription, resultColumn, rowReader, wireValue } from './values';
import { Exchange, type Wire } from './wire';

/** One statement whose rows are fetched a batch at a time. With `describeOnly` it is planned and not run. */
export class Portal extends Exchange<RawBatch> {
  fields: readonly FieldDescription[] = [];
  /** The command tag, such as `UPDATE 3`, once the statement is complete. */
  tag = '';
  private columns: ResultColumn[] | undefined;
  private read = rowReader([]);
  private rows: RawValue[][] = [];
  private suspended = false;

  constructor(
    private readonly statement: Statement,
    private readonly describeOnly = false,
  ) {
    super();
  }

  override get isWorking(): boolean {
    return !this.suspended && super.isWorking;
  }

  protected start(wire: Wire): void {
    wire.parse({ text: this.statement.sql });
    wire.bind({ values: this.statement.parameters.map(wireValue) });
    wire.describe({ type: 'P' });
    if (this.describeOnly) this.sync();
    else this.fetch();
  }

  /** Asks for the next batch, so that the server makes it while the last is being used. */
  more(): void {
    if (this.suspended && !this.synced) this.send(() => this.fetch());
  }

  handleRowDescription({ fields }: { fields: FieldDescription[] }): void {
    this.fields = fields;
    this.columns = fields.map(resultColumn);
    this.read = rowReader(fields);
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    this.rows.push(this.read(fields));
  }

  handlePortalSuspended(): void {
    this.suspended = true;
    this.deliver();
  }

  handleCommandComplete({ text }: { text: string }): void {
    this.tag = text;
    this.sync();
    this.deliver();
  }

  private fetch(): void {
    this.suspended = false;
    this.wire?.execute({ rows: BATCH_ROWS });
    this.wire?.flush();
  }

  private deliver(): void {
    if (this.columns) this.inbox.push({ columns: this.columns, rows: this.rows, resultSet: 1 });
    this.rows = [];
  }
}
