import { type Journal, systemClock } from '@pbds/values';
import { type Node, Reads } from './node';
import type { Question, RowContext } from './types';

const QUESTIONS: readonly Question[] = ['cursor', 'display', 'properties', 'functions'];
const NO_SLOTS: readonly number[] = [];

/** Follows all that some expressions read in one context, for whatever is worked out from them. */
export class Watch {
  private readonly columns: readonly number[];
  private readonly reads: number;
  private readonly journals: readonly Journal[];
  private readonly questions: readonly Question[];
  private versions: number[];
  private stamps: readonly unknown[];
  private locale: unknown;
  private arguments: unknown;
  private second: string;

  constructor(
    inputs: Pick<Node, 'columns' | 'reads'>,
    private readonly context: RowContext,
    private readonly groupCount: number,
  ) {
    const { reads } = inputs;
    this.reads = reads;
    this.columns = [...inputs.columns];
    this.journals = [
      ...this.columns.map((column) => context.table.vector(column)),
      ...(reads & Reads.statuses && context.statuses ? [context.statuses] : []),
      ...(reads & Reads.otherRows ? [context.slots] : []),
    ];
    this.questions = QUESTIONS.filter((question) => reads & Reads[question]);
    this.versions = this.journals.map((journal) => journal.watch());
    this.stamps = this.readStamps();
    this.locale = context.locale;
    this.arguments = context.arguments;
    this.second = this.readSecond();
  }

  /** The slots whose values may have changed since the last call; undefined if any may have. Moves are not among them. */
  changedSlots(): readonly number[] | undefined {
    const written = this.written();
    const isSame = this.isSameOutside();
    return isSame && (written === NO_SLOTS || (this.reads & Reads.otherRows) === 0) ? written : undefined;
  }

  /** Called after long work, or work that takes a second would be stale at once and be done for every read. */
  resetClock(): void {
    this.second = this.readSecond();
  }

  private written(): readonly number[] | undefined {
    const { journals, versions } = this;
    let slots: readonly number[] | undefined = NO_SLOTS;
    for (let at = 0; at < journals.length; at++) {
      const journal = journals[at] as Journal;
      if (journal.version === versions[at]) continue;
      const more = journal.since(versions[at] as number);
      slots = more && slots?.concat(more);
      versions[at] = journal.watch();
    }
    return slots;
  }

  private isSameOutside(): boolean {
    const { context, stamps, second, locale } = this;
    const sameArguments = (this.reads & Reads.arguments) === 0 || this.arguments === context.arguments;
    this.locale = context.locale;
    if (!sameArguments) this.arguments = context.arguments;
    this.second = this.readSecond();
    this.stamps = this.readStamps();
    const sameStamps =
      stamps === this.stamps ||
      (stamps.length === this.stamps.length && stamps.every((stamp, at) => stamp === this.stamps[at]));
    return sameArguments && sameStamps && locale === this.locale && second === this.second;
  }

  /** The clock never stands still, so it counts by whole seconds. */
  private readSecond(): string {
    return this.reads & Reads.clock ? (this.context.clock ?? systemClock)().slice(0, 19) : '';
  }

  private readStamps(): readonly unknown[] {
    const { context, questions, reads } = this;
    if (questions.length === 0 && (reads & Reads.groups) === 0) return NO_SLOTS;
    const stamps = questions.flatMap((question) => context.stamp?.(question, this.columns) ?? []);
    for (let level = 1; reads & Reads.groups && level <= this.groupCount; level++) {
      const groups = context.groups?.(level);
      stamps.push(groups, groups?.version);
    }
    return stamps;
  }
}
