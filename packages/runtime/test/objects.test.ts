import * as rt from '@pbds/runtime';
import {
  callDynamic,
  create,
  destroy,
  isValid,
  NonVisualObject,
  nested,
  post,
  ref,
  refAs,
  toAny,
  valid,
} from '@pbds/runtime';
import { thrownBy } from '@pbds/testing';
import { errorNumber, inSession } from './support';

let log;
beforeEach(() => {
  log = [];
});

class n_logging extends NonVisualObject {
  static className = 'n_logging';
  on_constructor() {
    log.push(`+${this.ClassName()}`);
  }
  on_destructor() {
    log.push(`-${this.ClassName()}`);
  }
}

class n_auto extends n_logging {
  static className = 'n_auto';
  static autoinstantiate = true;
  size = 1;
}

class n_part extends n_logging {
  static className = 'n_part';
}

class n_owner extends n_logging {
  static className = 'n_owner';
  static signatures = [
    'string of_kind(long al)',
    'string of_kind(double adb) = of_kind_2',
    'string of_kind(string as) = of_kind_3',
    'of_grow(ref long al, ref string as_list[], string as_copy[])',
    'event long ue_twice(long al)',
    'event ue#odd() = on_odd',
  ];
  auto = new n_auto();
  part = nested(this, new n_part());
  of_kind = () => 'long';
  of_kind_2 = () => 'double';
  of_kind_3 = () => 'string';
  of_grow(count, list, copied) {
    count.value++;
    list.set(1, 'x');
    copied.set(1, 'x');
  }
  on_ue_twice(count) {
    return rt.multiply(count, 2);
  }
  on_odd() {
    log.push(rt.string(globals.message.LongParm, 'address'));
  }
}

class n_slow extends NonVisualObject {
  static className = 'n_slow';
  async on_constructor() {
    await null;
    log.push('made');
  }
}

const globals = rt.sessionVariables(rt.SystemGlobals);
const parts = { classes: [n_owner, n_slow], globals };

test('members are constructed before their owner and destroyed after it, once', () => {
  const owner = create(n_owner);
  expect(owner.part.GetParent()).toBe(owner);
  destroy(owner);
  destroy(owner);
  destroy(undefined);
  expect(log.join(' ')).toBe('+n_auto +n_part +n_owner -n_owner -n_auto -n_part');
  expect([isValid(owner), errorNumber(() => valid(owner))]).toEqual([false, 2]);
});

test('a ClassDefinition leads through the ancestors', () =>
  inSession(
    () => {
      const names = [];
      for (let at = rt.findClassDefinition('N_Owner'); at; at = at.Ancestor) names.push(at.Name);
      expect(names).toEqual(['n_owner', 'n_logging', 'nonvisualobject', 'powerobject']);
      expect(new rt.DataStore().ClassDefinition).toMatchObject({
        IsSystemType: true,
        Ancestor: { Name: 'nonvisualobject' },
      });
    },
    {},
    parts,
  ));

test('a copy of an autoinstantiated object runs no Constructor', () => {
  const original = create(n_auto);
  rt.copy(original).size = 2;
  expect([original.size, log]).toEqual([1, ['+n_auto']]);
});

test('CREATE USING finds classes in any case, and a synchronous form refuses a script that waits', () =>
  inSession(
    async () => {
      expect([rt.createUsing('DataStore').TypeOf(), (await rt.createUsingAsync('N_Slow')).TypeOf()]).toEqual([
        'DataStore!',
        'NonVisualObject!',
      ]);
      expect([log, errorNumber(() => rt.createUsing('n_none'))]).toEqual([['made'], 22]);
      expect(thrownBy(() => create(n_slow)).code).toBe('SCRIPT_WAITS');
    },
    {},
    parts,
  ));

test('DYNAMIC picks an overload by type, passes ref arguments and reaches system methods', () =>
  inSession(
    async () => {
      const owner = new n_owner();
      const args = [toAny(1, 'integer'), toAny(1, 'real'), toAny(null, 'string'), toAny('a', 'char')];
      expect(args.map((arg) => callDynamic(owner, 'OF_KIND', arg).value)).toEqual([
        'long',
        'double',
        'string',
        'string',
      ]);
      const [count, list, kept] = [ref(1), rt.arrayOf('string'), rt.arrayOf('string')];
      await rt.callDynamicAsync(owner, 'of_grow', refAs('long', count), list, kept);
      expect([count.value, list.length, kept.length]).toEqual([2, 1, 0]);
      expect([callDynamic(owner, 'classname').value, callDynamic(new rt.DataStore(), 'rowcount').value]).toEqual([
        'n_owner',
        0,
      ]);
      expect([rt.eventDynamic(owner, 'ue_twice', toAny(4)).value, rt.eventDynamic(owner, 'ue_none').value]).toEqual([
        8,
        null,
      ]);
      const faults = [['of_none'], ['of_kind', toAny(true)], ['constructor']].map(
        (call) => () => callDynamic(owner, ...call),
      );
      expect(faults.map(errorNumber)).toEqual([65, 65, 65]);
    },
    {},
    parts,
  ));

test('TriggerEvent finds scripts by name, and passes a string by its address', () =>
  inSession(
    () => {
      const owner = new n_owner();
      expect([
        owner.TriggerEvent('UE#odd', 0, 'hello'),
        owner.TriggerEvent('Destructor!'),
        owner.TriggerEvent('ue_none'),
      ]).toEqual([1, 1, -1]);
      expect(log).toEqual(['hello', '-n_owner']);
    },
    {},
    parts,
  ));

test('posted calls run in order after the script, but not on a destroyed object', async () => {
  const note = (text) => log.push(text);
  await inSession(() => {
    const [kept, gone] = [new NonVisualObject(), new NonVisualObject()];
    post(kept, note, 'yielded');
    post(null, async () => post(null, note, 'last'));
    post(gone, note, 'never');
    new n_part().PostEvent('constructor');
    destroy(gone);
    rt.yieldToEvents();
    note('script');
  });
  expect(log).toEqual(['yielded', 'script', '+n_part', 'last']);
});

test('CATCH gets runtime errors and thrown objects, but no mark and no HALT', () => {
  const caughtFrom = (call) => rt.caught(thrownBy(call));
  expect(caughtFrom(() => rt.divide(1, 0))).toBeInstanceOf(rt.DivideByZeroError);
  expect(caughtFrom(() => valid(undefined))).toMatchObject({ Number: 2, Text: 'Null object reference.' });
  const own = new rt.Exception();
  expect(rt.caught(rt.raise(own))).toBe(own);
  expect(() => caughtFrom(() => rt.untranslated('f_x.srf', 3, 'needs a screen'))).toThrow('f_x.srf:3');
  expect(() => caughtFrom(rt.halt)).toThrow('HALT');
});
