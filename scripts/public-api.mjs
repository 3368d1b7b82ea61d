// Prints the built package's public API, one declaration, member or flag a line. With --write it updates the snapshot.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inRoot } from './paths.mjs';

const ENTRIES = {
  'pb-datastore': 'api',
  'pb-datastore/server': 'server',
  'pb-datastore/batch': 'batch',
  'pb-datastore/runtime': 'runtime',
};

/** The top-level statements of a declaration file, without comments. The compiler indents all but their first lines. */
function statementsOf(file) {
  const text = fs.readFileSync(file, 'utf8').replaceAll('\r', '');
  return text
    .replace(/^\s*\/\*[\s\S]*?\*\/\n/gm, '')
    .split(/\n(?=[a-z])/)
    .map((statement) => statement.trim());
}

function fileOf(target, from) {
  const base = path.resolve(path.dirname(from), target);
  return [`${base}.d.ts`, path.join(base, 'index.d.ts')].find((file) => target.startsWith('.') && fs.existsSync(file));
}

/** The names that an import or export statement passes on, each as `[name there, name here]`, and their file. */
function passedOn(statement, from) {
  const [, list, target] = /^(?:import|export) (?:type )?\{([^}]*)\} from ['"](.+)['"]/.exec(statement) ?? [];
  const items =
    list?.split(',').map((item) =>
      item
        .trim()
        .replace(/^type /, '')
        .split(' as '),
    ) ?? [];
  return {
    names: items.filter(([name]) => name).map(([there, here = there]) => [there, here]),
    file: target && fileOf(target, from),
  };
}

/** The statements that declare a name, wherever they stand; for a class or interface, also those of what it extends. */
function declarationsOf(name, file) {
  const declares = new RegExp(`^(export )?(declare )?(abstract )?(function|class|const|interface|type) ${name}\\b`);
  return statementsOf(file).flatMap((statement) => {
    if (declares.test(statement)) {
      const head = statement.split('{\n')[0].replace(/<(?:[^<>]|<[^<>]*>)*>/g, '');
      const bases = /^[\w ]*(?:class|interface) \w+ extends (\w+(?:, \w+)*)/.exec(head)?.[1].split(', ') ?? [];
      return [statement, ...bases.flatMap((base) => declarationsOf(base, file).map((text) => text.replace(/^.*/, '')))];
    }
    const everything = /^export \* from ['"](.+)['"]/.exec(statement)?.[1];
    if (everything) return declarationsOf(name, fileOf(everything, file));
    const { names, file: source } = passedOn(statement, file);
    return names.flatMap(([there, here]) => (here === name && source ? declarationsOf(there, source) : []));
  });
}

function linesOf(entry, name, declarations) {
  const pieces = declarations.flatMap((text) => text.split(/\n(?= {4}[^ })\]])/));
  const lines = pieces.map((piece) =>
    piece
      .replace(/\n\}$/, '')
      .replace(/\s+/g, ' ')
      .replace(/^export (declare )?/, '')
      .trim(),
  );
  const kept = lines.filter((line) => line && !/^(private|protected|#private)\b/.test(line));
  if (kept.length === 0 && name !== 'z') throw new Error(`No declaration of ${name} was found; run npm run build`);
  return (kept.length > 0 ? kept : ['zod']).map((line) => `${entry} ${name}: ${line}`);
}

function exportLines([entry, folder]) {
  const index = inRoot('dist/types', folder, 'src/index.d.ts');
  const names = statementsOf(index).flatMap((statement) => passedOn(statement, index).names.map(([, here]) => here));
  return names.flatMap((name) => {
    const lines = linesOf(entry, name, declarationsOf(name, index));
    // Its members are listed under DataStore.
    return name === 'DataStoreInstance' ? lines.slice(0, 1) : lines;
  });
}

function commandLines(...words) {
  const help = execFileSync(process.execPath, [inRoot('dist/pbds.js'), ...words, '--help'], { encoding: 'utf8' });
  const flags = [...help.matchAll(/^ {2}(-\S+(?: [-<]\S+)*)/gm)].map(([, flag]) => ['pbds', ...words, flag].join(' '));
  const commands = words.length > 0 ? [] : [...help.split('Commands:')[1].matchAll(/^ {2}(?!help)([a-z]+)/gm)];
  return [/^Usage: (.*)/.exec(help)[1], ...flags, ...commands.flatMap(([, command]) => commandLines(command))];
}

const snapshot = `${[...new Set([...Object.entries(ENTRIES).flatMap(exportLines), ...commandLines()])].sort().join('\n')}\n`;
if (process.argv.includes('--write')) fs.writeFileSync(inRoot('fixtures/golden/public-api.txt'), snapshot);
else process.stdout.write(snapshot);
