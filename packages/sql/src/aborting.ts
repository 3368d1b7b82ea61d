// Node's event targets are slow to listen to, so a signal that serves statement after statement gets a plain list.
import { getEventListeners } from 'node:events';

type Listener = () => void;

const lists = new WeakMap<AbortSignal, Set<Listener>>();

/** A controller whose signal is cheap to give to `onAbort` again and again. */
export function lastingController(): AbortController {
  const controller = new AbortController();
  const listeners = new Set<Listener>();
  lists.set(controller.signal, listeners);
  controller.signal.addEventListener('abort', () => {
    for (const listener of listeners) listener();
  });
  return controller;
}

export function onAbort(signal: AbortSignal | undefined, listener: Listener): void {
  if (signal && !lists.get(signal)?.add(listener)) signal.addEventListener('abort', listener);
}

export function offAbort(signal: AbortSignal | undefined, listener: Listener): void {
  if (signal && !lists.get(signal)?.delete(listener)) signal.removeEventListener('abort', listener);
}

/** Of a lasting controller's signal: whether aborting it would reach nobody. */
export const isUnwatched = (signal: AbortSignal): boolean =>
  lists.get(signal)?.size === 0 && getEventListeners(signal, 'abort').length === 1;
