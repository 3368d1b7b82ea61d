// Calls from outside the application.
import { DataStoreError, invalidArgument } from '@pbds/values';
import { context } from '../base/context';
import { isAssignedInPlace, typeNamed } from '../calls/declared-types';
import { createAsync, destroyAsync } from '../objects/life';
import { methodOf, NonVisualObject, type ObjectClass, PowerObject, type Script } from '../objects/power-object';
import { type Declared, publicFunctionsOf, type Signature } from '../objects/signatures';
import { arrayOf, elementOf } from '../variables/convert';
import type { Ref } from '../variables/list';
import { ref } from '../variables/refs';
import { loadEnumerations, valuesOf } from './enumerations';
import { isOptional, spelled } from './exposure';
import { isStoreClass, PostedStore } from './packages';
import { fromPlain, packedObject, toPlain } from './plain-values';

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

function initialOf({ type, array }: Declared): unknown {
  const known = typeNamed(type);
  if (array) return arrayOf(known ?? 'string');
  const sqlca = context().global('sqlca');
  if (typeof known === 'function' && known !== PowerObject && known !== NonVisualObject && sqlca instanceof known)
    return sqlca;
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
    if (values[at] === undefined && !isOptional(parameter, typeNamed(parameter.type))) {
      throw invalidArgument(`${spelled(signature)} needs the argument ${parameter.name}`, { argument: parameter.name });
    }
    const [value, type] = [values[at], typeNamed(parameter.type)];
    if (value === undefined) return initialOf(parameter);
    const isPosted = isStoreClass(type) && !parameter.array && value !== null && !(value instanceof type);
    return isPosted ? new PostedStore(type, value, parameter.name) : fromPlain(value, parameter);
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
  throw badArgument(faults[0]);
}

/** A call whose arguments have been checked. No script has run yet. */
export interface FittedCall {
  /** The names of the DataWindows that came as arguments. */
  readonly dataWindows: readonly string[];
  /** Gives what `write` makes of the result and the `ref` arguments. `settle` runs what the function posted. */
  run<Answer>(
    write: (result: [unknown] | [], refs: [string, unknown][]) => Answer,
    settle: () => Promise<void>,
  ): Promise<Answer>;
}

/** An argument that its parameter cannot take. It is told apart from an invalid argument inside a script. */
function badArgument(error: unknown): unknown {
  if (!(error instanceof DataStoreError) || !/^(INVALID_ARGUMENT|BAD_JSON)$/.test(error.code)) return error;
  return new DataStoreError(error.code, error.message, { ...error.details, isOfCall: true });
}

function fittedCall(
  signature: Signature,
  values: readonly unknown[],
  target: () => Promise<[Script, PowerObject?]>,
): FittedCall {
  const { parameters, returns } = signature;
  const isBoxed = parameters.map((parameter) => parameter.ref && !isAssignedInPlace(parameter));
  return {
    dataWindows: values.flatMap((value) => (value instanceof PostedStore ? value.dataWindow : [])),
    async run(write, settle) {
      const passed: unknown[] = [];
      for (const [at, value] of values.entries()) {
        const store = value instanceof PostedStore ? await value.create() : undefined;
        if (store) await (value as PostedStore).fill(store).catch((error) => Promise.reject(badArgument(error)));
        passed.push(isBoxed[at] ? ref(store ?? value) : (store ?? value));
      }
      const [script, object] = await target();
      const result = await script.apply(object, passed);
      const refs = parameters.flatMap(({ name, ref: isRef }, at): [string, unknown][] =>
        isRef ? [[name, isBoxed[at] ? (passed[at] as Ref<unknown>).value : passed[at]]] : [],
      );
      // The Destructor may destroy what the function gave.
      const answer = write(returns === undefined ? [] : [result], refs);
      await settle();
      await destroyAsync(object);
      return answer;
    },
  };
}

/** A call of a global function, or of `object.function` on a new instance. */
export async function fitCall(
  functions: readonly GlobalScript[],
  fullName: string,
  args: CallArguments,
): Promise<FittedCall> {
  await loadEnumerations();
  const [name = '', owner, ...more] = fullName.toLowerCase().split('.').reverse();
  if (owner === undefined) {
    const overloads = functions.filter(({ signature }) => signature.name === name);
    if (overloads.length === 0) throw notFound(`The application has no global function ${fullName}`);
    const [{ signature, script }, values] = fitting(overloads, args);
    return fittedCall(signature, values, async () => [script]);
  }
  const type = more.length > 0 ? undefined : (context().classNamed(owner) as ObjectClass | undefined);
  if (!type?.className) throw notFound(`The application has no object ${fullName.slice(0, -name.length - 1)}`);
  const overloads = publicFunctionsOf(type).flatMap((signature) => (signature.name === name ? { signature } : []));
  if (overloads.length === 0) throw notFound(`${type.className} has no public function ${name}`);
  const [{ signature }, values] = fitting(overloads, args);
  return fittedCall(signature, values, async () => {
    const object = await createAsync(type);
    const script = methodOf(object, signature.method);
    if (script === undefined)
      throw notFound(`${type.className} declares ${name}, but has no method ${signature.method}`);
    return [script, object];
  });
}

export function plainAnswer([result]: [unknown] | [], refs: [string, unknown][]): CallResult {
  return { result: toPlain(result), refs: Object.fromEntries(refs.map(([name, value]) => [name, toPlain(value)])) };
}

export function packedAnswer(result: [unknown] | [], refs: [string, unknown][]): string {
  return packedObject([...result.map((value): [string, unknown] => ['Result', value]), ...refs]);
}
