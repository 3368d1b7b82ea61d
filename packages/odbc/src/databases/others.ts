// The databases that only ODBC reaches. Their SQL follows their makers' manuals.
import {
  bareUnlessReserved,
  columnName,
  type Dialect,
  type FailureKind,
  hex,
  type Isolation,
  inlineValue,
  inOperator,
  mssqlDialect,
  type Parameter,
  quoteName,
  quoteText,
  type SourceCall,
  STANDARD,
} from '@pbds/sql';
import { dataType } from '@pbds/values';
import { type Diagnostic, type Identity, SQL, type WireParameter } from '../protocol';
import { callParameter, usualParameter, usualType } from '../values';
import type { Database } from './database';
import { hasTransactionCount } from './sql-server';
import { standardDatabase } from './standard';

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_$#]*$/u;
const DATE_ESCAPES = { date: 'd', time: 't', datetime: 'ts' };

const byCode =
  (kinds: Partial<Record<FailureKind, number[]>>) =>
  ({ code }: Diagnostic) => {
    const kind = Object.entries(kinds).find(([, codes]) => codes.includes(Math.abs(code)))?.[0];
    return kind === undefined ? undefined : { kind: kind as FailureKind };
  };

const valuesOf = (call: SourceCall) => call.arguments.map(({ value }) => value).join(', ');
const marks = (names: readonly string[], sign: string) =>
  names.map((name) => (name ? `${name} ${sign} ?` : '?')).join(', ');

/** Standard SQL, and ODBC's escapes for the rest. Transactions are calls, so their statements are never sent. */
const ODBC: Dialect = {
  ...STANDARD,
  name: 'odbc',
  hasOwners: true,
  hasBracketQuotes: false,
  hasDollarQuotes: false,
  readsEscapes: true,
  inlinesLists: true,
  parameterLimit: 2000,
  identifier: bareUnlessReserved(PLAIN_NAME, 'user values', quoteName),
  placeholder: () => '?',
  typed: (placeholder) => placeholder,
  inList: (items, negated, bind) => `${inOperator(negated)} (${items.map(bind).join(', ') || 'NULL'})`,
  literal: (value) => (typeof value === 'string' ? quoteText(value) : `X'${hex(value)}'`),
  dateLiteral: (kind, text) => `{${DATE_ESCAPES[kind]} ${quoteText(text)}}`,
  selectFromProcedure: (call) => `{call ${call.name}(${valuesOf(call)})}`,
  begin: () => 'START TRANSACTION',
  releaseSavepoint: () => undefined,
};

/** Any other database, by what its driver reports. */
export function generic({ dbms, quote: mark, hasOwners }: Identity): Database {
  const quote = (name: string) => mark + name.replaceAll(mark || '"', mark + mark) + mark;
  // A string in which a backslash escapes the quote must never be written as if it did not.
  const hasBackslashEscapes = /mysql|mariadb/i.test(dbms);
  const dialect: Dialect = {
    ...ODBC,
    hasOwners,
    hasBackslashEscapes,
    quote,
    identifier: bareUnlessReserved(PLAIN_NAME, 'user values', quote),
    literal: (value) =>
      ODBC.literal(hasBackslashEscapes && typeof value === 'string' ? value.replaceAll('\\', '\\\\') : value),
  };
  return standardDatabase({ dialect });
}

const LEVELS: Record<Isolation, number> = {
  'read uncommitted': 0,
  'read committed': 1,
  'repeatable read': 2,
  serializable: 3,
  snapshot: 3,
};

const sybaseLiteral = (value: string | Uint8Array) =>
  typeof value === 'string' ? quoteText(value) : `0x${hex(value)}`;

