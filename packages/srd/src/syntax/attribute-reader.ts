import { type Properties, type PropertyValue, propertyFlag, valueText } from '@pbds/definition';
import { type Attribute, propertiesOf } from './statements';

/** Takes attributes out one by one for the typed fields of a definition; what is left becomes its properties. */
export class AttributeReader {
  private readonly taken: string[] = [];

  constructor(private readonly attributes: readonly Attribute[]) {}

  peek(name: string): Attribute | undefined {
    return this.attributes.findLast((attribute) => attribute.name === name);
  }

  take(name: string): PropertyValue | undefined {
    const found = this.peek(name);
    if (found !== undefined) this.taken.push(name);
    return found?.value;
  }

  takeAll(name: string): Attribute[] {
    this.taken.push(name);
    return this.attributes.filter((attribute) => attribute.name === name);
  }

  text(name: string): string | undefined {
    const value = this.take(name);
    return value === undefined ? undefined : valueText(value);
  }

  /** True or left out, as the definition keeps its flags. */
  flag(name: string): true | undefined {
    return propertyFlag({ flag: this.take(name) ?? false }, 'flag') || undefined;
  }

  rest(): Properties {
    return propertiesOf(this.attributes.filter(({ name }) => !this.taken.includes(name)));
  }

  restIfAny(): Properties | undefined {
    const rest = this.rest();
    return Object.keys(rest).length > 0 ? rest : undefined;
  }
}

/** The items of a list; any other value is a list of one. */
export function itemsOf(value: PropertyValue | undefined): readonly PropertyValue[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** Leaves out the fields that are undefined, so that an object equals its own JSON. */
export function compact<Shape extends object>(object: Shape): Shape {
  const kept: Partial<Shape> = {};
  for (const key in object) if (object[key] !== undefined) kept[key] = object[key];
  return kept as Shape;
}
