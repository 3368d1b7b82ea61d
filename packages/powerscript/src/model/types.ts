import type { ClassSymbol, NumberKind, Routine, StandardKind, Type, Variable } from './symbols';

/** From the lowest rank to the highest. */
const NUMBER_KINDS = ['byte', 'integer', 'uint', 'long', 'ulong', 'longlong', 'decimal', 'real', 'double'] as const;
const OTHER_KINDS = ['string', 'char', 'boolean', 'date', 'time', 'datetime', 'blob', 'any'] as const;
const RANKS = new Map<string, number>(NUMBER_KINDS.map((kind, rank) => [kind, rank]));

export const TYPES = Object.fromEntries(
  [...NUMBER_KINDS, ...OTHER_KINDS, 'cursor', 'void'].map((kind) => [kind, { kind }]),
) as Readonly<Record<StandardKind | 'cursor' | 'void', Type>>;

export const STANDARD_TYPES: ReadonlyMap<string, Type> = new Map([
  ...[...NUMBER_KINDS, ...OTHER_KINDS].map((kind) => [kind, TYPES[kind]] as const),
  ['int', TYPES.integer],
  ['unsignedint', TYPES.uint],
  ['unsignedinteger', TYPES.uint],
  ['unsignedlong', TYPES.ulong],
  ['longptr', TYPES.long],
  ['dec', TYPES.decimal],
  ['character', TYPES.char],
]);

/** The whole numbers that JavaScript's own hold, with their lowest and highest values. */
export const INTEGER_RANGES: Readonly<Partial<Record<Type['kind'], readonly [number, number]>>> = {
  byte: [0, 255],
  integer: [-32768, 32767],
  uint: [0, 65535],
  long: [-(2 ** 31), 2 ** 31 - 1],
  ulong: [0, 2 ** 32 - 1],
};

export const rankOf = (type: Type): number => RANKS.get(type.kind) ?? -1;
export const isNumber = (type: Type): type is Type & { kind: NumberKind } => RANKS.has(type.kind);
export const isText = ({ kind }: Type): boolean => kind === 'string' || kind === 'char';
export const isFloat = ({ kind }: Type): boolean => kind === 'real' || kind === 'double';
export const objectType = (symbol: ClassSymbol): Type => ({ kind: 'object', class: symbol });
export const classOf = (type: Type): ClassSymbol | undefined => (type.kind === 'object' ? type.class : undefined);
export const elementOf = (type: Type): Type => (type.kind === 'array' ? type.element : type);

/** The class and its ancestors, nearest first. */
export function lineOf(symbol: ClassSymbol | undefined): ClassSymbol[] {
  const line: ClassSymbol[] = [];
  for (let each = symbol; each !== undefined; each = each.parent) line.push(each);
  return line;
}

export function findInLine<Found>(
  symbol: ClassSymbol | undefined,
  find: (each: ClassSymbol) => Found | undefined,
): Found | undefined {
  for (let each = symbol; each !== undefined; each = each.parent) {
    const found = find(each);
    if (found !== undefined) return found;
  }
  return undefined;
}

export const descendsFrom = (symbol: ClassSymbol | undefined, ancestor: ClassSymbol): boolean =>
  findInLine(symbol, (each) => each === ancestor || undefined) ?? false;

export const isSystemKind = (symbol: ClassSymbol | undefined, name: string): boolean =>
  findInLine(symbol, (each) => each.system?.name === name || undefined) ?? false;

export const isAutoInstantiated = (symbol: ClassSymbol | undefined): boolean =>
  symbol?.unit !== undefined && (findInLine(symbol, (each) => each.syntax?.isAutoInstantiated || undefined) ?? false);

export const isStructure = (symbol: ClassSymbol | undefined): boolean =>
  !symbol?.cause && symbol?.parent?.system?.name === 'structure';

/** Arrays, structures and autoinstantiated objects are copied where other objects are shared. */
export const isCopied = (type: Type): boolean =>
  type.kind === 'array' || (type.kind === 'object' && (isStructure(type.class) || isAutoInstantiated(type.class)));

export const findVariable = (symbol: ClassSymbol | undefined, key: string): Variable | undefined =>
  findInLine(symbol, (each) => each.variables.get(key));

export const findEvent = (symbol: ClassSymbol | undefined, key: string): Routine | undefined =>
  findInLine(symbol, (each) => each.events.get(key));

/** The routine and those that it overrides, nearest first. */
export const versionsOf = (routine: Routine): Routine[] => [
  routine,
  ...(routine.overrides ? versionsOf(routine.overrides) : []),
];

/** The scale of a decimal and the bounds of an array do not count. */
export function isSameType(a: Type, b: Type): boolean {
  if (a.kind === 'array' && b.kind === 'array') return isSameType(a.element, b.element);
  if (a.kind === 'object' && b.kind === 'object') return a.class === b.class;
  if (a.kind === 'enumerated' && b.kind === 'enumerated') return a.name === b.name;
  return a.kind === b.kind;
}

/** As PowerScript spells it. */
export function typeName(type: Type): string {
  if (type.kind === 'array') return `${typeName(type.element)}[]`;
  if (type.kind === 'object') return type.class.name;
  if (type.kind === 'enumerated') return type.name;
  return type.kind === 'decimal' && type.scale !== undefined ? `decimal{${type.scale}}` : type.kind;
}
