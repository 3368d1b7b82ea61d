// Runs the manual's `js` blocks against the built package, and checks its other code against the sample shop.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inRepository } from '@pbds/testing';
import { blocks, blocksOf, filesOf, ofKind, patternOf } from './pages';
import { mustRun, newProject } from './project';

/** `commands.test.ts` has these. */
const RUN_AS_COMMANDS = ['sh', 'text output', 'ini', 'dockerfile', 'bat', 'crontab', 'properties', 'redis'];
const CHECKED_HERE = ['js', 'js setup', 'ts', 'ts translation', 'powerscript', 'json'];
/** Samples of data, and diagrams. */
const NOT_CODE = ['text', 'xml'];

test('every block is of a kind that the tests know', () => {
  const known = [...RUN_AS_COMMANDS, ...CHECKED_HERE, ...NOT_CODE];
  expect(blocks.filter(({ kind }) => !known.includes(kind)).map(({ place }) => place)).toEqual([]);
});

test('a script that listens takes a free port', () => {
  const fixed = ofKind('js').filter(({ code }) => /\b(serve\((?!.*port: 0)|listen\((?!0, '127.0.0.1'))/.test(code));
  expect(fixed.map(({ place }) => place)).toEqual([]);
});

const SHOWS = `
import { formatWithOptions as __format } from 'node:util';
function __shows(pattern, ...printed) {
  const text = __format({ breakLength: Infinity, compact: Infinity, depth: 4 }, ...printed);
  if (!new RegExp(\`^\${pattern}$\`).test(text)) throw new Error(\`It shows \${pattern.replace(/\\\\(.)/g, '$1')} but gives \${text}\`);
}
const __quoted = (value) => (typeof value === 'string' ? ['%O', value] : [value]);`;

/** Makes a check of each `value; // => result` and `console.log(values); // => what it prints`. */
function withChecks(code) {
  const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, (_line, indent, statement, shown) => {
    const printed = /^console\.log\((.*)\)$/.exec(statement)?.[1] ?? `...__quoted(${statement})`;
    return `${indent}__shows(${JSON.stringify(patternOf(shown))}, ${printed});`;
  });
  if (checked.includes('// =>')) throw new Error(`A result must follow a statement on its line:\n${code}`);
  return checked;
}

function runScript(page, script) {
  const cwd = newProject({ ...filesOf(page), 'example.mjs': `${SHOWS}\n${script}` });
  const { status, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8', timeout: 50_000 });
  expect(status === 0 ? '' : `It ended with ${status}:\n${stderr}`).toBe('');
}

const setups = ofKind('js setup');
const isWhole = ({ page }) => !setups.some((setup) => setup.page === page);

test.each(ofKind('js').filter(isWhole))('$place runs, and gives what it shows', ({ page, code }) =>
  runScript(page, withChecks(code)),
);

// Hundreds of short examples share one process. Each gets a new database, and runs its page's setup first.
for (const { page, code: setup } of setups)
  test(`the examples of ${page} run, and give what they show`, () => {
    const IMPORT = /^import [^;]*;\n/gm;
    const examples = blocksOf(page).filter(({ kind }) => kind === 'js');
    const runs = examples.map(
      ({ place, code }) => `
      __copy('original.db', 'shop.db');
      try {
        ${withChecks(setup.replace(IMPORT, ''))}
        try { ${withChecks(code)} } finally { await db.close(); }
      } catch (error) {
        console.error(${JSON.stringify(place)}, error.message);
        process.exitCode = 1;
      }`,
    );
    const start = "import { copyFileSync as __copy } from 'node:fs';\n__copy('shop.db', 'original.db');";
    runScript(page, [...setup.match(IMPORT), start, ...runs].join('\n'));
  });

test.each(ofKind('json'))('$place is JSON', ({ code }) => {
  expect(JSON.parse(code)).toBeInstanceOf(Object);
});

describe('with the whole sample translated', () => {
  let cwd;
  const textsIn = (folder, pattern) =>
    fs
      .readdirSync(path.join(cwd, folder))
      .filter((name) => pattern.test(name))
      .map((name) => fs.readFileSync(path.join(cwd, folder, name), 'utf8'));
  const flush = (text) => text.replace(/^ +|\r/gm, '');

  beforeAll(() => {
    const setupOf = (page) => setups.find((setup) => setup.page === page)?.code ?? '';
    const scripts = ofKind('ts').map(({ page, place, file, code }) => [
      file ?? `${place.replace(/\W/g, '-')}.ts`,
      setupOf(page) + code,
    ]);
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, types: ['node'] };
    const modules = { target: 'es2023', module: 'preserve', moduleDetection: 'force' };
    const config = JSON.stringify({ compilerOptions: { ...compilerOptions, ...modules } });
    cwd = newProject({ ...Object.fromEntries(scripts), 'tsconfig.json': config }, ['shop']);
    mustRun(cwd, 'migrate', 'shop', '--out', 'app', '--windows');
    mustRun(cwd, 'convert', 'shop', '--out', 'definitions', '--types');
  });

  test('the `ts` blocks and the translation have no type error', () => {
    const tsc = inRepository('node_modules/typescript/bin/tsc');
    const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd, encoding: 'utf8' });
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  });

  test.each(ofKind('powerscript'))("$place is the sample's PowerScript", ({ code }) => {
    expect(flush(textsIn('shop', /\.sr[uwfs]$/).join(''))).toContain(flush(code));
  });

  test.each(ofKind('ts translation'))('$place is what pbds migrate writes', ({ code }) => {
    expect(flush(textsIn('app', /\.ts$/).join(''))).toContain(flush(code));
  });
});
