// Open and Close.
import { checkLimit, DataStoreError } from '@pbds/values';
import { context } from '../base/context';
import { runAwaited, runNow, type Steps } from '../base/steps';
import { constructing, destroying, nested } from '../objects/life';
import { type Handle, isLive, type ObjectClass, PARENT } from '../objects/power-object';
import type { Ref } from '../variables/list';
import type { Whole } from '../variables/nulls';
import type { Any } from '../variables/types';
import { instanceOf, type Kind, type Menu, passInMessage, type Window } from './containers';

/** Open does not return until a response window is closed: by its scripts, by what they posted, or by the hook. */
function* responding(window: Window): Steps<void> {
  const { posted, options } = context();
  function* runPosted(): Steps<void> {
    for (let count = 1; isLive(window) && posted.length > 0; count++) {
      checkLimit('scriptPostedCalls', count, 'The number of posted calls');
      yield posted.shift()?.run();
    }
  }
  yield* runPosted();
  if (isLive(window)) yield options.respond?.(window);
  yield* runPosted();
  if (!isLive(window)) return;
  const message = `The response window ${window.ClassName()} waits for a user; close it in the session's respond hook`;
  throw new DataStoreError('WINDOW_WAITS', message);
}

function* opening<T extends Window>(variable: Ref<Handle<T>>, kind: Kind<T>, parm?: Any | null): Steps<number> {
  passInMessage(parm);
  if (isLive(variable.value)) return 1;
  const window = instanceOf(kind);
  // Its scripts may use the variable.
  variable.value = window;
  const menu = context().classNamed((window.MenuName ?? '').toLowerCase()) as ObjectClass<Menu> | undefined;
  if (menu) window.MenuID = nested(window, new menu());
  yield* constructing(window);
  yield window.on_open?.();
  if (window.WindowType === 'Response!') yield* responding(window);
  return 1;
}

const closingNow = new WeakSet<Window>();

function* closing(window: Handle<Window>, result?: Any | null): Steps<Whole> {
  if (!isLive(window)) return window === null ? null : -1;
  if (closingNow.has(window)) return 1;
  closingNow.add(window);
  try {
    passInMessage(result);
    if ((yield window.on_closequery?.()) === 1) return 1;
    yield window.on_close?.();
    for (const control of [...window.Control]) if (control?.[PARENT] === window) yield* destroying(control);
    yield* destroying(window);
    // Those scripts may have used Message too.
    passInMessage(result);
    return 1;
  } finally {
    closingNow.delete(window);
  }
}

const SCRIPT = 'A script of the window';

/** Fires the Constructor of each control, and then Open. A window that is open stays as it is. */
export const openWindow = <T extends Window>(variable: Ref<Handle<T>>, kind: Kind<T>): Whole =>
  runNow(opening(variable, kind), SCRIPT);

export const openWindowAsync = <T extends Window>(variable: Ref<Handle<T>>, kind: Kind<T>): Promise<Whole> =>
  runAwaited(opening(variable, kind));

export const openWindowWithParm = <T extends Window>(
  variable: Ref<Handle<T>>,
  kind: Kind<T>,
  parm: Any | null,
): Whole => runNow(opening(variable, kind, parm), SCRIPT);

export const openWindowWithParmAsync = <T extends Window>(
  variable: Ref<Handle<T>>,
  kind: Kind<T>,
  parm: Any | null,
): Promise<Whole> => runAwaited(opening(variable, kind, parm));

/** CloseQuery may prevent it by giving 1. With a result, this is CloseWithReturn. */
export const closeWindow = (window: Handle<Window>, result?: Any | null): Whole =>
  runNow(closing(window, result), SCRIPT);

export const closeWindowAsync = (window: Handle<Window>, result?: Any | null): Promise<Whole> =>
  runAwaited(closing(window, result));
