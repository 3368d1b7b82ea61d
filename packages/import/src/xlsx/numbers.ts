import { Decimal, dateText, isNumberText, timeText } from '@pbds/values';
import { TypedCell } from '../table/source';

/** What a number format says about its cells: a date, a time of day, a length of time, or a number of at least this many digits. */
export type NumberStyle = 'date' | 'time' | 'duration' | number;

const [MS_PER_HOUR, MS_PER_DAY] = [3_600_000, 86_400_000];
const TICKS_PER_MS = 10_000;
/** The days from 1970-01-01 of serial 0 in each date system, and of 9999-12-31. */
const [EPOCH_1900, EPOCH_1904, LAST_DAY] = [-25_569, -24_107, 2_932_896];
/** Excel counts a 29 February 1900, which never was. */
const FALSE_LEAP_DAY = 60;

export function numberStyle(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    const within = (low: number, high: number) => id >= low && id <= high;
    if (id === 46) return 'duration';
    if (within(18, 21) || within(32, 33) || within(45, 47)) return 'time';
    return within(14, 22) || within(27, 36) || within(50, 58) ? 'date' : 0;
  }
  const letters = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '');
  if (/\[[hms]+\]/i.test(letters)) return 'duration';
  if (/[yd]/i.test(letters)) return 'date';
  if (/[hs]/i.test(letters)) return 'time';
  if (/m/i.test(letters)) return 'date';
  return /^0+$/.test(letters) ? letters.length : 0;
}

function durationCell(days: number): TypedCell {
  const ms = Math.round(Math.abs(days) * MS_PER_DAY);
  const hours = Math.floor(ms / MS_PER_HOUR);
  const rest = timeText((ms % MS_PER_HOUR) * TICKS_PER_MS).slice(2);
  return new TypedCell('duration', `${days < 0 ? '-' : ''}${String(hours).padStart(2, '0')}${rest}`);
}

export function serialCell(serial: number, style: 'date' | 'time', is1904: boolean): TypedCell {
  // A double holds a date and time only to about a microsecond, and Excel to a millisecond.
  const ms = Math.round(serial * MS_PER_DAY);
  const whole = Math.floor(ms / MS_PER_DAY);
  const time = timeText((ms - whole * MS_PER_DAY) * TICKS_PER_MS);
  if (whole === 0 && (style === 'time' || !is1904)) return new TypedCell('date', time);
  const days = whole + (is1904 ? EPOCH_1904 : EPOCH_1900 + Number(whole < FALSE_LEAP_DAY));
  if (!(whole >= 0 && days <= LAST_DAY) || (!is1904 && whole === FALSE_LEAP_DAY)) {
    return new TypedCell('error', 'it is formatted as a date, but there is no such date', String(serial));
  }
  return new TypedCell('date', ms % MS_PER_DAY === 0 ? dateText(days) : `${dateText(days)} ${time}`);
}

export function numberCell(text: string, style: NumberStyle, is1904: boolean): TypedCell {
  if (!isNumberText(text)) return new TypedCell('error', 'the cell is marked as a number, but holds none', text);
  if (style === 'duration') return durationCell(Number(text));
  if (typeof style === 'string') return serialCell(Number(text), style, is1904);
  const doubt = Math.abs(Number(text)) >= 1e15 ? 'it was imported, but a spreadsheet keeps only 15 digits' : undefined;
  if (/^\d+$/.test(text)) return new TypedCell('number', text, text.padStart(style, '0'), doubt);
  // Excel shows 15 digits. The rest are the noise of binary fractions.
  const isShort = text.length <= 15 && !/e/i.test(text);
  return new TypedCell('number', text, isShort ? text : new Decimal(text).toSignificantDigits(15).toString(), doubt);
}
