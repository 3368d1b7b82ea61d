import fs from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import * as rt from '@pbds/runtime';
import { defineApplication, openSession } from '@pbds/runtime';
import { thrownBy } from '@pbds/testing';
import { inSession } from './support';

class Globals extends rt.SystemGlobals {
  calls = 0;
}
const globals = rt.sessionVariables(Globals);

class str_line extends rt.Structure {
  static className = 'str_line';
  static members = ['longlong id', 'decimal{2} price', 'date due[]'];
  id = 0n;
  price = rt.toDecimal(0, 2);
  due = rt.arrayOf('date');
}

class n_pay extends rt.NonVisualObject {
  static className = 'n_pay';
  static signatures = ['str_line of_echo(str_line astr, ref string as_note)', 'protected long of_secret()'];
  of_echo(line, note) {
    note.value += '!';
    return line;
  }
  of_secret() {
    return 7;
  }
}

const application = defineApplication({
  globals,
  classes: [n_pay, str_line],
  functions: {
    'long f_count()': async () => {
      globals.calls++;
      await setImmediate();
      return ++globals.calls;
    },
    'string f_kind(string as)': () => 'string',
    'string f_kind(integer ai)': () => 'integer',
    'dwbuffer f_same(dwbuffer ae)': (buffer) => buffer,
    'boolean f_not(boolean ab)': rt.not,
  },
});

async function call(name, args) {
  const session = await openSession(application);
  return session.call(name, args).finally(() => session.close());
}

test('sessions that run at once never see each other’s globals', async () => {
  const answers = await Promise.all([1, 2, 3].map(() => call('F_Count')));
  expect(answers.map(({ result }) => result)).toEqual([2, 2, 2]);
  expect(thrownBy(() => globals.calls).code).toBe('NO_SESSION');
});

test('a call by name converts its arguments and gives JSON', async () => {
  const astr = { ID: '9007199254740993', price: 1.235, due: ['2024-03-01', null] };
  expect(await call('n_pay.of_echo', { astr })).toEqual({
    result: { id: '9007199254740993', price: 1.24, due: ['2024-03-01', null] },
    refs: { as_note: '!' },
  });
  const results = [
    call('f_kind', ['12']),
    call('f_kind', ['40000']),
    call('f_not', ['FALSE']),
    call('f_same', ['delete!']),
  ];
  expect((await Promise.all(results)).map(({ result }) => result)).toEqual(['integer', 'string', true, 'Delete!']);
});

test.each([
  ['f_none', [], 'no global function f_none'],
  ['n_pay.of_secret', [], 'no public function'],
  ['n_pay.constructor', [], 'no public function'],
  ['datastore.create', [], 'no object datastore'],
  ['f_not', [], 'needs the argument ab'],
  ['f_not', ['yes'], 'ab: "yes" is not'],
  ['f_same', ['New!'], 'not a value of the type dwbuffer'],
  ['f_count', [1], 'Too many'],
  ['n_pay.of_echo', ['{"id":1.5}'], 'astr.id: 1.5 is not'],
  ['n_pay.of_echo', ['{"id":9007199254740993}'], 'astr.id'],
  ['n_pay.of_echo', [{ due: ['soon'] }], 'astr.due[1]'],
  ['n_pay.of_echo', [{ cost: 1 }], 'no member "cost"'],
])('%s with %j is refused', (name, args, message) => expect(call(name, args)).rejects.toThrow(message));

describe('the place of an error', () => {
  const text = fs.readFileSync(__filename, 'utf8');
  const fail = () => rt.divide(1, 0);
  const line = text.split('\n').findIndex((each) => each.includes('const fail =')) + 1;
  const linesFor = (hash) => {
    const lines = Array.from({ length: line }, (_, at) => (at + 1 === line ? 24 : 0));
    return {
      'sessions.test.ts': {
        source: 'f_pay.srf',
        hash,
        scripts: [
          ['of_a', 10],
          ['of_b', 20],
          ['of_c', 30],
        ],
        lines,
      },
    };
  };

  test('is the PowerScript file and line', async () => {
    const lines = linesFor(rt.sourceHash(text));
    await expect(inSession(fail, {}, { lines })).rejects.toMatchObject({
      code: 'SCRIPT_ERROR',
      message: 'f_pay.srf:24: Divide by zero',
    });
    expect(await inSession(() => rt.caught(thrownBy(fail)), {}, { lines })).toMatchObject({
      Line: 5,
      RoutineName: 'of_b',
    });
  });

  test('is the TypeScript line once the file has been edited', () =>
    expect(inSession(fail, {}, { lines: linesFor('other') })).rejects.toThrow(`sessions.test.ts:${line}: Divide`));
});

test('MessageBox goes to the hook, and takes its default button without one', async () => {
  const ask = () => [rt.messageBox('Save', 12, 'Question!', 'YesNo!', 2), rt.messageBox('Save', null)];
  const messageBox = jest.fn(() => 1);
  expect([await inSession(ask, { messageBox }), await inSession(ask)]).toEqual([
    [1, null],
    [2, null],
  ]);
  expect(messageBox.mock.calls).toEqual([
    [{ title: 'Save', text: '12', icon: 'Question!', buttons: 'YesNo!', preset: 2 }],
  ]);
});

test("the application's events fire for Open, SignalError and HALT CLOSE", async () => {
  const log = [];
  class shop extends rt.Application {
    on_open(line) {
      rt.signalError(7, line);
      rt.halt('close');
    }
    on_systemerror = () => log.push(`${globals.error.Number} ${globals.error.Text}`);
    on_close = () => log.push('close');
  }
  const session = await openSession(defineApplication({ application: shop, globals }));
  await expect(session.open('-x')).rejects.toMatchObject({ code: 'HALTED' });
  await session.close();
  expect(log).toEqual(['7 -x', 'close']);
  await expect(session.run(() => 1)).rejects.toMatchObject({ code: 'NO_SESSION' });
});

test('the signal ends a Sleep', () =>
  expect(inSession(() => rt.sleep(1000), { signal: AbortSignal.timeout(200) })).rejects.toMatchObject({
    code: 'ABORTED',
  }));
