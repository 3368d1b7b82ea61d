// An object's public functions, as a server describes them.
import { invalidArgument } from '@pbds/values';
import { type ObjectClass, Structure } from '../objects/power-object';
import { type Declared, parseDeclared, publicFunctionsOf, type Signature } from '../objects/signatures';
import { Transaction } from '../sql/transaction';
import { isStoreClass } from './packages';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** One function with all its overloads. */
export interface ExposedFunction {
  readonly object: string;
  readonly name: string;
  /** As PowerScript declares each overload. */
  readonly signatures: readonly string[];
  readonly request: JsonSchema;
  readonly answer: JsonSchema;
  /** A body to start from. */
  readonly example: Readonly<Record<string, unknown>>;
}

type Classes = ReadonlyMap<string, ObjectClass>;
type Shape = readonly [schema: JsonSchema, example: unknown];

const scalar = (type: string, example: unknown, more = {}): Shape => [{ type: [type, 'null'], ...more }, example];
const whole = (minimum: number, maximum: number) => scalar('integer', 0, { minimum, maximum });

const SCALARS: Partial<Record<string, Shape>> = {
  string: scalar('string', ''),
  char: scalar('string', '', { maxLength: 1 }),
  boolean: scalar('boolean', false),
  byte: whole(0, 255),
  integer: whole(-32_768, 32_767),
  uint: whole(0, 65_535),
  long: whole(-(2 ** 31), 2 ** 31 - 1),
  ulong: whole(0, 2 ** 32 - 1),
  longlong: scalar('integer', 0, { format: 'int64' }),
  real: scalar('number', 0),
  double: scalar('number', 0),
  decimal: scalar('number', 0, { format: 'decimal' }),
  date: scalar('string', '2024-03-01', { format: 'date' }),
  time: scalar('string', '13:05:00', { examples: ['13:05:00'] }),
  datetime: scalar('string', '2024-03-01 13:05:00', { examples: ['2024-03-01 13:05:00'] }),
  blob: scalar('string', '', { contentEncoding: 'base64' }),
};

const STORE: Shape = [
  { type: ['object', 'null'], description: 'DataWindow JSON, whose dataobject.name is a DataWindow of the library' },
  { dataobject: { name: '', 'primary-rows': [] } },
];

function objectShape(members: readonly Declared[], classes: Classes): Shape {
  const shapes = members.map((member) => [member.name, shapeOf(member, classes)] as const);
  const properties = Object.fromEntries(shapes.map(([name, [schema]]) => [name, schema]));
  return [{ type: 'object', properties }, Object.fromEntries(shapes.map(([name, [, example]]) => [name, example]))];
}

function shapeOf(declared: Declared, classes: Classes): Shape {
  if (declared.array) return [{ type: 'array', items: shapeOf({ ...declared, array: false }, classes)[0] }, []];
  const type = classes.get(declared.type);
  if (type?.prototype instanceof Structure)
    return objectShape((type as typeof Structure).members.map(parseDeclared), classes);
  return isStoreClass(type)
    ? STORE
    : (SCALARS[declared.type.replace(/\{.*/, '')] ?? [{ description: declared.type }, null]);
}

/** A caller may leave out a `ref` argument, and a Transaction, which is then sqlca. */
export const isOptional = ({ ref }: Declared, type: unknown): boolean =>
  ref || type === Transaction || (typeof type === 'function' && type.prototype instanceof Transaction);

export const spelled = ({ name, parameters, returns }: Signature): string =>
  `${returns ? `${returns} ` : ''}${name}(${parameters.map((each) => `${each.ref ? 'ref ' : ''}${each.type} ${each.name}${each.array ? '[]' : ''}`).join(', ')})`;

const either = (schemas: readonly JsonSchema[]): JsonSchema =>
  schemas.length === 1 ? (schemas[0] as JsonSchema) : { anyOf: schemas };

/** The public functions that an object of the application, or its migrated ancestors, declare. */
export function exposedFunctions({ classes }: { readonly classes: Classes }, object: string): ExposedFunction[] {
  const type = classes.get(object.toLowerCase());
  const all = type ? publicFunctionsOf(type) : [];
  if (type === undefined || all.length === 0)
    throw invalidArgument(`The application has no object ${object} with a public function`);
  const needed = ({ parameters }: Signature) => parameters.filter((each) => !isOptional(each, classes.get(each.type)));
  return [...new Set(all.map(({ name }) => name))].map((name) => {
    const overloads = all.filter((each) => each.name === name);
    const request = overloads.map((each) => ({
      ...objectShape(each.parameters, classes)[0],
      required: needed(each).map((parameter) => parameter.name),
      additionalProperties: false,
    }));
    const answer = overloads.map(({ returns, parameters }) => {
      const result = returns === undefined ? [] : [parseDeclared(`${returns} Result`)];
      return objectShape([...result, ...parameters.filter(({ ref }) => ref)], classes)[0];
    });
    const example = objectShape(needed(overloads[0] as Signature), classes)[1] as Record<string, unknown>;
    return {
      object: type.className,
      name,
      signatures: overloads.map(spelled),
      request: either(request),
      answer: either(answer),
      example,
    };
  });
}
