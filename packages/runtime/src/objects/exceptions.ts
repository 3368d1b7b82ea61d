import { DataStoreError } from '@pbds/values';
import { contexts } from '../base/context';
import { ERROR_NUMBERS } from '../base/errors';
import { placeOf } from '../base/places';
import { type Handle, NonVisualObject, valid } from './power-object';

export class Throwable extends NonVisualObject {
  static override readonly systemName: string = 'Throwable';
  Text: string | null = '';

  GetMessage(): string | null {
    return this.Text;
  }

  SetMessage(text: string | null): void {
    this.Text = text;
  }
}

export class Exception extends Throwable {
  static override readonly systemName: string = 'Exception';
}

export class RuntimeError extends Throwable {
  static override readonly systemName: string = 'RuntimeError';
  Number: number | null = 0;
  Line: number | null = 0;
  ObjectName: string | null = '';
  Class: string | null = '';
  RoutineName: string | null = '';
}

export class DivideByZeroError extends RuntimeError {
  static override readonly systemName: string = 'DivideByZeroError';
}

export class NullObjectError extends RuntimeError {
  static override readonly systemName: string = 'NullObjectError';
}

export class DWRuntimeError extends RuntimeError {
  static override readonly systemName: string = 'DWRuntimeError';
}

export class PBXRuntimeError extends RuntimeError {
  static override readonly systemName: string = 'PBXRuntimeError';
}

export class CORBASystemException extends RuntimeError {
  static override readonly systemName: string = 'CORBASystemException';
}

export class OLERuntimeError extends RuntimeError {
  static override readonly systemName: string = 'OLERuntimeError';
  Description: string | null = '';
  Source: string | null = '';
  HelpFile: string | null = '';
  HelpContext: number | null = 0;
}

const CLASSES = new Map<unknown, typeof RuntimeError>([
  [ERROR_NUMBERS.divisionByZero, DivideByZeroError],
  [ERROR_NUMBERS.nullObject, NullObjectError],
  [ERROR_NUMBERS.dataWindowProperty, DWRuntimeError],
]);

const throwables = new WeakMap<object, Throwable>();

/** The JavaScript error that carries a thrown object: `throw raise(lex_limit)`. */
export function raise(thrown: Handle<Throwable>): Error {
  const object = valid(thrown);
  const message = `${object.ClassName()} was thrown${object.Text ? `: ${object.Text}` : ''}`;
  const error = new DataStoreError('SCRIPT_EXCEPTION', message, { class: object.ClassName(), text: object.Text });
  throwables.set(error, object);
  return error;
}

function runtimeErrorOf(error: DataStoreError): RuntimeError {
  const { number } = error.details;
  const place = placeOf(error, contexts.getStore()?.lines);
  const where = place?.routine ? ` at line ${place.scriptLine} in ${place.routine} of object ${place.object}` : '';
  return Object.assign(new (CLASSES.get(number) ?? RuntimeError)(), {
    Number: number,
    Text: `${error.message}${where}.`,
    Line: place?.scriptLine ?? 0,
    ObjectName: place?.object ?? '',
    Class: place?.object ?? '',
    RoutineName: place?.routine ?? '',
  });
}

/**
 * The Throwable behind an error, to be tested with `instanceof`. What PowerBuilder would not have thrown is thrown
 * on: HALT, a statement that was not translated, a limit, cancellation.
 */
export function caught(error: unknown): unknown {
  if (!(error instanceof DataStoreError)) throw error;
  if (!throwables.has(error) && error.code === 'SCRIPT_ERROR') throwables.set(error, runtimeErrorOf(error));
  const thrown = throwables.get(error);
  if (thrown === undefined) throw error;
  return thrown;
}