export function sqlAnywhere(): Database {
  const keywords = `add alter any backup begin between bigint binary bit bottom break by call capability cascade cast char
    character close comment commit compressed conflict connect contains continue convert cube current cursor date dec
    decimal declare delete deleting do double drop dynamic elseif encrypted endif escape exception exec execute exists
    fetch first float for force forward goto grant holdlock identified if index inout insert install int integer key
    limit lock login long match membership merge message mode modify natural new no noholdlock notify numeric of off open
    option options others out over partition precision prepare print privileges proc procedure publication real reference
    release remote remove rename resource restore restrict return revoke rollback rollup save savepoint scroll session
    set share smallint some start stop synchronize time timestamp tinyint top tran trigger truncate unbounded unsigned
    update user using validate values varchar variable varying view wait waitfor while window within work xml`;
  const identifier = bareUnlessReserved(PLAIN_NAME, keywords, quoteName);
  const dialect: Dialect = {
    ...ODBC,
    name: 'sqlanywhere',
    hasBracketQuotes: true,
    scripts: 'transact',
    identifier,
    // In a string, \\ is one backslash, and \n and \x41 are escapes.
    literal: (value) => sybaseLiteral(typeof value === 'string' ? value.replaceAll('\\', '\\\\') : value),
    selectFromProcedure(call) {
      const list = call.arguments.map(({ name, value }) => (name ? `${identifier(name)} = ${value}` : value));
      return `CALL ${call.name}(${list.join(', ')})`;
    },
    sessionIsolation: (level) =>
      `SET TEMPORARY OPTION isolation_level = '${level === 'snapshot' ? level : LEVELS[level]}'`,
    releaseSavepoint: STANDARD.releaseSavepoint,
  };
  return {
    ...standardDatabase({
      dialect,
      lastIdentity: '@@identity',
      callSql: (routine, names) => `CALL ${routine}(${marks(names, '=')})`,
    }),
    explain: byCode({
      constraint: [193, 194, 195, 196, 198, 209],
      deadlock: [306, 307],
      timeout: [210],
      connection: [85, 100, 101, 308],
    }),
  };
}

export function ase(): Database {
  const setIsolation = (level: Isolation) => `SET TRANSACTION ISOLATION LEVEL ${LEVELS[level]}`;
  const { quote, identifier, selectFromProcedure, commit, rollback, savepoint, rollbackToSavepoint } = mssqlDialect;
  const dialect: Dialect = {
    ...ODBC,
    ...{ quote, identifier, selectFromProcedure, commit, rollback, savepoint, rollbackToSavepoint },
    name: 'ase',
    hasBracketQuotes: true,
    scripts: 'transact',
    keepsIsolation: true,
    oldJoins: '*=',
    literal: (value) =>
      typeof value === 'string' && /\\[\r\n]/.test(value)
        ? value
            .split(/(?<=\\)/)
            .map(quoteText)
            .join(' + ')
        : sybaseLiteral(value),
    defaultRow: () => 'VALUES ()',
    sessionIsolation: setIsolation,
    // Procedures are made for unchained mode by default, and refuse to run in the one that ODBC's calls would set.
    begin: (level) => `${level ? `${setIsolation(level)} ` : ''}BEGIN TRANSACTION`,
  };
  return {
    ...standardDatabase({ dialect, lastIdentity: '@@identity', isTransact: true }),
    isInTransaction: hasTransactionCount,
    explain: byCode({ constraint: [233, 515, 546, 547, 548, 2601, 2627], deadlock: [1205], timeout: [12_205] }),
  };
}

/** Oracle's lists hold 1,000 items, and a constructor takes 999 arguments. */
const ORACLE_LIST = 999;

function oracleParameter(given: Parameter): WireParameter {
  // There is no type for a time alone, and PowerBuilder puts one on this day.
  const isTime = given.type?.kind === 'time' && given.value !== null;
  const parameter = usualParameter(isTime ? { value: `1900-01-01 ${given.value}`, type: dataType('datetime') } : given);
  const { value, sqlType, scale = 0 } = parameter;
  // The session's own decimal separator is expected, so a number is written without one.
  if (sqlType === SQL.decimal && typeof value === 'string' && scale > 0)
    return { ...parameter, value: `${value.replace('.', '')}E-${scale}` };
  // Only as CHAR does a string match a padded column, as a literal would.
  return sqlType === SQL.varchar || sqlType === SQL.wvarchar
    ? {
        ...parameter,
        sqlType: sqlType === SQL.varchar ? SQL.char : SQL.wchar,
        size: Math.max(1, String(value ?? '').length),
      }
    : parameter;
}

