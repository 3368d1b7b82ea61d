// PowerBuilder's own way to name a database: the properties of a Transaction object.
import { badDatabaseUrl, type ContextOptions, type Isolation, odbcString } from '@pbds/sql';
import { type DatabaseTarget, readSettings, settingName } from './database-url';

/** The properties of a Transaction object, or of a database profile. Their names may be in any case. */
export interface Profile {
  /** The interface, such as `ODBC`, `MSOLEDBSQL SQL Server` or `SYC`. Its first three letters count. */
  readonly DBMS: string;
  readonly DBParm?: string | null;
  readonly ServerName?: string | null;
  readonly Database?: string | null;
  readonly LogID?: string | null;
  readonly LogPass?: string | null;
  readonly UserID?: string | null;
  readonly DBPass?: string | null;
  /** The isolation level, such as `RU` or `RC`. */
  readonly Lock?: string | null;
  /** `connect` gives a pool, so this has no effect on it. Give it to `session`. */
  readonly AutoCommit?: boolean | string | null;
}

type Settings = ReadonlyMap<string, string>;

const PROPERTY = /(?:^|[\r\n;])[ \t]*(\w+\.)?(\w+)[ \t]*=[ \t]*/g;
const PROPERTY_NAME =
  /^(dbms|dbparm|servername|database|logid|logpass|logpassword|userid|dbpass|databasepassword|lock)$/i;
const STRING = /"((?:~.|[^"~])*)"|'((?:~.|[^'~])*)'/sy;
const REST_OF_LINE = /.*/y;
/** On one line, a semicolon ends a property only where the next one begins, and never inside a DBParm's quotes. */
const UP_TO_NEXT_PROPERTY =
  /(?:='[^']*'|(?!;\s*(?:dbms|dbparm|servername|database|logid|logpass|userid|dbpass|lock|autocommit)\s*=).)*/iy;
const CONTINUATION = /[ \t]*(?:&\s*)?\+[ \t]*(?:&\s*)?/y;
const PARAMETER = /[\s,;]*([\w ]+?)\s*=\s*(?:'((?:[^']|'')*)'|"((?:[^"]|"")*)"|([^,]*))\s*(?:[,;][\s,;]*|\s(?=\w)|$)/y;

const LOCKS: [RegExp, Isolation][] = [
  [/^(ru|0|read ?uncommitted|dirty read|browse|chaos)$/i, 'read uncommitted'],
  [/^(rc|1|read ?committed|committed read|cursor stability)$/i, 'read committed'],
  [/^(rr|2|repeatable ?read)$/i, 'repeatable read'],
  [/^(ts|3|serializable( transactions)?|isolated)$/i, 'serializable'],
  [/^(ss|tv|snapshot)$/i, 'snapshot'],
];

