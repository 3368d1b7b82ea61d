import { BATCH_ROWS, type RawBatch, type RawValue, type ResultColumn, type Statement } from '@pbds/sql';
import { type FieldDescription, resultColumn, rowReader, wireValue } from './values';
import { Exchange, type Wire } from './wire';

const NO_COLUMNS = rowReader([]);

/** One statement whose rows are fetched a batch at a time. With `describeOnly` it is planned and not run. */
export class Portal extends Exchange<RawBatch> {
  fields: readonly FieldDescription[] = [];
  /** The command tag, such as `UPDATE 3`, once the statement is complete. */
  tag = '';
  private columns: ResultColumn[] | undefined;
  private read = NO_COLUMNS;
  protected rows: RawValue[][] = [];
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
  override more(): void {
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

  protected fetch(): void {
    this.suspended = false;
    this.wire?.execute({ rows: BATCH_ROWS });
    this.wire?.flush();
  }

  protected deliver(): void {
    if (this.columns) this.inbox.push({ columns: this.columns, rows: this.rows, resultSet: 1 });
    this.rows = [];
  }
}

/** Asks for all rows in one packet, which saves a round trip. A slow reader holds them back by pausing the socket. */
export class WholePortal extends Portal {
  private unread = 0;
  private isComplete = false;
  private isLeft = false;
  private isPaused = false;

  override get needsCancel(): boolean {
    return !this.isComplete && this.isWorking;
  }

  override more(): void {
    if (--this.unread <= 0) this.resume();
  }

  override handleDataRow(message: { fields: (string | null)[] }): void {
    if (this.isLeft) return;
    super.handleDataRow(message);
    if (this.rows.length < BATCH_ROWS) return;
    this.deliver();
    if (++this.unread <= 1) return;
    this.isPaused = true;
    this.wire?.stream.pause();
  }

  override handleCommandComplete(message: { text: string }): void {
    this.isComplete = true;
    super.handleCommandComplete(message);
  }

  override finish(): Promise<void> {
    this.isLeft = true;
    this.resume();
    return super.finish();
  }

  protected override fetch(): void {
    this.wire?.execute();
    this.sync();
  }

  private resume(): void {
    if (this.isPaused) this.wire?.stream.resume();
    this.isPaused = false;
  }
}
