// Compiles the programs of fixtures/consumer against an install, under the settings of its strictest.json.
import fs from 'node:fs';
import { inRoot } from '../paths.mjs';

export const TYPESCRIPT_7 = inRoot('node_modules/typescript/lib/tsc.js');

const RESOLUTIONS = {
  node16: { module: 'node16' },
  nodenext: { module: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
};

/** `programs` are named with .mts or .cts, which makes them ES or CommonJS modules. */
export async function compile(project, compiler, resolution, programs) {
  for (const file of programs) fs.copyFileSync(project.path(file.replace(/\.\w+$/, '.ts')), project.path(file));
  const config = { extends: './strictest.json', compilerOptions: RESOLUTIONS[resolution], files: programs };
  project.write('tsconfig.json', JSON.stringify({ ...config, include: ['definitions/*.d.ts'] }));
  await project.node([compiler]);
}

/** named.ts changes the types of the whole program, so it is compiled apart from released.ts. */
export async function compileAll(project, typescript5) {
  const both = (...names) => names.flatMap((name) => [`${name}.mts`, `${name}.cts`]);
  for (const resolution of Object.keys(RESOLUTIONS)) {
    await compile(project, TYPESCRIPT_7, resolution, both('released', 'entries', 'server'));
  }
  await compile(project, TYPESCRIPT_7, 'nodenext', ['named.cts']);
  await compile(project, TYPESCRIPT_7, 'bundler', ['named.mts']);
  // It takes several times as long, so it gets fewer rounds.
  await compile(project, typescript5, 'node16', ['named.mts', ...both('entries', 'server')]);
  await compile(project, typescript5, 'bundler', both('released', 'entries', 'server'));
}
