// A global function that an expression calls from outside any session, as under `pbds retrieve --app`.
import type { DataContext, Library } from '@pbds/api';
import { type Context, contexts } from '../base/context';
import { placed } from '../base/places';
import { runAwaited, runNow, type Steps } from '../base/steps';
import { unconstructed } from '../objects/life';
import { LINK } from '../sql/link';
import { type Code, newContext, releaseAll, starting } from './new-context';

/** Each DataContext has its own globals, and is the function's sqlca. A server forks one for each request. */
export class LentSessions {
  private readonly known = new WeakMap<object, Context>();

  constructor(
    private readonly code: Code,
    private readonly library: Library,
  ) {}

  now(database: DataContext | undefined, call: () => unknown): unknown {
    if (contexts.getStore()) return call();
    const [context, steps] = this.prepare(database, call);
    try {
      return contexts.run(context, () => runNow(steps, 'A global function'));
    } catch (error) {
      throw placed(error, context.lines);
    }
  }

  async awaited(database: DataContext | undefined, call: () => unknown): Promise<unknown> {
    if (contexts.getStore()) return call();
    const [context, steps] = this.prepare(database, call);
    try {
      return await contexts.run(context, () => runAwaited(steps));
    } catch (error) {
      throw placed(error, context.lines);
    } finally {
      // Nothing closes this session, so nothing may stay open in it.
      await releaseAll(context, false);
    }
  }

  private prepare(database: DataContext | undefined, call: () => unknown): [Context, Steps<unknown>] {
    const { code, known } = this;
    const earlier = known.get(database ?? this);
    const context = earlier ?? newContext(code, { database }, this.library);
    known.set(database ?? this, context);
    function* steps(): Steps<unknown> {
      unconstructed(code.globals).sqlca[LINK].borrow(database);
      if (earlier === undefined) yield* starting(code, context);
      context.posted.length = 0;
      return yield call();
    }
    return [context, steps()];
  }
}
