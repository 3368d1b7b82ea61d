// Runs the manual's `js` blocks against the built package, and checks its other code against the sample shop.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { inRepository } from '@pbds/testing';
import { blocks, blocksOf, filesOf, ofKind, patternOf } from './pages';
import { mustRun, newProject } from './project';

const CHECKED_HERE = ['js', 'js setup', 'ts', 'ts translation', 'powerscript', 'json'];
/** `commands.test.ts` has these, and the recipes of the pages that it knows. */
const COMMANDS = ['sh', 'text output'];
const RECIPES = {
  'docs/deployment.md': ['ini', 'dockerfile', 'properties', 'redis'],
  'docs/tutorial.md': ['bat', 'crontab'],
};
/** Samples of data, and diagrams. */
const NOT_CODE = ['text', 'xml'];

test('every block is of a kind that the tests know', () => {
  const isKnown = ({ page, kind }) => [CHECKED_HERE, COMMANDS, RECIPES[page], NOT_CODE].flat().includes(kind);
  expect(blocks.filter((block) => !isKnown(block)).map(({ place }) => place)).toEqual([]);
});

const RESULTS = JSON.stringify(pathToFileURL(path.join(__dirname, 'results.mjs')));

/** Makes a check of each `value; // => result` and `console.log(values); // => what it prints`. */
function withChecks(script) {
  const lines = [];
  const checked = script.replace(/^ *(.+); \/\/ => (.+)$/gm, (line, statement, shown) => {
    const printed = /^console\.log\((.*)\)$/.exec(statement)?.[1] ?? `...__results.atPrompt(${statement})`;
    lines.push(`${lines.length + 1}. ${line.trim()}`);
    return `__results.shows(${JSON.stringify(lines.at(-1))}, ${JSON.stringify(patternOf(shown))}, ${printed});`;
  });
  if (script.split('// =>').length - 1 !== lines.length)
    throw new Error('A result must follow a statement on its line');
  return `import * as __results from ${RESULTS};\n__results.mustReach(${JSON.stringify(lines)});\n${checked}`;
}

function runScript(page, script) {
  if (/\b(serve\((?!.*port: 0)|listen\((?!0, '127.0.0.1'))/.test(script)) throw new Error('A server must take port 0');
  const cwd = newProject({ ...filesOf(page), 'example.mjs': withChecks(script) });
  const { status, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8', timeout: 50_000 });
  expect(status === 0 ? '' : `It ended with ${status}:\n${stderr}`).toBe('');
}

const setups = ofKind('js setup');
const isWhole = ({ page }) => !setups.some((setup) => setup.page === page);

test.each(ofKind('js').filter(isWhole))('$place runs, and gives what it shows', ({ page, code }) =>
  runScript(page, code),
);

// Hundreds of short examples share one process. Each gets a new database, and runs its page's setup first.
test.each(setups)('the examples of $page run, and give what they show', ({ page, code: setup }) => {
  const IMPORT = /^import [^;]*;\n/gm;
  const examples = blocksOf(page).filter(({ kind }) => kind === 'js');
  const runs = examples.map(
    ({ place, code }) => `
      __copy('original.db', 'shop.db');
      try {
        ${setup.replace(IMPORT, '')}
        try {
          ${code}
        } finally {
          await db.close();
        }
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
    const config = (files) => JSON.stringify({ compilerOptions: { ...compilerOptions, ...modules }, ...files });
    // The page on types changes DataStore for its whole program, so it is compiled apart.
    const apart = ['docs-types-md-*.ts'];
    const configs = {
      'tsconfig.json': config({ exclude: [...apart, 'node_modules'] }),
      'types.json': config({ include: apart }),
    };
    cwd = newProject({ ...Object.fromEntries(scripts), ...configs }, ['shop']);
    mustRun(cwd, 'migrate', 'shop', '--out', 'app', '--windows');
    mustRun(cwd, 'convert', 'shop', '--out', 'definitions', '--types');
  });

  test.each(['tsconfig.json', 'types.json'])('the `ts` blocks and the translation have no type error: %s', (config) => {
    const tsc = inRepository('node_modules/typescript/bin/tsc');
    const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', config], { cwd, encoding: 'utf8' });
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  });

  test.each(ofKind('powerscript'))("$place is the sample's PowerScript", ({ code }) => {
    expect(flush(textsIn('shop', /\.sr[uwfs]$/).join(''))).toContain(flush(code));
  });

  test.each(ofKind('ts translation'))('$place is what pbds migrate writes', ({ code }) => {
    expect(flush(textsIn('app', /\.ts$/).join(''))).toContain(flush(code));
  });
});
