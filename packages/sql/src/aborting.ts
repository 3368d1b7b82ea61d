// Node's event targets are slow to listen to, so a signal that serves statement after statement gets a plain list.
import { getEventListeners } from 'node:events';

type Listener = () => void;

interface Watch {
  readonly listeners: Listener[];
  isAborted: boolean;
}

const watches = new WeakMap<AbortSignal, Watch>();

/** A controller whose signal is cheap to give to the functions below again and again. */
export function lastingController(): AbortController {
  const controller = new AbortController();
  const watch: Watch = { listeners: [], isAborted: false };
  watches.set(controller.signal, watch);
  controller.signal.addEventListener('abort', () => {
    watch.isAborted = true;
    for (const listener of [...watch.listeners]) listener();
  });
  return controller;
}

export const isAborted = (signal: AbortSignal): boolean => watches.get(signal)?.isAborted ?? signal.aborted;

export function onAbort(signal: AbortSignal | undefined, listener: Listener): void {
  const watch = signal && watches.get(signal);
  if (watch) watch.listeners.push(listener);
  else signal?.addEventListener('abort', listener);
}

export function offAbort(signal: AbortSignal | undefined, listener: Listener): void {
  const listeners = signal && watches.get(signal)?.listeners;
  if (listeners === undefined) signal?.removeEventListener('abort', listener);
  else if (listeners.at(-1) === listener) listeners.pop();
  else if (listeners.includes(listener)) listeners.splice(listeners.indexOf(listener), 1);
}

/** Of a lasting controller's signal: whether it has not aborted, and aborting it would reach nobody. */
export function isUnused(signal: AbortSignal): boolean {
  const watch = watches.get(signal);
  return watch?.isAborted === false && watch.listeners.length === 0 && getEventListeners(signal, 'abort').length === 1;
}
