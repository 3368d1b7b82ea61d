import { type Properties, type PropertyValue, property, propertyText } from '@pbds/definition';
import { badProperty } from '../errors';

/** One property of a store. Its value is text; empty text is what Describe shows as `?`. */
export interface Property {
  get(): string;
  /** Left out of a read-only property. */
  set?(value: string): void;
  /** Describe gives the value as it is, even if it is empty or holds `!` or `?`. */
  readonly verbatim?: boolean;
  /** The value may be `default<tab>expression`. */
  readonly conditional?: boolean;
}

export const yesNo = (flag: boolean | undefined): string => (flag ? 'yes' : 'no');

export function readFlag(name: string, value: string): boolean {
  if (/^(yes|true|1)$/i.test(value)) return true;
  if (/^(no|false|0)$/i.test(value)) return false;
  throw badProperty(name, `"${value}" is not yes or no`);
}

/** Keeps the form that the property had, so that the syntax which is written stays PowerBuilder's. */
function inFormOf(earlier: PropertyValue | undefined, name: string, value: string): PropertyValue {
  if (typeof earlier === 'boolean') return readFlag(name, value);
  if (typeof earlier === 'number' && String(Number(value)) === value) return Number(value);
  if (typeof earlier === 'object' && 'word' in earlier && /^[a-z_]\w*$/i.test(value)) return { word: value };
  return value;
}

/** The properties that exist although the syntax does not name them. */
export interface KnownProperties {
  readonly defaults: ReadonlyMap<string, PropertyValue>;
  /** The families, such as `font.`, any member of which may be set. */
  readonly families: readonly string[];
}

/** A property that is kept untyped in the definition; undefined if there is no such property. */
export function keptProperty(
  properties: Properties | undefined,
  name: string,
  known: KnownProperties,
  replace: (properties: Properties) => void,
): Property | undefined {
  const value = property(properties, name) ?? known.defaults.get(name);
  const inFamily = /^[a-z0-9_.]+$/.test(name) && known.families.some((family) => name.startsWith(family));
  if (value === undefined && !inFamily) return undefined;
  return {
    conditional: typeof value === 'string',
    get: () => (value === undefined ? '' : (propertyText({ value }, 'value') as string)),
    set: (text) => replace({ ...properties, [name]: inFormOf(value, name, text) }),
  };
}
