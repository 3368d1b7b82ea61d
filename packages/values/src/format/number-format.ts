import { Decimal } from '../datatype';
import type { Locale } from '../locale';
import { GENERAL, type MaskPiece, splitMask } from './mask';

type Numeric = number | Decimal;
type NumberFormat = (value: Numeric, scale: number | undefined) => string;

/** A number as [General] shows it: a double to 16 digits, a decimal at its scale if it has one. */
export function generalNumber(value: Numeric, scale?: number): string {
  if (scale !== undefined) return new Decimal(value).toFixed(scale);
  if (typeof value !== 'number') return value.toFixed();
  const text = String(value);
  return text.length <= 16 && !text.includes('e') ? text : toDecimal(value).toString();
}

function toDecimal(value: Numeric): Decimal {
  return typeof value === 'number' ? new Decimal(value).toSignificantDigits(16) : value;
}

/** `0` and `#` stand for digits; any other cell is text. */
type Cell = '0' | '#' | { readonly text: string };

interface Layout {
  whole: Cell[];
  /** Undefined when the mask has no point. */
  fraction: Cell[] | undefined;
  exponent: { letter: string; plus: boolean; digits: number; after: string } | undefined;
  grouped: boolean;
  percent: boolean;
  /** Where in `whole` the number goes when the section says [General]. */
  generalAt: number | undefined;
}

const isDigit = (cell: Cell) => typeof cell === 'string';
const textOf = (cells: Cell[]) => cells.map((cell) => (typeof cell === 'string' ? '' : cell.text)).join('');

function readLayout(section: readonly MaskPiece[], locale: Locale): Layout | undefined {
  const layout: Layout = {
    whole: [],
    fraction: undefined,
    exponent: undefined,
    grouped: false,
    percent: false,
    generalAt: undefined,
  };
  const hasDigits = section.some(({ kind, text }) => kind === 'code' && /[0#]/.test(text));
  const addText = (text: string) => {
    if (layout.exponent) layout.exponent.after += text;
    else (layout.fraction ?? layout.whole).push({ text });
  };
  const addCode = (code: string) => {
    layout.percent ||= code === '%';
    if (code === '$') addText(locale.currencySymbol);
    else if (!hasDigits || layout.exponent) addText(code);
    else if (code === '0' || code === '#') (layout.fraction ?? layout.whole).push(code);
    else if (code === '.' && !layout.fraction) layout.fraction = [];
    else if (code === ',') layout.grouped ||= !layout.fraction;
    else if (code.length < 3) addText(code);
    else layout.exponent = { letter: code.charAt(0), plus: code[1] === '+', digits: code.length - 2, after: '' };
  };
  for (const { kind, text } of section) {
    if (kind === 'literal') addText(text);
    else if (kind === 'code') for (const [code] of text.matchAll(/e[+-][0#]+|./gisu)) addCode(code);
    else if (text === 'general') layout.generalAt = layout.whole.length;
    else return undefined;
  }
  return layout;
}

/** Digits fill from the right; the leftmost place takes all that are left. */
function fillWhole(cells: Cell[], digits: string, separator: string): string {
  const first = cells.findIndex(isDigit);
  if (first < 0) return textOf(cells) + digits;
  const firstRequired = cells.indexOf('0');
  let text = '';
  let placed = 0;
  const place = () => {
    text = (digits[digits.length - 1 - placed] ?? '0') + (placed > 0 && placed % 3 === 0 ? separator : '') + text;
    placed++;
  };
  for (let at = cells.length - 1; at >= 0; at--) {
    const cell = cells[at] as Cell;
    if (typeof cell !== 'string') text = cell.text + text;
    else if (placed < digits.length || (firstRequired >= 0 && at >= firstRequired)) place();
    while (at === first && placed < digits.length) place();
  }
  return text;
}

function fillFraction(cells: Cell[], digits: string): string {
  const lastRequired = cells.lastIndexOf('0');
  let significant = digits.length;
  while (digits[significant - 1] === '0') significant--;
  let text = '';
  let placed = 0;
  cells.forEach((cell, at) => {
    if (typeof cell !== 'string') text += cell.text;
    else if (placed < significant || at <= lastRequired) text += digits[placed++];
  });
  return text;
}

function sectionFormat(section: readonly MaskPiece[], locale: Locale, signed: boolean): NumberFormat {
  const layout = readLayout(section, locale);
  if (layout === undefined) return () => '';
  const { whole, fraction, exponent, generalAt } = layout;
  if (generalAt !== undefined) {
    const [before, after] = [textOf(whole.slice(0, generalAt)), textOf(whole.slice(generalAt))];
    return (value, scale) => {
      const text = generalNumber(value, scale).replace('.', locale.decimalMark);
      return text[0] === '-' ? `${signed ? '-' : ''}${before}${text.slice(1)}${after}` : before + text + after;
    };
  }
  const places = fraction?.filter(isDigit).length ?? 0;
  const wholePlaces = whole.filter(isDigit).length;
  if (places + wholePlaces === 0) return () => textOf(whole);
  const separator = layout.grouped ? locale.thousandsSeparator : '';
  return (value) => {
    const exact = toDecimal(value);
    let size = layout.percent ? exact.abs().times(100) : exact.abs();
    let tail = '';
    if (exponent) {
      size = size.toSignificantDigits(places + wholePlaces);
      const power = size.isZero() ? 0 : size.e + 1 - wholePlaces;
      size = size.times(`1e${-power}`);
      const sign = power < 0 ? '-' : exponent.plus ? '+' : '';
      tail = exponent.letter + sign + String(Math.abs(power)).padStart(exponent.digits, '0') + exponent.after;
    }
    const fixed = size.toFixed(places);
    const [wholeDigits = '', fractionDigits = ''] = fixed.split('.');
    const minus = signed && exact.isNegative() && /[1-9]/.test(fixed) ? '-' : '';
    const afterPoint = fraction ? locale.decimalMark + fillFraction(fraction, fractionDigits) : '';
    return minus + fillWhole(whole, wholeDigits === '0' ? '' : wholeDigits, separator) + afterPoint + tail;
  };
}

const isCurrency = ({ kind, text }: MaskPiece) => kind === 'keyword' && /^currency(\(\d+\))?$/.test(text);

/** The sections are positive, negative and zero. */
export function numberFormat(sections: readonly (readonly MaskPiece[])[], locale: Locale): NumberFormat {
  const [currency = [], negativeCurrency] = splitMask(locale.currencyFormat);
  const expand = (section: readonly MaskPiece[], pieces: MaskPiece[]) =>
    section.flatMap((piece) => (isCurrency(piece) ? pieces : [piece]));
  const [first = GENERAL, second, third] = sections.map((section) => (section.length > 0 ? section : undefined));
  const positive = sectionFormat(expand(first, currency), locale, true);
  const ownNegative = second ?? (negativeCurrency && first.some(isCurrency) ? first : undefined);
  const negative = ownNegative
    ? sectionFormat(expand(ownNegative, negativeCurrency ?? currency), locale, false)
    : positive;
  const zero = third ? sectionFormat(expand(third, currency), locale, true) : positive;
  return (value, scale) => {
    const sign = typeof value === 'number' ? value : value.comparedTo(0);
    return (sign > 0 ? positive : sign < 0 ? negative : zero)(value, scale);
  };
}
