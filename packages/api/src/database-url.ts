import { fileURLToPath } from 'node:url';
import { badDatabaseUrl } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';

export type DatabaseTarget =
  | { readonly kind: 'sqlite'; readonly file: string; readonly create: boolean; readonly readOnly: boolean }
  | { readonly kind: 'postgres'; readonly url: string }
  /** With a `vendor`, the connection string names no driver, and one of those installed is chosen. */
  | { readonly kind: 'odbc'; readonly connectionString: string; readonly vendor?: 'oracle' | 'ase' }
  /** `settings` are the keys of an ADO.NET connection string, in lower case and without blanks. */
  | { readonly kind: 'mssql'; readonly settings: ReadonlyMap<string, string> };

const SECRET = String.raw`(?:password|pwd|logpass|dbpass|secret|token)\s*=\s*`;
const QUOTED = String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'|\{(?:[^}]|\}\})*\}`;
const SECRET_IN_QUERY = new RegExp(`(${SECRET})[^&]*`, 'gi');
const SECRET_IN_SETTINGS = new RegExp(`(${SECRET})(?:${QUOTED})?[^;]*`, 'gi');
const SETTING = new RegExp(String.raw`[\s;]*([^=;]+)=\s*(?:(${QUOTED})\s*|([^;]*))(?:;[\s;]*|$)`, 'y');

const JDBC_URL = /^\s*(?:jdbc:)?\w+:\/\/(\[[\da-f:]+\][^;:/@]*|[^;:/@]*)(?::(\d+))?;(\s*\w[\w ]*=.*|\s*)$/is;

/** In `user:12;a=b@host` the semicolon is part of a password, which JDBC's form would give a key of its own. */
const isPlainUrl = (text: string): boolean =>
  text.includes('@') && !/;\s*(password|user|username|database|databasename)\s*=/i.test(text);

/**
 * Hides a password, so that the text can be shown or logged.
 * @param url - A URL, a connection string or a profile's text.
 * @returns The same with `***` for the password.
 * @example
 * redactUrl('Server=db;User Id=ann;Password=secret'); // => 'Server=db;User Id=ann;Password=***'
 */
export function redactUrl(url: string): string {
  // A script may spread a value over strings and lines, so all that follows the first secret is hidden.
  if (/\bdbms\s*=/i.test(url)) return url.replace(new RegExp(`(${SECRET}).*`, 'is'), '$1***');
  if (JDBC_URL.test(url) && !isPlainUrl(url)) return url.replace(SECRET_IN_SETTINGS, '$1***');
  if (!/^\s*[\w+:.-]+:\/\//.test(url)) {
    return url.replace(SECRET_IN_SETTINGS, '$1***').replace(/^((?!sqlite:|odbc:)[^:=]*:)[^=]*@/is, '$1***@');
  }
  // Up to the last @, since a password may hold an unescaped one, or a slash.
  const hidden = url.replace(/^([^/]*\/\/[^:/]*:).*@/s, '$1***@');
  return hidden.replace(url.includes('?') ? SECRET_IN_QUERY : SECRET_IN_SETTINGS, '$1***');
}

export const settingName = (key: string) => key.toLowerCase().replace(/[\s_]/g, '');

