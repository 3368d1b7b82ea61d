// The shape of what PowerBuilder declares for every script, and the short notation that the lists are written in.

/** Why something has no implementation. `windows` is the operating system: the registry, DDE, other programs. */
export type Need = 'screen' | 'dll' | 'ole' | 'windows' | 'unsupported';

export interface SystemParameter {
  readonly name: string;
  /**
   * A type's lower-case name. Three more are passed with no conversion: `numeric` is any number type, `array` is any
   * array, and `value` is anything at all.
   */
  readonly type: string;
  readonly ref: boolean;
  readonly array: boolean;
  readonly optional: boolean;
}

/** One overload. Of those that fit equally well, the first wins. */
export interface SystemFunction {
  readonly name: string;
  readonly parameters: readonly SystemParameter[];
  /** The type of any further arguments. */
  readonly rest?: string;
  readonly returns: string | undefined;
  /** The runtime's export or method; undefined when `needs` is set. */
  readonly runtime: string | undefined;
  readonly needs?: Need;
  readonly async: boolean;
  /** `passes`: the result is null only when an argument is. */
  readonly nulls: 'passes' | 'never' | 'maybe';
  /** The events that it may fire. `*` is the one that its argument names. */
  readonly fires?: readonly string[];
  /** The form to await when one of those events, or a global function in an expression, is asynchronous. */
  readonly awaited?: string;
  /** Whether it may run DataWindow expressions, and so global functions. */
  readonly evaluates?: boolean;
}

export interface SystemProperty {
  readonly name: string;
  readonly type: string;
  readonly array: boolean;
  readonly readonly: boolean;
  readonly runtime: string | undefined;
  readonly needs?: Need;
}

export interface SystemEvent {
  readonly name: string;
  readonly parameters: readonly SystemParameter[];
  readonly returns: string | undefined;
}

/** A class with its own members, by lower-case name. Its `needs` is not inherited. */
export interface SystemClass {
  readonly name: string;
  readonly parent: string | undefined;
  readonly runtime: string | undefined;
  readonly needs?: Need;
  readonly properties: ReadonlyMap<string, SystemProperty>;
  readonly functions: ReadonlyMap<string, readonly SystemFunction[]>;
  readonly events: ReadonlyMap<string, SystemEvent>;
}

export type Traits = Partial<Pick<SystemFunction, 'async' | 'nulls' | 'fires' | 'evaluates'>>;

const linesOf = (text: string) =>
  text
    .split(/[\n;]/)
    .map((line) => line.trim())
    .filter((line) => line !== '');

export const words = (text: string): string[] => text.trim().split(/\s+/);

function parametersOf(list: string[]): SystemParameter[][] {
  const [first, ...others] = list;
  if (first === undefined) return [[]];
  const [, ref, types, name, array, optional] = /^(ref )?([\w|]+) (\w+)(\[\])?(\?)?$/.exec(first) ?? [];
  if (types === undefined || name === undefined) throw new Error(`Bad parameter in a declaration: ${first}`);
  const traits = { name, ref: Boolean(ref), array: Boolean(array), optional: Boolean(optional) };
  return types.split('|').flatMap((type) => parametersOf(others).map((rest) => [{ ...traits, type }, ...rest]));
}

/**
 * Reads lines such as `long Pos(string text, string sought, long start?) = pos`. `a|b` gives an overload for each
 * type, and `...type` takes further arguments. With no `= name`, the runtime's name is the declared one.
 */
export function functions(text: string, traits: Traits = {}): SystemFunction[] {
  return linesOf(text).flatMap((line) => {
    const [, returns, name, list = '', runtime = name] = /^(?:(\w+) )?(\w+)\((.*)\)(?: = (\w+))?$/.exec(line) ?? [];
    if (name === undefined) throw new Error(`Bad declaration: ${line}`);
    const parts = list === '' ? [] : list.split(', ');
    const rest = parts.at(-1)?.startsWith('...') ? parts.pop()?.slice(3) : undefined;
    const awaited = (traits.fires || traits.evaluates) && !traits.async ? `${runtime}Async` : undefined;
    const shared = { name, returns, runtime, rest, awaited, async: false, nulls: 'maybe', ...traits } as const;
    return parametersOf(parts).map((parameters) => ({ ...shared, parameters }));
  });
}

/** Functions that have no implementation, as `returns Name Name …` on each line. They take any arguments. */
export function missing(needs: Need, text: string): SystemFunction[] {
  return linesOf(text).flatMap((line) => {
    const [returns, ...names] = words(line);
    const shared = { parameters: [], rest: 'value', returns, runtime: undefined, needs, async: false };
    return names.map((name) => ({ ...shared, name, nulls: 'maybe' as const }));
  });
}

/** Reads `[readonly] type Name Name[] …` on each line. */
export function properties(text: string, needs?: Need): SystemProperty[] {
  return linesOf(text).flatMap((line) => {
    const [type = '', ...names] = words(line.replace(/^readonly /, ''));
    return names.map((written) => {
      const name = written.replace('[]', '');
      const runtime = needs ? undefined : name;
      return { name, type, array: name !== written, readonly: line.startsWith('readonly '), runtime, needs };
    });
  });
}

export function byName(overloads: readonly SystemFunction[]): Map<string, SystemFunction[]> {
  const all = new Map<string, SystemFunction[]>();
  for (const overload of overloads) {
    const key = overload.name.toLowerCase();
    all.set(key, [...(all.get(key) ?? []), overload]);
  }
  return all;
}

export interface Members {
  readonly properties?: readonly SystemProperty[];
  readonly functions?: readonly SystemFunction[];
  readonly events?: string;
}

function withMembers(members: Members) {
  const events = functions(members.events ?? '').map(({ name, parameters, returns }) => ({
    name,
    parameters,
    returns,
  }));
  return {
    properties: new Map(members.properties?.map((property) => [property.name.toLowerCase(), property])),
    functions: byName(members.functions ?? []),
    events: new Map(events.map((event) => [event.name.toLowerCase(), event])),
  };
}

/** A class that the runtime exports under `runtime`. */
export function systemClass(runtime: string, parent: string | undefined, members: Members = {}): SystemClass {
  return { name: runtime.toLowerCase(), parent, runtime, ...withMembers(members) };
}

/** Classes that have no implementation. */
export function missingClasses(needs: Need, parent: string, names: string, members: Members = {}): SystemClass[] {
  return words(names).map((name) => ({ name, parent, runtime: undefined, needs, ...withMembers(members) }));
}
