// The files that belong to no one object.
import { classOf, SYSTEM_GLOBALS, type TypedUnit } from '@pbds/powerscript';
import { sourceHash } from '@pbds/runtime';
import type { Analysis } from '../analysis/application';
import { Module } from '../script/module';
import { quoted } from '../text/code';
import { Lines } from '../text/layout';
import { outerWriter, writeFields } from './fields';
import { finishFile, type WrittenFile } from './object-file';
import { headText } from './signatures';

export const DEFINITIONS_FOLDER = 'definitions';

export function globalsFile(analysis: Analysis): string {
  const { program, units, usage, names } = analysis;
  const [module, lines] = [new Module(analysis), new Lines()];
  lines.add(`export class Globals extends ${module.runtime('SystemGlobals')} {`);
  lines.indented(() => {
    for (const name of SYSTEM_GLOBALS.keys()) {
      const own = classOf(program.globals.get(name)?.type ?? { kind: 'void' });
      if (own?.unit) lines.add(`override ${name}: ${module.nameOf(own)} = new ${module.nameOf(own)}();`);
    }
    for (const { unit, globals } of units) writeFields(outerWriter(module, lines, unit.file, 'global'), globals);
    for (const variable of usage.classGlobals) {
      const [name, type] = [names.of(variable), module.type(variable.type)];
      const application =
        program.application && classOf(variable.type) === program.application ? program.application : undefined;
      if (application === undefined) {
        lines.add(`${name}: ${type};`);
        continue;
      }
      lines.add(`get ${name}(): ${type} {`);
      const instance = `${module.runtime('getApplication')}()`;
      lines.indented(() => lines.add(`return ${module.runtime('cast')}(${instance}, ${module.nameOf(application)});`));
      lines.add('}');
    }
  });
  lines.add('}');
  lines.separate();
  lines.add(`export const globals = ${module.runtime('sessionVariables')}(Globals);`);
  return finishFile(module, ['// The global variables. Each session has its own.'], lines).text;
}

const exportsOf = ({ classes, functions }: TypedUnit) => [
  ...classes.map(({ symbol }) => symbol),
  ...functions.map(({ routine }) => routine),
];

export function indexFile(analysis: Analysis, hasDefinitions: boolean): string {
  const { program, units, names } = analysis;
  const free = (name: string): string => (names.isDeclared(name) ? free(`${name}_`) : name);
  const [join, define, lines, type] = [free('join'), free('defineApplication'), free('lines'), free('ObjectClass')];
  const imported = (name: string, local: string) => (name === local ? name : `${name} as ${local}`);
  const exporting = units.filter((unit) => exportsOf(unit).length > 0);
  const each = (line: (list: string, file: string) => string) =>
    exporting.map((unit) =>
      line(
        exportsOf(unit)
          .map((named) => names.of(named))
          .join(', '),
        `'./${names.fileOf(unit.unit)}'`,
      ),
    );
  const classes = units.flatMap((unit) => unit.classes.map(({ symbol }) => `    ${names.of(symbol)},`));
  const functions = units.flatMap((unit) =>
    unit.functions.map(({ routine }) => `    ${quoted(headText(routine))}: ${names.of(routine)},`),
  );
  return [
    '// The application. Import its objects from here: this file loads each ancestor before its descendants.',
    ...(hasDefinitions ? [`import { ${imported('join', join)} } from 'node:path';`] : []),
    `import { ${imported('defineApplication', define)}, type ${imported('ObjectClass', type)} } from 'pb-datastore/runtime';`,
    '',
    ...each((list, file) => `export { ${list} } from ${file};`),
    "export { Globals, globals } from './globals';",
    '',
    ...each((list, file) => `import { ${list} } from ${file};`),
    "import { globals } from './globals';",
    `import { ${imported('lines', lines)} } from './source-lines';`,
    '',
    `export default ${define}({`,
    ...(program.application ? [`  application: ${names.of(program.application)},`] : []),
    '  globals,',
    // In an array literal, thousands of classes would make a union that is too large for TypeScript.
    ...[`  classes: Array.of<${type}>(`, ...classes, '  ),'],
    ...(functions.length > 0 ? ['  functions: {', ...functions, '  },'] : ['  functions: {},']),
    ...(hasDefinitions ? [`  definitions: ${join}(__dirname, '${DEFINITIONS_FOLDER}'),`] : []),
    `  ${lines === 'lines' ? lines : `lines: ${lines}`},`,
    '});',
    '',
  ].join('\n');
}

export function sourceLinesFile({ names }: Analysis, written: ReadonlyMap<TypedUnit, WrittenFile>): string {
  const entries = [...written].map(([typed, { text, sources }]) => {
    const scripts = [...typed.functions, ...typed.classes.flatMap((each) => each.scripts)]
      .map(({ routine }) => routine)
      .sort((a, b) => a.line - b.line)
      .map(({ name, line }) => `[${quoted(name)}, ${line}]`);
    const map = `source: ${quoted(typed.unit.file)}, hash: '${sourceHash(text)}', scripts: [${scripts.join(', ')}], lines: [${sources}]`;
    return `  ${quoted(`${names.fileOf(typed.unit)}.ts`)}: { ${map} },`;
  });
  return [
    '// Which PowerScript line each TypeScript line came from, for error messages. There is no need to edit it.',
    "import type { LineMaps } from 'pb-datastore/runtime';",
    '',
    'export const lines: LineMaps = {',
    ...entries,
    '};',
    '',
  ].join('\n');
}

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export const TSCONFIG = jsonText({
  compilerOptions: {
    target: 'es2023',
    lib: ['es2023'],
    module: 'nodenext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['**/*.ts'],
});

/** Says how the files are loaded, whatever the project around them says of its own. */
export const PACKAGE_JSON = jsonText({ private: true, type: 'commonjs' });
