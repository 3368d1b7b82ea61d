// What a cell is in a workbook of either kind.
import { type Field, NumberVector, TemporalVector, TICKS_PER_DAY, type Vector } from '@pbds/values';
import { notRepresentable } from '../errors';

/** The number of each kind's style. Style 0 is General. */
const STYLE_OF = { date: 1, time: 2, datetime: 3 } as const;
/** Of the styles from 1 on. */
export const NUMBER_FORMATS = ['yyyy\\-mm\\-dd', 'hh:mm:ss', 'yyyy\\-mm\\-dd\\ hh:mm:ss'];
export const FIRST_FREE_FORMAT = 164;
/** In characters. A date in a column of the usual width shows as ####. */
export const DATE_WIDTH = 20;

const LONGEST_TEXT = 32_767;
const SERIAL_OF_1970 = 25_569;
/** 1900-03-01. Excel has no earlier dates but two months that it counts wrongly. */
const FIRST_SERIAL = 61;

export const styleOf = ({ type }: Field): number => STYLE_OF[type.kind as keyof typeof STYLE_OF] ?? 0;

/** Excel keeps 15 digits. A fraction that is a double has no more worth keeping. */
function fitsExcel(vector: NumberVector, slot: number, text: string): boolean {
  if (text.length <= 15 || (vector.type.kind === 'double' && !/^-?\d+$/.test(text))) return true;
  return (vector.decimal(slot)?.precision() ?? 0) <= 15;
}

/** A value that is not null, as a number or a date's serial number. What Excel would round or misread is text. */
export function sheetValue(vector: Vector, slot: number, field: Field): number | string {
  if (vector instanceof TemporalVector) {
    const day = field.type.kind === 'time' ? undefined : (vector.days[slot] as number) + SERIAL_OF_1970;
    if (day === undefined || day >= FIRST_SERIAL) return (day ?? 0) + (vector.ticks[slot] ?? 0) / TICKS_PER_DAY;
  }
  const text = vector.text(slot);
  if (vector instanceof NumberVector && fitsExcel(vector, slot, text)) return vector.number(slot);
  if (text.length <= LONGEST_TEXT) return text;
  throw notRepresentable(
    `Column ${field.name} has a text of ${text.length} characters; an Excel cell holds ${LONGEST_TEXT}`,
  );
}
