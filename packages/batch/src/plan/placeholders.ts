import path from 'node:path';
import { redactUrl } from '@pbds/api';
import { safeFileStem } from '@pbds/export';
import { badJob } from '../errors';
import type { JobValue } from '../task';

const VARIABLE = /\$\{(\w+)\}/g;
const VARIABLE_OR_FIELD = /\$\{(\w+)\}|\{([^{}]+)\}/g;

/** Values by lower-case name. */
export type Fields = ReadonlyMap<string, JobValue | readonly JobValue[]>;

function variable(name: string): string {
  const text = process.env[name];
  if (typeof text !== 'string') throw badJob(`the environment variable ${name} is not set`);
  return text;
}

export const withVariables = (text: string): string => text.replace(VARIABLE, (_, name) => variable(name));

/** A database's URL with its variables filled in, and an SQLite file found from `folder`. */
export function databaseUrl(template: string, folder: string): string {
  const userEnd = /^\w+:\/\//.test(template) ? template.lastIndexOf('@') : -1;
  // A password may hold characters that mean something in a URL.
  const url = template.replace(VARIABLE, (_, name, at) =>
    at < userEnd ? encodeURIComponent(variable(name)) : variable(name),
  );
  return url.replace(/^sqlite:(?!:memory:|\/\/)([^?]+)/i, (_, file) => `sqlite:${path.resolve(folder, file)}`);
}

/** Whether a URL, before its variables are filled in, holds no password. */
export function isFreeOfSecrets(template: string): boolean {
  const masked = template.replace(VARIABLE, '***');
  return redactUrl(masked) === masked;
}

export function field(fields: Fields, name: string): JobValue | readonly JobValue[] {
  const value = fields.get(name.toLowerCase());
  if (value !== undefined) return value;
  throw badJob(`{${name}} is none of the job's values${fields.size > 0 ? `: ${[...fields.keys()].join(', ')}` : ''}`);
}

/** A value as part of one name in a path. Windows drops a closing dot or blank, so those are escaped too. */
function pathPart(value: JobValue | readonly JobValue[]): string {
  const text = Array.isArray(value) ? value.join(',') : String(value);
  return safeFileStem(text).replace(/\.$/, '%2E').replace(/ $/, '%20') || '_';
}

/** The output path with its placeholders filled in. A value never adds or leaves a folder. */
export function outputPath(template: string, fields: Fields): string {
  const filled = template.replace(VARIABLE_OR_FIELD, (_, name?: string, fieldName?: string) =>
    name === undefined ? pathPart(field(fields, fieldName as string)) : variable(name),
  );
  return filled.replaceAll('\\', '/');
}
