// Declarations in PowerScript's own notation, which let functions, events and members be found by name.
import { invalidArgument } from '@pbds/values';

/** A parameter or a structure's member: `ref string as_names[]`. */
export interface Declared {
  readonly name: string;
  readonly type: string;
  readonly ref: boolean;
  readonly array: boolean;
  /** The TypeScript name. */
  readonly key: string;
}

/** `protected long of_count(string as_kind) = of_count_2`, or `event ue_done()`. */
export interface Signature {
  /** In lower case. */
  readonly name: string;
  readonly isEvent: boolean;
  readonly isPublic: boolean;
  readonly returns: string | undefined;
  readonly parameters: readonly Declared[];
  readonly method: string;
}

const DECLARED = /^(?:(ref) |readonly )?(\S+) ([^\s[]+)(\[[^\]]*\])?(?: = (\S+))?$/;
const SIGNATURE = /^(?:(public|protected|private) )?(event )?(?:(\S+) )?([^\s(]+) ?\((.*)\)(?: = (\S+))?$/;

export function parseDeclared(text: string): Declared {
  const [, ref, type, name, array, key] = DECLARED.exec(text.trim()) ?? [];
  if (type === undefined || name === undefined) throw invalidArgument(`"${text}" is not a type and a name`);
  return { name, type: type.toLowerCase(), ref: Boolean(ref), array: Boolean(array), key: key ?? name };
}

export function parseSignature(text: string): Signature {
  const [, access = 'public', event, returns, name, list = '', method] = SIGNATURE.exec(text.trim()) ?? [];
  if (name === undefined) throw invalidArgument(`"${text}" is not a signature, such as "long f_total(long al_id)"`);
  return {
    name: name.toLowerCase(),
    isEvent: Boolean(event),
    isPublic: access === 'public',
    returns: returns?.toLowerCase(),
    parameters: list.trim() === '' ? [] : list.split(/,(?![^[]*\])/).map(parseDeclared),
    method: method ?? (event ? `on_${name.toLowerCase()}` : name),
  };
}

const known = new WeakMap<object, readonly Signature[]>();

/** A class's own signatures, then its ancestors'. */
export function signaturesOf(type: object | null): readonly Signature[] {
  if (type === null || !('signatures' in type)) return [];
  let all = known.get(type);
  if (all === undefined) {
    const own = Object.hasOwn(type, 'signatures') ? (type.signatures as readonly string[]) : [];
    all = [...own.map(parseSignature), ...signaturesOf(Object.getPrototypeOf(type))];
    known.set(type, all);
  }
  return all;
}

export function declaredEvent(type: object, name: string): Signature | undefined {
  return signaturesOf(type).find((signature) => signature.isEvent && signature.name === name);
}

/** What may be called from outside: never a system class's methods, nor what a descendant has made private. */
export function publicFunctionsOf(type: object): Signature[] {
  let system = type;
  while (!Object.hasOwn(system, 'systemName')) system = Object.getPrototypeOf(system);
  const all = signaturesOf(type);
  const nearest = new Map<string, Signature>();
  for (const each of all.slice(0, all.length - signaturesOf(system).length)) {
    const key = [each.name, ...each.parameters.map(({ type: name, array }) => name + array)].join();
    if (!each.isEvent && !nearest.has(key)) nearest.set(key, each);
  }
  return [...nearest.values()].filter(({ isPublic }) => isPublic);
}
