/** Something that a reader of the report should be told. */
export interface Note {
  readonly message: string;
  /** Whether PowerBuilder would have printed what is missing here. */
  readonly isLoss: boolean;
}

const MOST_NOTES = 50;

/** Each thing is said once, however many rows it concerns. */
export class Notes {
  private readonly byMessage = new Map<string, Note>();

  get all(): Note[] {
    return [...this.byMessage.values()];
  }

  remark(message: string): void {
    if (this.byMessage.size < MOST_NOTES) this.byMessage.set(message, { message, isLoss: false });
  }

  loss(message: string): void {
    if (this.byMessage.size < 2 * MOST_NOTES) this.byMessage.set(message, { message, isLoss: true });
  }
}
