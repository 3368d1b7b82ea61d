import { type DataType, isDecimal, type Value, type ValueKind } from '../datatype';
import { checkLimit } from '../limits';
import { type Locale, US_ENGLISH } from '../locale';
import { GENERAL, literalText, maskColours, splitMask } from './mask';
import { numberFormat } from './number-format';
import { stringFormat } from './string-format';
import { temporalFormat } from './temporal-format';

export { generalNumber } from './number-format';
export { weekday } from './temporal-format';

type Format = (value: Value, scale: number | undefined) => string | null;

function compileMask(mask: string, kind: ValueKind, locale: Locale, isEditMask: boolean): Format {
  checkLimit('patternLength', mask.length, 'The length of the format');
  const sections = splitMask(mask);
  const isNumber = kind === 'integer' || kind === 'double' || kind === 'decimal';
  const nullSection = sections[isNumber ? 3 : 1];
  const forNull = nullSection ? literalText(nullSection) : null;
  if (isNumber) {
    const format = numberFormat(sections, locale);
    return (value, scale) => {
      if (value === null) return forNull;
      return (typeof value === 'number' && Number.isFinite(value)) || isDecimal(value) ? format(value, scale) : '';
    };
  }
  const section = sections[0]?.length ? sections[0] : GENERAL;
  const format =
    kind === 'string' || kind === 'blob' ? stringFormat(section, isEditMask) : temporalFormat(section, kind, locale);
  return (value) => (value === null ? forNull : typeof value === 'string' ? format(value) : '');
}

const MOST_CACHED = 512;
const caches = new WeakMap<Locale, Map<string, Format>>();

/** A column's values come one after another, and looking their mask up costs as much as using it. */
let last: { mask: string; kind: ValueKind; locale: Locale; isEditMask: boolean; format: Format } | undefined;

function cachedMask(mask: string, kind: ValueKind, locale: Locale, isEditMask: boolean): Format {
  if (last?.mask === mask && last.kind === kind && last.locale === locale && last.isEditMask === isEditMask)
    return last.format;
  const cache = caches.get(locale) ?? new Map<string, Format>();
  const key = `${isEditMask ? 'edit ' : ''}${kind} ${mask}`;
  let format = cache.get(key);
  if (format === undefined) {
    format = compileMask(mask, kind, locale, isEditMask);
    if (cache.size >= MOST_CACHED) cache.clear();
    caches.set(locale, cache.set(key, format));
  }
  last = { mask, kind, locale, isEditMask, format };
  return format;
}

type Shape = Pick<DataType, 'kind' | 'scale'>;

/** As `formatValue`, but null stays null unless the mask has a section for it. */
export function formatOrNull(value: Value, type: Shape, mask: string, locale: Locale = US_ENGLISH): string | null {
  return cachedMask(mask, type.kind, locale, false)(value, type.scale);
}

/** A value under a display format. An empty mask is [General]; a mask with an unknown keyword gives empty text. */
export function formatValue(value: Value, type: Shape, mask: string, locale: Locale = US_ENGLISH): string {
  return formatOrNull(value, type, mask, locale) ?? '';
}

/** A value as its edit mask shows it. */
export function formatEditMask(value: Value, type: Shape, mask: string, locale: Locale = US_ENGLISH): string {
  return value === null ? '' : (cachedMask(mask, type.kind, locale, true)(value, type.scale) ?? '');
}

/** The colour that a display format gives a value, as with `0;[red]-0`. */
export function formatColor(value: Value | boolean, mask: string): number | undefined {
  if (/^\[[a-z]+\]$/i.test(mask)) return undefined;
  const colours = maskColours(mask);
  const number = typeof value === 'number' || isDecimal(value) ? Number(value) : 1;
  const own = colours[value === null ? colours.length - 1 : number < 0 ? 1 : number === 0 ? 2 : 0];
  const hasOwn = own !== null && (number >= 0 ? number > 0 || colours.length > 2 : colours.length > 1);
  return (hasOwn ? own : colours[0]) ?? undefined;
}
