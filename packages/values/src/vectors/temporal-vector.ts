import { dateText, isoDays, isoTicks, isoTicksAfterDate, timeText } from '../calendar';
import { type InputValue, isDate } from '../datatype';
import { NO_DATA, resized, Vector } from './vector';

/** The date that SQL Server and PowerBuilder give to a time alone: 1900-01-01. */
const BASE_DAY = -25_567;

/** Dates, times and datetimes. Given more than it holds, a date keeps the day and a time the time of day. */
export class TemporalVector extends Vector {
  /** Days since 1970-01-01, NaN for null. Empty in a time column. */
  days: Float64Array = NO_DATA;
  /** Ticks of 100 ns since midnight, NaN for null. Empty in a date column. */
  ticks: Float64Array = NO_DATA;
  private readonly hasDays = this.type.kind !== 'time';
  private readonly hasTicks = this.type.kind !== 'date';

  resize(capacity: number): void {
    if (this.hasDays) this.days = resized(this.days, capacity);
    if (this.hasTicks) this.ticks = resized(this.ticks, capacity);
  }

  clear(start: number, end: number): void {
    this.recordAll();
    this.days.fill(Number.NaN, start, end);
    this.ticks.fill(Number.NaN, start, end);
  }

  isNull(slot: number): boolean {
    return Number.isNaN(this.hasDays ? this.days[slot] : this.ticks[slot]);
  }

  get(slot: number): string | null {
    return this.isNull(slot) ? null : this.spell(slot, false);
  }

  override exact(slot: number): string | null {
    return this.isNull(slot) ? null : this.spell(slot, true);
  }

  text(slot: number): string {
    return this.get(slot) ?? '';
  }

  set(slot: number, value: InputValue): boolean {
    if (typeof value === 'string') return this.setText(slot, value);
    if (value === null || value === undefined) return this.store(slot, Number.NaN, Number.NaN);
    return isDate(value) && !Number.isNaN(value.getTime()) && this.setText(slot, value.toISOString());
  }

  private setText(slot: number, text: string): boolean {
    const days = isoDays(text);
    if (Number.isNaN(days)) {
      const ticks = isoTicks(text);
      return this.hasTicks && !Number.isNaN(ticks) && this.store(slot, BASE_DAY, ticks);
    }
    const ticks = isoTicksAfterDate(text);
    return !Number.isNaN(ticks) && (this.hasDays || text.length > 10) && this.store(slot, days, ticks);
  }

  private store(slot: number, days: number, ticks: number): true {
    this.record(slot);
    if (this.hasDays) this.days[slot] = days;
    if (this.hasTicks) this.ticks[slot] = ticks;
    return true;
  }

  private spell(slot: number, exact: boolean): string {
    if (!this.hasTicks) return dateText(this.days[slot] as number);
    const time = timeText(this.ticks[slot] as number, exact);
    return this.hasDays ? `${dateText(this.days[slot] as number)} ${time}` : time;
  }
}
