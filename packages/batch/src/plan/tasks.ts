// Turns one job into its tasks, checking all that can be checked before any runs.
import path from 'node:path';
import { DataStore, exportTemplate, type Library, loadLibrary, streamRows } from '@pbds/api';
import { checkExpressions, convertArguments } from '@pbds/core';
import { type Definition, fieldsOf } from '@pbds/definition';
import { formatOfFile } from '@pbds/export';
import { readText } from '@pbds/import';
import type { DataContext } from '@pbds/sql';
import { checkPrintOptions, isDecimal, type Value } from '@pbds/values';
import { badJob } from '../errors';
import { type JobValue, packDefinitions, type Task } from '../task';
import type { Job, JobFile, JobValues } from './job-file';
import { type Fields, field, outputPath, withVariables } from './placeholders';

export interface Surroundings {
  readonly file: JobFile;
  readonly folder: string;
  readonly library: Library;
  /** Connects on first use: only a fan-out over rows needs the database before the run. */
  database(): Promise<DataContext>;
}

async function definitionOf(name: string, { folder, library }: Surroundings): Promise<Definition> {
  if (!/\.(srd|json)$/i.test(name)) return library.get(name);
  const own = await loadLibrary(path.resolve(folder, name));
  const [found] = own.names();
  if (found === undefined) throw own.errors[0] ?? badJob(`${name} holds no DataWindow`);
  return own.get(found);
}

const lowerCased = (values: JobValues = {}) =>
  new Map(Object.entries(values).map(([name, value]) => [name.toLowerCase(), value]));

/** The item's values with the job's own arguments over them. */
function fieldsFor(args: JobValues | undefined, item: Fields | undefined): Fields {
  const filled = [...lowerCased(args)].map(([name, value]) => {
    if (typeof value !== 'string') return [name, value] as const;
    const taken = item && /^\{([^{}]+)\}$/.exec(value)?.[1];
    return [name, taken ? field(item, taken) : withVariables(value)] as const;
  });
  return new Map([...(item ?? []), ...filled]);
}

function argumentsOf(definition: Definition, args: JobValues | undefined, fields: Fields): Task['args'] {
  const names = definition.arguments.map(({ name }) => name.toLowerCase());
  const unknown = [...lowerCased(args).keys()].find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw badJob(`${definition.name} has no argument ${unknown}; it takes ${names.join(', ') || 'none'}`);
  }
  const values = names.map((name) => fields.get(name));
  convertArguments(definition, values);
  return values as Task['args'];
}

function checkCriteria(
  definition: Definition,
  { filter, sort, computes }: Pick<Job, 'filter' | 'sort' | 'computes'>,
  library: Library,
): void {
  if (definition.source.kind === 'external' && definition.style !== 'composite') {
    throw badJob(`${definition.name} has an external source, so there is nothing to retrieve`);
  }
  // A crosstab's columns are known only after its retrieval.
  if (definition.crosstab) return;
  const used = { ...definition, sort: sort ?? definition.sort };
  const checks = [used, { ...used, filter }].flatMap(checkExpressions);
  for (const { where, error, globalFunctions } of checks) {
    const isUsed = where === 'filter' || where === 'sort';
    if (error && isUsed) throw badJob(`the ${where}: ${error.message}`);
    const missing = globalFunctions.find((name) => library.globalFunction(name) === undefined);
    if (missing !== undefined && (isUsed || (computes && where.startsWith('compute')))) {
      throw badJob(`the ${where} calls the global function ${missing}; give --app with an application that has it`);
    }
  }
}

function jobValue(value: Value): JobValue {
  if (isDecimal(value)) return value.toFixed();
  return typeof value === 'object' && value !== null ? Buffer.from(value).toString('base64') : value;
}

async function itemsOf({ forEach }: Job, surroundings: Surroundings): Promise<(Fields | undefined)[]> {
  if (forEach === undefined) return [undefined];
  if (Array.isArray(forEach)) return forEach.map((item) => lowerCased(item));
  const definition = await definitionOf(forEach.dataWindow, surroundings);
  checkCriteria(definition, forEach, surroundings.library);
  const args = argumentsOf(definition, forEach.args, fieldsFor(forEach.args, undefined));
  const names = fieldsOf(definition).map(({ name }) => name.toLowerCase());
  const items: Fields[] = [];
  for await (const row of streamRows(definition, await surroundings.database(), { args, filter: forEach.filter })) {
    items.push(new Map(names.map((name) => [name, jobValue(row[name] ?? null)])));
  }
  return items;
}

async function optionsOf(
  job: Job,
  definition: Definition,
  { file, folder, library }: Surroundings,
): Promise<Task['options']> {
  const { filter, sort, computes, headings } = job;
  const common = { filter, sort, computes, headings, neutralizeFormulas: !job.keepFormulas };
  if (job.template !== undefined) {
    if (job.format !== undefined) throw badJob('give a format or a template, not both');
    const template = await readText(path.resolve(folder, job.template));
    // On no rows, this only checks the template's syntax.
    exportTemplate(new DataStore(definition, library), template);
    return { ...common, template, escape: job.escape, strict: job.strict };
  }
  const format = job.format ?? formatOfFile(job.out.replace(/\.gz$/i, ''))?.name;
  if (format === undefined) throw badJob(`the extension of ${job.out} names no format; give one`);
  if (format !== 'pdf') return { ...common, format };
  const given = { ...file.printing, ...job.printing };
  const [fonts, pictures] = [given.fonts, given.pictures].map((names) =>
    names?.map((name) => path.resolve(folder, name)),
  );
  const printing = { ...given, fonts, pictures, strict: job.strict };
  checkPrintOptions(printing);
  return { ...common, format, printing };
}

export async function tasksOf(job: Job, surroundings: Surroundings): Promise<Task[]> {
  const { file, library } = surroundings;
  const definition = await definitionOf(job.dataWindow, surroundings);
  checkCriteria(definition, job, library);
  const shared = {
    version: 1,
    name: job.name ?? definition.name,
    dataWindow: definition.name,
    definitions: packDefinitions(definition, library),
    options: await optionsOf(job, definition, surroundings),
    gzip: job.gzip ?? /\.gz$/i.test(job.out),
    timeoutSeconds: job.timeoutSeconds ?? file.timeoutSeconds,
    retries: job.retries ?? file.retries ?? 2,
    retryDelaySeconds: job.retryDelaySeconds ?? file.retryDelaySeconds ?? 1,
  } as const;
  return (await itemsOf(job, surroundings)).map((item) => {
    const fields = fieldsFor(job.args, item);
    return { ...shared, args: argumentsOf(definition, job.args, fields), out: outputPath(job.out, fields) };
  });
}