export function oracle(): Database {
  const keywords = `access add alter any audit between by char cluster comment compress connect current date decimal delete
    drop exclusive exists file float for grant identified immediate increment index initial insert integer level lock
    long maxextents minus mode modify noaudit nocompress nowait number of offline online option pctfree prior public raw
    rename resource revoke row rowid rownum rows session set share size smallint start successful synonym sysdate
    trigger uid update user validate values varchar varchar2 view whenever`;
  // A keyword is a name like any other: the database holds it in capitals.
  const identifier = bareUnlessReserved(/^\p{L}[\p{L}\p{N}_$#@]*$/u, keywords, (name) =>
    quoteName(/^\w+$/.test(name) ? name.toUpperCase() : name),
  );
  const level = (isolation: Isolation) => (isolation.startsWith('read') ? 'READ COMMITTED' : 'SERIALIZABLE');
  const literal: Dialect['literal'] = (value) =>
    typeof value === 'string' ? quoteText(value) : `HEXTORAW('${hex(value)}')`;
  const dateLiteral: Dialect['dateLiteral'] = (kind, text) =>
    kind === 'date'
      ? `DATE ${quoteText(text)}`
      : `TIMESTAMP ${quoteText(kind === 'time' ? `1900-01-01 ${text}` : text)}`;
  const dialect: Dialect = {
    ...ODBC,
    name: 'oracle',
    scripts: 'blocks',
    oldJoins: '(+)',
    atSign: 'link',
    dummyTable: 'DUAL',
    inlinesLists: false,
    parameterLimit: 32_767,
    identifier,
    literal,
    dateLiteral,
    inList(items, negated) {
      const isText = items.some(({ value }) => typeof value === 'string');
      const list = /^(date|time)/.test(items[0]?.type?.kind ?? '')
        ? 'odcidatelist'
        : isText
          ? 'odcivarchar2list'
          : 'odcinumberlist';
      const selects = Array.from({ length: Math.ceil(items.length / ORACLE_LIST) }, (_, at) => {
        const values = items.slice(at * ORACLE_LIST, (at + 1) * ORACLE_LIST).map((item) => inlineValue(item, dialect));
        return `SELECT column_value FROM TABLE(sys.${list}(${values.join(', ')}))`;
      });
      return `${inOperator(negated)} (${selects.join(' UNION ALL ') || 'SELECT NULL FROM DUAL WHERE 1 = 0'})`;
    },
    defaultRow: (column) => (column ? `(${column}) VALUES (DEFAULT)` : 'VALUES (DEFAULT)'),
    sessionIsolation: (isolation) => `ALTER SESSION SET ISOLATION_LEVEL = ${level(isolation)}`,
  };
  return {
    ...standardDatabase({
      dialect,
      parameter: oracleParameter,
      // An empty string is stored as null.
      matches: (column, { value }) => (value === '' ? `${column} IS NULL` : undefined),
      returning(sql, { readBack }, writer) {
        const outputs = readBack.map(({ column, type }) =>
          callParameter({ name: column, type, value: null, direction: 'out' }, oracleParameter),
        );
        writer.parameters.push(...outputs);
        return `${sql} RETURNING ${readBack.map(({ column }) => columnName(column, dialect)).join(', ')} INTO ${outputs.map(() => '?').join(', ')}`;
      },
      callSql: (routine, names) => `BEGIN ${routine}(${marks(names, '=>')}); END;`,
    }),
    reading: { hasLocalDates: true },
    typeOf: (column) =>
      column.typeName === 'number' && column.scale <= 0 && column.size >= 38 ? 'decimal' : usualType(column),
    transactionIsolation: (isolation) => `SET TRANSACTION ISOLATION LEVEL ${level(isolation)}`,
    explain: byCode({
      constraint: [1, 1400, 1407, 2290, 2291, 2292],
      value: [1438, 1722, 12_899],
      deadlock: [60, 8177],
      timeout: [54, 30_006],
      connection: [28, 1012, 1033, 1034, 1089, 3113, 3114, 3135, 12_170, 12_528, 12_541],
    }),
  };
}
