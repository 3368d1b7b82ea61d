// The declarations and the runtime's types are written apart. The translator and tsc show that they agree.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { HEADLESS_CLASSES, SYSTEM_FUNCTIONS } from '@pbds/powerscript';
import { inRepository, pbds, scratchFolder } from '@pbds/testing';

const STAND_INS = { value: 'string', numeric: 'decimal', array: 'long' };

/** Scripts that call an overload with all its arguments, and with as few as it takes. */
function callsOf({ name, parameters, returns, runtime }, target) {
  if (runtime === undefined) return [];
  const variables = parameters.map(
    ({ type, array }, at) => `${STAND_INS[type] ?? type} a${at}${array || type === 'array' ? '[]' : ''}`,
  );
  const counts = new Set([parameters.length, parameters.filter(({ optional }) => !optional).length]);
  return Array.from(counts, (count) => {
    const call = `${target}${name}(${parameters.slice(0, count).map((_, at) => `a${at}`)})`;
    return [...variables, ...(returns ? [`${returns} result`, `result = ${call}`] : [call])];
  });
}

function usesOf({ name, functions, properties }) {
  const accesses = [...properties.values()]
    .filter(({ runtime }) => runtime)
    .map((each) => [
      `${each.type} v${each.array ? '[]' : ''}`,
      `v = o.${each.name}`,
      each.readonly ? '' : `o.${each.name} = v`,
    ]);
  const calls = [...functions.values()].flat().flatMap((overload) => callsOf(overload, 'o.'));
  return [...accesses, ...calls].map((lines) => [`${name} o`, ...lines]);
}

test('a use of every implemented system member is translated, and has strict types', () => {
  const scripts = [
    ...[...SYSTEM_FUNCTIONS.values()].flat().flatMap((overload) => callsOf(overload, '')),
    ...[...HEADLESS_CLASSES.values()].filter(({ runtime }) => runtime).flatMap(usesOf),
  ];
  const functions = scripts.map((lines, at) => `public subroutine of_${at} ();${lines.join('\n')}\nend subroutine`);
  const cwd = scratchFolder({
    'n_all.sru': ['global type n_all from nonvisualobject', 'end type', ...functions].join('\n'),
  });
  const migrated = pbds(['migrate', 'n_all.sru', '--out', 'app', '--windows', '--json'], { cwd });
  expect([scripts.length > 600, migrated.status, JSON.parse(migrated.stdout).marks]).toEqual([true, 0, []]);

  fs.mkdirSync(path.join(cwd, 'node_modules'));
  fs.symlinkSync(inRepository(), path.join(cwd, 'node_modules/pb-datastore'), 'junction');
  fs.symlinkSync(inRepository('node_modules/@types'), path.join(cwd, 'node_modules/@types'), 'junction');
  const tsc = [inRepository('node_modules/typescript/bin/tsc'), '-p', 'app', '--noEmit', '--strict'];
  expect(spawnSync(process.execPath, tsc, { cwd, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});
