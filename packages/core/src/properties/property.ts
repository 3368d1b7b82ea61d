import { isWord, type Properties, type PropertyValue, property, splitConditional, valueText } from '@pbds/definition';
import type { Design } from '../design/design';
import type { PropertySpec } from '../design/property-table/spec';
import { badProperty } from '../errors';

/** Where a property's value is. Values are text, which has been checked against the property's type. */
export interface Place {
  /** Undefined if the syntax leaves it out. */
  read(): string | undefined;
  write?(value: string): void;
  /** Describe gives the value as it is, even if it is empty or holds `!` or `?`. */
  readonly isVerbatim?: boolean;
}

/** A property of a store: its entry in the table, and the place of its value. */
export interface Property {
  readonly spec: PropertySpec;
  readonly place: Place;
}

const [YES, NO] = [/^(yes|true|y|1)$/i, /^(no|false|n|0)$/i];

export const yesNo = (flag: boolean | undefined): string => (flag ? 'yes' : 'no');

/** A constant in its type's own spelling; undefined if it is not of that type. */
function spelled({ type, words, varies }: PropertySpec, given: string): string | undefined {
  const text = given.trim();
  const place = words?.findIndex((word) => word.toLowerCase() === text.toLowerCase()) ?? -1;
  switch (type) {
    case 'flag':
      return YES.test(text) ? 'yes' : NO.test(text) ? 'no' : undefined;
    case 'bit':
      return YES.test(text) ? '1' : NO.test(text) ? '0' : undefined;
    case 'word':
      return words?.[place];
    case 'number':
      if (place !== -1) return String(place);
      return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) || (varies && /^rgb\s*\([\d\s,]+\)$/i.test(text)) ? text : undefined;
    default:
      return given;
  }
}

const EXPECTED = { flag: 'yes or no', bit: '0 or 1', number: 'a number' };

/** A value as it is to be kept. Throws if it is not of the property's type, or its expression does not compile. */
export function checkedValue(design: Design, path: string, spec: PropertySpec, given: string): string {
  const { constant, expression } = spec.varies ? splitConditional(given) : { constant: given, expression: undefined };
  const value = expression !== undefined && constant.trim() === '' ? constant : spelled(spec, constant);
  if (value === undefined) {
    const expected = spec.type === 'word' ? spec.words?.join(' or ') : EXPECTED[spec.type as keyof typeof EXPECTED];
    throw badProperty(path, `"${constant}" is not ${expected}`);
  }
  if (expression === undefined) return value;
  // Scripts keep lists with tabs in a tag or a text, and such a value shows its first item.
  if (expression.trim() !== '' && (spec.type !== 'text' || path.toLowerCase().endsWith('.format')))
    design.expression(expression);
  return `${value}\t${expression}`;
}

/** The value of a property. Empty text is what Describe shows as `?`. */
export function currentValue({ spec, place }: Property): string {
  const value = place.read() ?? spec.default;
  return spec.type === 'bit' ? (spelled(spec, value) ?? value) : value;
}

/** The form that the syntax gives a value: the one that it had, or else that of its type. */
function inSyntaxForm(
  value: string,
  { type, varies }: PropertySpec,
  earlier: PropertyValue | undefined,
): PropertyValue {
  if (typeof earlier === 'string' || value.includes('\t')) return value;
  if (type === 'flag') return value === 'yes';
  const isBare = earlier !== undefined || (type !== 'text' && (type === 'word' || !varies));
  if (isBare && String(Number(value)) === value && Number.isFinite(Number(value))) return Number(value);
  if (isBare && /^(yes|no)$/.test(value)) return value === 'yes';
  return isBare && isWord(value) ? { word: value } : value;
}

/** What is known of a property that the table lacks and the syntax has. */
export function specOfValue(value: PropertyValue | undefined): PropertySpec | undefined {
  if (value === undefined) return undefined;
  return { type: typeof value === 'boolean' ? 'flag' : 'text', default: '', varies: typeof value === 'string' };
}

/** A property that the definition keeps by its name; undefined if neither the table nor the syntax has it. */
export function keptProperty(
  properties: Properties | undefined,
  name: string,
  known: PropertySpec | undefined,
  replace: (properties: Properties) => void,
): Property | undefined {
  const value = property(properties, name);
  const spec = known ?? specOfValue(value);
  const read = () => (value === undefined ? undefined : valueText(value));
  return (
    spec && {
      spec,
      place: { read, write: (text) => replace({ ...properties, [name]: inSyntaxForm(text, spec, value) }) },
    }
  );
}

/** A property whose value has a field of its own, or is worked out. */
export function placed(spec: PropertySpec | undefined, place: Place | undefined): Property | undefined {
  return spec && place && { spec, place };
}