export const isProfile = (given: unknown): given is Profile =>
  typeof given === 'object' && given !== null && Object.keys(given).some((key) => key.toLowerCase() === 'dbms');

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** A value as a script or an .ini file has it: strings joined by `+`, or the rest of the line. */
function readValue(text: string, start: number, needsString: boolean): { value: string; end: number } {
  let [value, end] = ['', start];
  for (let piece = matchAt(STRING, text, end); piece; piece = matchAt(STRING, text, end)) {
    value += (piece[1] ?? piece[2] ?? '').replace(/~(["'~])/g, '$1');
    end += piece[0].length;
    const joint = matchAt(CONTINUATION, text, end);
    if (joint === null) return { value, end };
    end += joint[0].length;
  }
  if (end > start || needsString)
    throw badDatabaseUrl('a value of the profile is computed by its script; write the value itself');
  const rest = matchAt(/[\r\n]/.test(text.trim()) ? REST_OF_LINE : UP_TO_NEXT_PROPERTY, text, start)?.[0] ?? '';
  end = start + rest.length;
  return { value: text.slice(start, end).trim(), end };
}

/** The profile of a script's `SQLCA.DBMS = "…"` lines or of an .ini file's section; undefined for any other text. */
export function readProfileText(given: string): Profile | undefined {
  const text = given.replace(/^\uFEFF/, '');
  if (/^\s*[a-z][a-z\d+]*:/i.test(text) || !/(?:^|[\r\n;])[ \t]*(?:\w+\.)?dbms[ \t]*=/i.test(text)) return undefined;
  const properties = new Map<string, string>();
  const lines = text.replace(/^[ \t]*(?:\/\/|[;#]).*/gm, '');
  for (let found = matchAt(PROPERTY, lines, 0); found; ) {
    const name = (found[2] as string).toLowerCase();
    const { value, end } = readValue(
      lines,
      found.index + found[0].length,
      Boolean(found[1]) && PROPERTY_NAME.test(name),
    );
    if (properties.has(name) && name === 'dbms') throw badDatabaseUrl('the text holds several profiles; give one');
    if (PROPERTY_NAME.test(name)) properties.set(name, value);
    found = matchAt(PROPERTY, lines, end);
  }
  return Object.fromEntries(properties) as unknown as Profile;
}

/** `Key='value',Key=value`, by keys in lower case. */
function readDbParm(given: string): Map<string, string> {
  const text = given.trim();
  const settings = new Map<string, string>();
  for (let at = 0; at < text.length; at = PARAMETER.lastIndex) {
    const [, key, single, double, bare = ''] = matchAt(PARAMETER, text, at) ?? [];
    if (key === undefined) throw badDatabaseUrl(`DBParm has no Name=value at character ${at + 1}`);
    if (/^['"]/.test(bare)) throw badDatabaseUrl(`DBParm has a value with an odd quote, after character ${at + 1}`);
    settings.set(settingName(key), single?.replaceAll("''", "'") ?? double?.replaceAll('""', '"') ?? bare.trim());
  }
  return settings;
}

function readProfile(profile: Profile) {
  const given = new Map(Object.entries(profile).map(([name, value]) => [name.toLowerCase(), String(value ?? '')]));
  const parameters = readDbParm(given.get('dbparm') ?? '');
  const pick = (from: Settings, names: string[]) => names.map((name) => from.get(name)).find(Boolean);
  return {
    // A profile that is traced starts with the word TRACE.
    dbms: (given.get('dbms') ?? '').trim().replace(/^tra\w*\s+/i, ''),
    parameters,
    property: (...names: string[]) => pick(given, names),
    parameter: (...names: string[]) => pick(parameters, names),
  };
}

type Read = ReturnType<typeof readProfile>;

function flag({ parameter }: Read, name: string): boolean | undefined {
  const value = parameter(name.toLowerCase());
  if (value === undefined) return undefined;
  if (/^(yes|true|1|y|sspi)$/i.test(value)) return true;
  if (/^(no|false|0|n)$/i.test(value)) return false;
  throw badDatabaseUrl(`${name} must be Yes or No`);
}

const interfaceOf = ({ dbms }: Read): string => dbms.slice(0, 3).toUpperCase();

/**
 * Reads the options that a PowerBuilder profile asks for, with PowerBuilder's defaults for its DBMS.
 * @param profile - The properties of a Transaction object.
 * @returns Options for `connect` or `session`.
 * @example
 * profileOptions({ DBMS: 'MSOLEDBSQL', Lock: 'RU' }).isolation; // => 'read uncommitted'
 */
export function profileOptions(profile: Profile): ContextOptions {
  const read = readProfile(profile);
  const lock = (read.property('lock') ?? read.parameter('isolation'))?.trim();
  const isolation = LOCKS.find(([pattern]) => pattern.test(lock ?? ''))?.[1];
  if (lock && !isolation) throw badDatabaseUrl('Lock must be RU, RC, RR, TS or SS');
  const code = interfaceOf(read);
  const options: ContextOptions = {
    isolation,
    trimSpaces: flag(read, 'TrimSpaces') ?? flag(read, 'PBTrimCharColumns') ?? (/^(ASE|SYC)$/.test(code) || undefined),
    generateEqualsNull: flag(read, 'GenerateEqualsNull'),
    delimitIdentifier: flag(read, 'DelimitIdentifier'),
    disableBind: flag(read, 'DisableBind') ?? (/^(ODB|ORA|O\d\d|I10|IN9)$/.test(code) ? false : undefined),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

function sqlServerTarget(read: Read): DatabaseTarget {
  const { property, parameter } = read;
  const isTrusted = flag(read, 'TrustedConnection') ?? flag(read, 'IntegratedSecurity') ?? flag(read, 'Secure');
  const own = {
    server: property('servername') ?? parameter('datasource'),
    database: parameter('database') ?? property('database'),
    userid: isTrusted ? undefined : property('logid', 'userid'),
    password: isTrusted ? undefined : property('logpass', 'logpassword', 'dbpass', 'databasepassword'),
    integratedsecurity: isTrusted ? 'true' : undefined,
    encrypt: parameter('encrypt'),
    trustservercertificate: parameter('trustservercertificate'),
    applicationname: parameter('appname'),
    language: parameter('language'),
    connecttimeout: parameter('logintimeout', 'timeout'),
    commandtimeout: parameter('commandtimeout'),
    authentication: parameter('authentication'),
    // DB-Library, which the old MSS interface uses, reads "text" as a string.
    quotedid: interfaceOf(read) === 'MSS' && !flag(read, 'DelimitIdentifier') ? 'no' : undefined,
  };
  const settings = readSettings(parameter('providerstring') ?? '');
  for (const [key, value] of Object.entries(own)) if (value !== undefined) settings.set(key, value);
  // PowerBuilder would not encrypt such a connection at all, and its server seldom has a certificate that is trusted.
  const asksForTls = ['encrypt', 'useencryptionfordata', 'trustservercertificate'].some((key) => settings.has(key));
  if (!asksForTls && !/19/.test(parameter('provider') ?? '')) settings.set('trustservercertificate', 'true');
  return { kind: 'mssql', settings };
}

function postgresTarget({ property, parameter }: Read): DatabaseTarget {
  const part = (text = '') => encodeURIComponent(text);
  const login = `${part(property('logid', 'userid'))}:${part(property('logpass', 'logpassword', 'dbpass'))}`;
  const host = property('servername') ?? parameter('datasource', 'host') ?? 'localhost';
  const port = parameter('port');
  const path = part(parameter('database') ?? property('database'));
  return { kind: 'postgres', url: `postgres://${login}@${host}${port ? `:${part(port)}` : ''}/${path}` };
}

function odbcTarget({ property, parameter }: Read): DatabaseTarget {
  const written = parameter('connectstring') ?? '';
  const given = readSettings(written);
  const dsn = ['dsn', 'driver', 'filedsn'].some((key) => given.has(key)) ? undefined : property('database');
  if (!written && !dsn) throw badDatabaseUrl("DBParm must have ConnectString='DSN=name;…'");
  const missing = odbcString({
    DSN: dsn,
    UID: given.has('uid') ? undefined : property('userid', 'logid'),
    PWD: given.has('pwd') ? undefined : property('dbpass', 'databasepassword', 'logpass', 'logpassword'),
  });
  return { kind: 'odbc', connectionString: [written.replace(/[\s;]+$/, ''), missing].filter(Boolean).join(';') };
}

/** The database that a profile names. Parameters that mean nothing without PowerBuilder are passed over. */
export function profileTarget(profile: Profile): DatabaseTarget {
  const read = readProfile(profile);
  const { property, parameter } = read;
  const code = interfaceOf(read);
  const login = { UID: property('logid', 'userid'), PWD: property('logpass', 'logpassword', 'dbpass') };
  const provider = `${parameter('provider') ?? ''} ${parameter('namespace') ?? ''}`.trim();
  if (code === 'ODB' || (code === 'OLE' && parameter('connectstring'))) return odbcTarget(read);
  if (/^(MSS|SNC|MSO)$/.test(code)) return sqlServerTarget(read);
  if (code === 'OLE' || code === 'ADO') {
    if (/postgres|npgsql/i.test(provider)) return postgresTarget(read);
    if (/sqloledb|sqlncli|msoledbsql|sqlclient|sql ?server|^$/i.test(provider)) return sqlServerTarget(read);
    if (/msdasql|odbc/i.test(provider)) {
      return { kind: 'odbc', connectionString: odbcString({ DSN: parameter('datasource'), ...login }) };
    }
    if (!/oracle|oraoledb|msdaora/i.test(provider)) {
      throw badDatabaseUrl('its Provider is not one for SQL Server, PostgreSQL or Oracle; use an ODBC data source');
    }
  }
  if (/^(ORA|O\d\d|OLE|ADO)$/.test(code)) {
    const DBQ = (property('servername') ?? parameter('datasource'))?.replace(/^@/, '');
    return { kind: 'odbc', vendor: 'oracle', connectionString: odbcString({ DBQ, ...login }) };
  }
  if (code === 'SYC' || code === 'ASE') {
    const settings = { Server: property('servername'), Database: property('database'), ...login };
    return { kind: 'odbc', vendor: 'ase', connectionString: odbcString(settings) };
  }
  throw badDatabaseUrl('DBMS must be ODBC, MSOLEDBSQL, SNC, MSS, OLE DB, ADO.Net, SYC, ASE or an Oracle interface');
}
