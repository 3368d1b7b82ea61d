// Calls from outside the application.
import { DataStoreError, invalidArgument } from '@pbds/values';
import { context } from '../base/context';
import { createAsync, destroyAsync } from '../objects/life';
import { methodOf, type ObjectClass, type Script } from '../objects/power-object';
import { type Declared, type Signature, signaturesOf } from '../objects/signatures';
import { arrayOf, elementOf } from '../variables/convert';
import type { Ref } from '../variables/list';
import { ref } from '../variables/refs';
import { isAssignedInPlace, typeNamed } from './declared-types';
import { loadEnumerations, valuesOf } from './enumerations';
import { fromPlain, toPlain } from './plain-values';

export interface GlobalScript {
  readonly signature: Signature;
  readonly script: Script;
}

/** As JSON values. `refs` has each `ref` argument by its name. */
export interface CallResult {
  readonly result: unknown;
  readonly refs: Record<string, unknown>;
}

/** By position, or by name. A `ref` argument may be left out. */
export type CallArguments = readonly unknown[] | Readonly<Record<string, unknown>>;

const notFound = (message: string) => new DataStoreError('SCRIPT_NOT_FOUND', message);

const spelled = ({ name, parameters }: Signature) =>
  `${name}(${parameters.map((each) => `${each.ref ? 'ref ' : ''}${each.type} ${each.name}${each.array ? '[]' : ''}`).join(', ')})`;

function initialOf({ type, array }: Declared): unknown {
  const known = typeNamed(type);
  if (array) return arrayOf(known ?? 'string');
  return known === undefined ? valuesOf(type)[0] : elementOf(known).initial();
}

function inOrder(signature: Signature, args: CallArguments): readonly unknown[] {
  if (Array.isArray(args)) return args;
  const values: unknown[] = [];
  for (const [name, value] of Object.entries(args)) {
    const at = signature.parameters.findIndex((each) => each.name.toLowerCase() === name.toLowerCase());
    if (at === -1) throw invalidArgument(`${spelled(signature)} has no argument ${name}`, { argument: name });
    values[at] = value;
  }
  return values;
}

function argumentsFor(signature: Signature, args: CallArguments): unknown[] {
  const values = inOrder(signature, args);
  if (values.length > signature.parameters.length)
    throw invalidArgument(`Too many arguments for ${spelled(signature)}`);
  return signature.parameters.map((parameter, at) => {
    if (values[at] === undefined && !parameter.ref) {
      throw invalidArgument(`${spelled(signature)} needs the argument ${parameter.name}`, { argument: parameter.name });
    }
    const value = values[at] === undefined ? initialOf(parameter) : fromPlain(values[at], parameter);
    return parameter.ref && !isAssignedInPlace(parameter) ? ref(value) : value;
  });
}

/** Any text is a string, so an overload that takes one comes after those that are more particular. */
function fitting<T extends { signature: Signature }>(overloads: readonly T[], args: CallArguments): [T, unknown[]] {
  const count = Object.keys(args).length;
  const looseness = ({ signature: { parameters } }: T) =>
    Math.abs(parameters.length - count) * 100 +
    parameters.filter(({ type }) => type === 'string' || type === 'any').length;
  const faults: unknown[] = [];
  for (const overload of overloads.toSorted((a, b) => looseness(a) - looseness(b))) {
    try {
      return [overload, argumentsFor(overload.signature, args)];
    } catch (error) {
      faults.push(error);
    }
  }
  throw faults[0];
}

function resultOf(signature: Signature, result: unknown, passed: readonly unknown[]): CallResult {
  const refs = signature.parameters.flatMap((parameter, at) => {
    const value = isAssignedInPlace(parameter) ? passed[at] : (passed[at] as Ref<unknown> | null)?.value;
    return parameter.ref ? [[parameter.name, toPlain(value)]] : [];
  });
  return { result: toPlain(result), refs: Object.fromEntries(refs) };
}

/** Calls a global function, or `object.function` on a new instance. `settle` runs what the function posted. */
export async function callByName(
  functions: readonly GlobalScript[],
  fullName: string,
  args: CallArguments,
  settle: () => Promise<void>,
): Promise<CallResult> {
  await loadEnumerations();
  const [name = '', owner, ...more] = fullName.toLowerCase().split('.').reverse();
  if (owner === undefined) {
    const overloads = functions.filter(({ signature }) => signature.name === name);
    if (overloads.length === 0) throw notFound(`The application has no global function ${fullName}`);
    const [{ signature, script }, passed] = fitting(overloads, args);
    return resultOf(signature, await script(...passed), passed);
  }
  const type = more.length > 0 ? undefined : (context().classNamed(owner) as ObjectClass | undefined);
  if (!type?.className) throw notFound(`The application has no object ${fullName.slice(0, -name.length - 1)}`);
  const overloads = signaturesOf(type).filter((each) => each.isPublic && !each.isEvent && each.name === name);
  if (overloads.length === 0) throw notFound(`${type.className} has no public function ${name}`);
  const [{ signature }, passed] = fitting(
    overloads.map((each) => ({ signature: each })),
    args,
  );
  const object = await createAsync(type);
  const script = methodOf(object, signature.method);
  if (script === undefined) throw notFound(`${type.className} declares ${name}, but has no method ${signature.method}`);
  const answer = resultOf(signature, await script.apply(object, passed), passed);
  await settle();
  await destroyAsync(object);
  return answer;
}
