// Values as people type them and PowerBuilder reads them. Each reader gives the ISO or plain text, or undefined.
import { dateText, daysFromCivil, isoTicks, timeText } from './calendar';
import type { DataType } from './datatype';
import { type Locale, US_ENGLISH } from './locale';

const LONGEST_SPELLING = 100;

function monthNumber(word: string, locale: Locale): number {
  const start = word.toLowerCase();
  for (const names of [locale.monthNames, US_ENGLISH.monthNames]) {
    const matches = names.filter((name) => start.length >= 3 && name.toLowerCase().startsWith(start));
    if (matches.length === 1) return names.indexOf(matches[0] as string) + 1;
  }
  return Number.NaN;
}

function civilDate(year: string, month: number, day: string): string | undefined {
  if (!/^(\d\d){1,2}$/.test(year) || !/^\d\d?$/.test(day)) return undefined;
  const century = year.length === 4 ? 0 : Number(year) < 50 ? 2000 : 1900;
  const days = daysFromCivil(century + Number(year), month, Number(day));
  return Number.isNaN(days) ? undefined : dateText(days);
}

/** `2024/3/1`, `3/1/24` in the locale's order, `March 1, 2024`, `1-Mar-24`, `20240301`. */
export function readDate(text: string, locale: Locale = US_ENGLISH): string | undefined {
  if (text.length > LONGEST_SPELLING) return undefined;
  const trimmed = text.trim();
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(trimmed)?.slice(1) ?? trimmed.replace(/\.$/, '').split(/[\s,./-]+/);
  if (parts.length !== 3) return undefined;
  const [first, second, third] = parts as [string, string, string];
  const isWord = (part: string) => /^\p{L}+$/u.test(part);
  const month = (part: string) => (/^\d\d?$/.test(part) ? Number(part) : monthNumber(part, locale));
  if (isWord(first)) return civilDate(third, month(first), second);
  const yearFirst = first.length === 4 || (locale.dateOrder === 'ymd' && third.length !== 4);
  if (yearFirst) return civilDate(first, month(second), third);
  if (isWord(second) || locale.dateOrder === 'dmy') return civilDate(third, month(second), first);
  return civilDate(third, month(first), second);
}

/** `h[:mm[:ss[.ffffff]]]` with an optional AM or PM. PowerBuilder also puts a colon before the fraction. */
export function readTime(text: string): string | undefined {
  const match = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:[.:,](\d{1,9}))?)?)?\s?(?:([ap])(?:\.?m\.?)?)?$/i.exec(text.trim());
  if (match === null) return undefined;
  const [, hourText, minute = '0', second = '0', fraction = '0', half] = match;
  let hour = Number(hourText);
  if (half !== undefined && hour <= 12) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  else if (half?.toLowerCase() === 'a') return undefined;
  const ticks = isoTicks(
    `${[String(hour), minute, second].map((part) => part.padStart(2, '0')).join(':')}.${fraction}`,
  );
  return Number.isNaN(ticks) ? undefined : timeText(ticks, true);
}

/** A date, and after it an optional time. */
export function readDateTime(text: string, locale: Locale = US_ENGLISH): string | undefined {
  if (text.length > LONGEST_SPELLING) return undefined;
  const match = /^(.*?\d\.?)(?:,?\s+|T)(\d\d?(?::\d.*?|\s?[ap]\.?m\.?))Z?$/i.exec(text.trim());
  const date = readDate(match?.[1] ?? text, locale);
  const time = match ? readTime(match[2] as string) : '00:00:00';
  return date === undefined || time === undefined ? undefined : `${date} ${time}`;
}

/** Digits with the locale's decimal mark and an optional exponent; no grouping. */
export function readNumber(text: string, locale: Locale = US_ENGLISH): string | undefined {
  const trimmed = text.trim();
  if (locale.decimalMark !== '.' && trimmed.includes('.')) return undefined;
  const plain = trimmed.replace(locale.decimalMark, '.');
  return isNumberText(plain) ? plain : undefined;
}

export function isNumberText(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,3})?$/.test(text);
}

/** Text in the form that a vector of this type takes, or undefined if it is no such value. */
export function readAs(type: DataType, text: string, locale: Locale = US_ENGLISH): string | undefined {
  switch (type.kind) {
    case 'string':
    case 'blob':
      return text;
    case 'date':
    case 'datetime':
      return readDateTime(text, locale);
    case 'time':
      return readTime(text) ?? (text.includes(':') ? readDateTime(text, locale) : undefined);
    default:
      return readNumber(text, locale);
  }
}