function readSqlite(rest: string): DatabaseTarget {
  const [, location = '', query = ''] = /^(.*?)(?:\?([^?]*))?$/s.exec(rest) ?? [];
  const flags = new Map([...new URLSearchParams(query)].map(([key, value]) => [settingName(key), value]));
  const unknown = [...flags.keys()].find((name) => name !== 'create' && name !== 'readonly');
  if (unknown !== undefined) throw badDatabaseUrl(`sqlite: takes ?create and ?readonly, not ?${unknown}`);
  const isSet = (name: string) => flags.has(name) && !/^(false|no|0)$/i.test(flags.get(name) as string);
  const file = location.startsWith('///') ? fileURLToPath(`file:${location}`) : location.replace(/^\/\//, '');
  if (file === '') throw badDatabaseUrl('write sqlite:FILE or sqlite::memory:');
  return { kind: 'sqlite', file, create: isSet('create'), readOnly: isSet('readonly') };
}

function readMssqlUrl(text: string): DatabaseTarget {
  const url = new URL(text.replace(/\\(?=[^@]*$)/, '%5C'));
  const parts = { server: url.hostname, database: url.pathname.slice(1), userid: url.username, password: url.password };
  const settings = new Map(
    Object.entries(parts).flatMap(([key, part]) => (part ? [[key, decodeURIComponent(part)]] : [])),
  );
  if (url.port) settings.set('server', `${settings.get('server')?.replace(/^\[|\]$/g, '')},${url.port}`);
  for (const [key, value] of url.searchParams) settings.set(settingName(key), value);
  return { kind: 'mssql', settings };
}

/** The settings of `key=value;…`, by their keys in lower case and without blanks. */
export function readSettings(text: string): Map<string, string> {
  const settings = new Map<string, string>();
  for (SETTING.lastIndex = 0; SETTING.lastIndex < text.length; ) {
    const at = SETTING.lastIndex;
    const [, key, quoted, bare = ''] = SETTING.exec(text) ?? [];
    if (key === undefined) throw badDatabaseUrl(`the connection string has no key=value at character ${at + 1}`);
    const closer = quoted?.at(-1) ?? '';
    settings.set(settingName(key), quoted?.slice(1, -1).replaceAll(closer + closer, closer) ?? bare.trim());
  }
  return settings;
}

/** `sqlserver://host\\instance:port;databaseName=shop;…`, as Java and Prisma write it. */
function readJdbcUrl(text: string): DatabaseTarget | undefined {
  const [, host = '', port, rest] = JDBC_URL.exec(text) ?? [];
  if (rest === undefined || isPlainUrl(text)) return undefined;
  const settings = readSettings(rest.trim());
  const instance = settings.get('instancename');
  const number = port ?? settings.get('portnumber');
  const server = host || settings.get('servername') || 'localhost';
  for (const key of ['instancename', 'portnumber', 'servername']) settings.delete(key);
  return {
    kind: 'mssql',
    settings: settings.set('server', server + (instance ? `\\${instance}` : '') + (number ? `,${number}` : '')),
  };
}

function readOdbc(connectionString: string): DatabaseTarget {
  if (connectionString.includes('=')) return { kind: 'odbc', connectionString };
  throw badDatabaseUrl('write odbc:DSN=name;UID=user;PWD=password or odbc:Driver=name;…');
}

/** Reads what `connect` is given. No error repeats the text, which may hold a password. */
export function readDatabaseUrl(given: string): DatabaseTarget {
  const text = given.trim().replace(/^jdbc:(?=sqlserver:|postgresql:)/i, '');
  const scheme = /^([a-z][a-z\d+]*):/i.exec(text)?.[1]?.toLowerCase();
  try {
    if (scheme === 'sqlite') return readSqlite(text.slice('sqlite:'.length));
    if (scheme === 'odbc') return readOdbc(text.slice('odbc:'.length).trim());
    if (scheme === 'mssql' || scheme === 'sqlserver') return readJdbcUrl(text) ?? readMssqlUrl(text);
    if (scheme === 'postgres' || scheme === 'postgresql') {
      // `pg` takes an empty host, with the socket's folder in the query.
      new URL(text.replace('@/', '@localhost/'));
      return { kind: 'postgres', url: text };
    }
  } catch (error) {
    if (error instanceof DataStoreError) throw error;
    throw badDatabaseUrl(`it is not a valid ${scheme}: URL; percent-encode any / ? # % in the password`);
  }
  if (scheme === undefined && text.includes('=')) return { kind: 'mssql', settings: readSettings(text) };
  throw badDatabaseUrl(
    'it must start with sqlite:, postgres://, mssql:// or odbc:, or be an ADO.NET connection string or a PowerBuilder profile',
  );
}
