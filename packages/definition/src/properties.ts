import type { Definition, Properties, PropertyValue } from './types';

/** A property by its lower-case name. Names that every object inherits, such as `constructor`, are not found. */
export function property(properties: Properties | undefined, name: string): PropertyValue | undefined {
  return properties !== undefined && Object.hasOwn(properties, name) ? properties[name] : undefined;
}

/** A value as Describe shows it. The items of a list are separated by tabs. */
export function valueText(value: PropertyValue): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'object') return String(value);
  if ('word' in value) return value.word;
  if ('block' in value) return '';
  return ('repeated' in value ? value.repeated : value).map(valueText).join('\t');
}

export function propertyText(properties: Properties | undefined, name: string): string | undefined {
  const value = property(properties, name);
  return value === undefined ? undefined : valueText(value);
}

/** A yes-or-no property, which the syntax also spells `1`, `"1"` and `true`. */
export function propertyFlag(properties: Properties | undefined, name: string, absent = false): boolean {
  const text = propertyText(properties, name);
  return text === undefined ? absent : /^(yes|true|1)(\t|$)/i.test(text);
}

/** Splits `default<tab>expression`. A constant has no expression. */
export function splitConditional(text: string): { constant: string; expression?: string } {
  const tab = text.indexOf('\t');
  return tab === -1 ? { constant: text } : { constant: text.slice(0, tab), expression: text.slice(tab + 1) };
}

/** A property without its expression, if it has one. */
export function constantOf(properties: Properties | undefined, name: string): string | undefined {
  const text = propertyText(properties, name);
  return text === undefined ? undefined : splitConditional(text).constant;
}

/** The properties of a statement such as `export.xml` or `detail`. */
export function sectionProperties(definition: Definition, name: string): Properties | undefined {
  return definition.sections.find((section) => section.name === name)?.properties;
}
