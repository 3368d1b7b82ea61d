// Numbers as people write them.
import { isNumberText } from '@pbds/values';

export type DecimalMark = '.' | ',';

export const LONGEST_SPELLING = 100;

const CODES = 'EUR USD GBP CHF JPY CNY CAD AUD NZD SEK NOK DKK PLN CZK HUF RON TRY INR KRW BRL MXN ZAR HKD SGD';
const SIGN = String.raw`[A-Z]{0,2}\p{Sc}|${CODES.replaceAll(' ', '|')}|(?:[kK]r|S?Fr|Rs|руб)\.?|zł|Kč|Ft|lei|TL|[元円원]`;
const CURRENCY = new RegExp(String.raw`^(?:${SIGN})\s*|\s*(?:${SIGN})$`, 'u');
const ANY_CURRENCY = new RegExp(SIGN, 'u');
const GROUPED = /^[1-9]\d{0,2}(?:([.,'’\s])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})$/;
/** Digits with one mark that cannot be a separator of thousands, which is how most numbers are written. */
const SIMPLE = { '.': /^-?\d+\.\d+$/, ',': /^-?\d+,\d+$/ };

/** East Asian keyboards type full-width digits and signs. */
export const narrowed = (text: string): string => text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));

export const currencyOf = (text: string): string | undefined => ANY_CURRENCY.exec(text)?.[0];

/** Takes off a currency sign, and reads a minus that stands before, after or as parentheses. */
function signed(text: string): { sign: string; digits: string } {
  const whole = /[^\0-\x7f]/.test(text) ? narrowed(text).replace(/[\u2212\u2013\u2014]/g, '-') : text;
  const bare = whole.replace(CURRENCY, '');
  // A spreadsheet's accounting format shows zero as a currency sign and a dash.
  if (bare === '-' && whole !== bare) return { sign: '', digits: '0' };
  // In a price, a dash straight after the mark stands for no cents.
  const price = bare.includes('-') ? bare.replace(/(?<=\d)(?:([.,])|:)--?(?!\d)/, (_, mark = '') => mark) : bare;
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(price);
  if (negative === null) return { sign: '', digits: price.replace(/^\+/, '').trim().replace(CURRENCY, '') };
  return { sign: '-', digits: (negative[1] ?? negative[2] ?? negative[3] ?? '').trim().replace(CURRENCY, '') };
}

/** Plain text, or undefined. Separators of thousands must stand where thousands do, so that `1,5` is never 15. */
export function readSpelledNumber(text: string, mark: DecimalMark): string | undefined {
  if (text.length > LONGEST_SPELLING) return undefined;
  if (SIMPLE[mark].test(text)) return text.replace(',', '.');
  const { sign, digits } = signed(text);
  const at = digits.indexOf(mark);
  const whole = at === -1 ? digits : digits.slice(0, at);
  const ungrouped = GROUPED.test(whole) ? whole.replace(/\D/g, '') : whole;
  const fraction = at === -1 ? '' : digits.slice(at + 1);
  const plain = sign + (fraction === '' ? ungrouped : `${ungrouped}.${fraction}`);
  return /^[+-]|[.,]/.test(ungrouped) || !isNumberText(plain) ? undefined : plain;
}

/** Whether this is how a spreadsheet shows a long number, and saves it in CSV: `1.23457E+11`. */
export function isShortened(text: string): boolean {
  if (text.charCodeAt(text.length - 4) !== 69) return false;
  const [, fraction = '', exponent] = /^-?\d(?:[.,](\d+))?E\+(1[1-9]|2\d)$/.exec(text) ?? [];
  return fraction.length < Math.min(Number(exponent), 14);
}
