// Numbers and dates as people write them. Each reader gives plain text, or undefined.
import { type DataType, type DateOrder, isNumberText, type Locale, readAs, US_ENGLISH } from '@pbds/values';

export type DecimalMark = '.' | ',';

const LONGEST = 100;
const CURRENCY = /^(?:[A-Z]{0,2}\p{Sc}|(?:EUR|USD|GBP|CHF) ?)\s*|\s*(?:\p{Sc}|EUR|USD|GBP|CHF)$/u;
const GROUPED = /^[1-9]\d{0,2}(?:([.,'’\s])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})$/;

/** East Asian keyboards type full-width digits and signs. */
const narrowed = (text: string) => text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));

/** Takes off a currency sign, and reads a minus that stands before, after or as parentheses. */
function signed(text: string): { sign: string; digits: string } {
  const bare = narrowed(text)
    .replace(/[\u2212\u2013]/g, '-')
    .replace(CURRENCY, '');
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(bare);
  const digits = negative ? (negative[1] ?? negative[2] ?? negative[3] ?? '') : bare.replace(/^\+/, '');
  return { sign: negative ? '-' : '', digits: digits.trim().replace(CURRENCY, '') };
}

/** Separators of thousands must stand where thousands do, so that `1,5` is never 15. */
export function readSpelledNumber(text: string, mark: DecimalMark): string | undefined {
  if (text.length > LONGEST) return undefined;
  const { sign, digits } = signed(text);
  const [whole = '', fraction, ...more] = digits.split(mark);
  if (more.length > 0) return undefined;
  const ungrouped = GROUPED.test(whole) ? whole.replace(/\D/g, '') : whole;
  const plain = sign + (fraction === undefined ? ungrouped : `${ungrouped}.${fraction}`);
  return /^[+-]|[.,]/.test(ungrouped) || !isNumberText(plain) ? undefined : plain;
}

const LOCALES: Record<DateOrder, Locale> = {
  mdy: US_ENGLISH,
  dmy: { ...US_ENGLISH, dateOrder: 'dmy' },
  ymd: { ...US_ENGLISH, dateOrder: 'ymd' },
};

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;

export function readSpelledDate(type: DataType, text: string, order: DateOrder): string | undefined {
  if (text.length > LONGEST) return undefined;
  const bare = narrowed(text)
    .replace(/\s+/g, ' ')
    .replace(WEEKDAY, '')
    .replace(/(\d)(?:st|nd|rd|th)\b(?: of)?/i, '$1')
    .replace(/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/, '$1-$2-$3')
    .replace(/^(\d\d?)([a-z]{3})(\d{4})/i, '$1 $2 $3')
    .replace(/(:\d\d(?:\.\d+)?) ?(?:UTC|GMT|\+00:?00)$/, '$1');
  // A year comes first only in a date that has no four-digit year at its end.
  return order === 'ymd' && /^\d\d?\D+\d\d?\D+\d{4}/.test(bare) ? undefined : readAs(type, bare, LOCALES[order]);
}
