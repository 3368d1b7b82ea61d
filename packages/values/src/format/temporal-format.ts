import { daysFromCivil, isoDays } from '../calendar';
import type { Locale } from '../locale';
import { type MaskPiece, splitMask } from './mask';

type TemporalKind = 'date' | 'time' | 'datetime';
/** Shows one part of `yyyy-mm-dd hh:mm:ss[.ffffff]`. */
type Part = (moment: string) => string;

const CODE = /am\/pm|a\/p|d{1,4}|m{1,4}|y{3,4}|y{1,2}|h{1,2}|s{1,2}|f{1,6}|jjj|./gisu;

/** From 0 for Sunday. */
export function weekday(days: number): number {
  return (((days + 4) % 7) + 7) % 7;
}

function keywordMask(keyword: string, kind: TemporalKind, locale: Locale): string | undefined {
  if (keyword === 'shortdate' || (keyword === 'general' && kind === 'date')) return locale.shortDateFormat;
  if (keyword === 'time' || (keyword === 'general' && kind === 'time')) return locale.timeFormat;
  if (keyword === 'longdate') return locale.longDateFormat;
  return keyword === 'general' ? `${locale.shortDateFormat} ${locale.timeFormat}` : undefined;
}

function digitsAt(start: number, width: number): Part {
  return (moment) => moment.slice(width === 1 && moment[start] === '0' ? start + 1 : start, start + 2);
}

function named(names: readonly string[], width: number, index: (moment: string) => number): Part {
  const shown = width === 3 ? names.map((name) => name.slice(0, 3)) : names;
  return (moment) => shown[index(moment)] ?? '';
}

const hourOf = (moment: string) => Number(moment.slice(11, 13));

function codePart(code: string, isMinute: boolean, twelveHours: boolean, locale: Locale): Part | undefined {
  const width = code.length;
  switch (code.charAt(0).toLowerCase()) {
    case 'y':
      return (moment) => moment.slice(width > 2 ? 0 : 2, 4);
    case 'm':
      if (width <= 2) return digitsAt(isMinute ? 14 : 5, width);
      return named(locale.monthNames, width, (moment) => Number(moment.slice(5, 7)) - 1);
    case 'd':
      return width <= 2 ? digitsAt(8, width) : named(locale.dayNames, width, (moment) => weekday(isoDays(moment)));
    case 'h':
      return twelveHours ? (moment) => String(hourOf(moment) % 12 || 12).padStart(width, '0') : digitsAt(11, width);
    case 's':
      return digitsAt(17, width);
    case 'f':
      return (moment) => moment.slice(20, 20 + width).padEnd(width, '0');
    case 'a':
      return width === 1 ? undefined : (moment) => code.split('/')[hourOf(moment) < 12 ? 0 : 1] as string;
    case 'j':
      if (width === 1) return undefined;
      return (moment) => String(isoDays(moment) - daysFromCivil(Number(moment.slice(0, 4)), 1, 1) + 1).padStart(3, '0');
    default:
      return undefined;
  }
}

export function temporalFormat(section: readonly MaskPiece[], kind: TemporalKind, locale: Locale): Part {
  const pieces = section.flatMap((piece) => {
    const mask = piece.kind === 'keyword' ? keywordMask(piece.text, kind, locale) : undefined;
    return mask === undefined ? [piece] : (splitMask(mask)[0] ?? []);
  });
  if (pieces.some((piece) => piece.kind === 'keyword')) return () => '';
  const twelveHours = pieces.some((piece) => piece.kind === 'code' && /am\/pm|a\/p/i.test(piece.text));
  const parts: (Part | string)[] = [];
  let afterHour = false;
  for (const piece of pieces) {
    if (piece.kind === 'literal') parts.push(piece.text);
    else
      for (const [code] of piece.text.matchAll(CODE)) {
        const part = codePart(code, afterHour || kind === 'time', twelveHours, locale);
        if (part) afterHour = /^h/i.test(code);
        parts.push(part ?? code);
      }
  }
  return (value) => {
    const moment = value[2] === ':' ? `1900-01-01 ${value}` : value.length === 10 ? `${value} 00:00:00` : value;
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part(moment);
    return text;
  };
}
