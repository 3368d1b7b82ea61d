// PBSELECT is the form in which the graphical SQL painter stores a query.

import { checkLimit, positionAt } from '@pbds/values';
import { pbSelectSyntax } from './errors';
import { Scanner } from './syntax/scanner';
import type { Argument } from './types';

export interface PbTable {
  readonly name: string;
  readonly alias?: string;
}

export interface PbJoin {
  readonly left: string;
  readonly operator: string;
  readonly right: string;
  /** Of an outer join: the side whose rows are all kept. */
  readonly keeps?: 'left' | 'right';
}

/** Both sides are raw SQL, and may leave a parenthesis open for a later condition to close. */
export interface PbCondition {
  readonly left: string;
  readonly operator: string;
  readonly right: string;
  readonly subquery?: PbQuery;
  /** What links it to the next condition; may be empty. */
  readonly logic: string;
}

export interface PbSelect {
  distinct: boolean;
  readonly tables: PbTable[];
  /** In the order of the result set. A column is a name; a compute is raw SQL. */
  readonly items: { readonly kind: 'column' | 'compute'; readonly text: string }[];
  readonly joins: PbJoin[];
  readonly where: PbCondition[];
  readonly groupBy: string[];
  readonly having: PbCondition[];
}

export interface PbQuery {
  /** More than one make a UNION. */
  readonly selects: PbSelect[];
  readonly orderBy: { readonly name: string; readonly ascending: boolean }[];
  readonly arguments: Argument[];
}

export function isPbSelect(text: string): boolean {
  return /^\s*PBSELECT\s*\(/i.test(text);
}

/** Parses the value of `retrieve=`, whose own tilde escapes have been undone. */
export function parsePbSelect(text: string): PbQuery {
  checkLimit('srdBytes', text.length, 'The size of the PBSELECT');
  const scanner = new Scanner(text, (offset, cause) => pbSelectSyntax(positionAt(text, offset), cause));
  const query = parseQuery(scanner);
  if (scanner.peek() !== '') throw scanner.unexpected('UNION, ORDER, ARG or the end');
  return query;
}

function parseQuery(scanner: Scanner, query: PbQuery = { selects: [], orderBy: [], arguments: [] }): PbQuery {
  return scanner.nested(() => {
    parseSelect(scanner, query);
    while (parseOuterClause(scanner, query));
    return query;
  });
}

const nextKeyword = (scanner: Scanner) => scanner.peekWord().toUpperCase();

function openClause(scanner: Scanner): void {
  scanner.expect('(', `after ${scanner.word()}`);
}

/** Real statements may lack their last parentheses. */
function closeClause(scanner: Scanner): boolean {
  return scanner.accept(')') || scanner.peek() === '';
}

/** Reads a UNION, ORDER or ARG if one comes next. They stand outside the parentheses of PBSELECT, or in early releases inside. */
function parseOuterClause(scanner: Scanner, query: PbQuery): boolean {
  const keyword = nextKeyword(scanner);
  if (keyword === 'UNION') {
    openClause(scanner);
    parseQuery(scanner, query);
    if (!closeClause(scanner)) throw scanner.unexpected('")" after the UNION');
  } else if (keyword === 'ORDER') {
    const { need, get } = parseFields(scanner);
    query.orderBy.push({ name: need('NAME'), ascending: !/^(no|false|0)$/i.test(get('ASC')) });
  } else if (keyword === 'ARG') {
    const { need } = parseFields(scanner);
    query.arguments.push({ name: need('NAME'), type: need('TYPE').toLowerCase() });
  } else return false;
  return true;
}

function parseSelect(scanner: Scanner, query: PbQuery): void {
  if (nextKeyword(scanner) !== 'PBSELECT') throw scanner.unexpected('PBSELECT');
  const start = scanner.offset;
  openClause(scanner);
  const select: PbSelect = { distinct: false, tables: [], items: [], joins: [], where: [], groupBy: [], having: [] };
  query.selects.push(select);
  while (!closeClause(scanner)) if (!parseOuterClause(scanner, query)) parseClause(scanner, select);
  if (select.tables.length === 0) throw scanner.fault(start, 'the query has no TABLE');
  if (select.items.length === 0) throw scanner.fault(start, 'the query has no COLUMN or COMPUTE');
}

function parseClause(scanner: Scanner, select: PbSelect): void {
  const keyword = nextKeyword(scanner);
  if (keyword === 'VERSION') {
    openClause(scanner);
    scanner.word();
    scanner.expect(')', 'after the version');
    return;
  }
  const addClause = CLAUSES.get(keyword);
  if (addClause === undefined) throw scanner.unexpected(`one of ${[...CLAUSES.keys()].join(', ')} or ")"`);
  addClause(select, parseFields(scanner));
}

interface Fields {
  get(name: string): string;
  need(name: string): string;
  readonly subquery: PbQuery | undefined;
}

const CLAUSES = new Map<string, (select: PbSelect, fields: Fields) => void>([
  ['DISTINCT', (select) => Object.assign(select, { distinct: true })],
  ['TABLE', ({ tables }, { need, get }) => tables.push({ name: need('NAME'), alias: get('ALIAS') || undefined })],
  ['COLUMN', ({ items }, { need }) => items.push({ kind: 'column', text: need('NAME') })],
  ['COMPUTE', ({ items }, { need }) => items.push({ kind: 'compute', text: need('NAME') })],
  ['JOIN', ({ joins }, fields) => joins.push(joinOf(fields))],
  ['WHERE', ({ where }, fields) => where.push(conditionOf(fields))],
  ['GROUP', ({ groupBy }, { need }) => groupBy.push(need('NAME'))],
  ['HAVING', ({ having }, fields) => having.push(conditionOf(fields))],
]);

function joinOf({ need, get }: Fields): PbJoin {
  const keeps = get('OUTER1') ? 'left' : get('OUTER2') ? 'right' : undefined;
  return { left: need('LEFT'), operator: need('OP'), right: need('RIGHT'), keeps };
}

function conditionOf({ get, subquery }: Fields): PbCondition {
  return { left: get('EXP1'), operator: get('OP'), right: get('EXP2'), subquery, logic: get('LOGIC') };
}

/** Reads `KEYWORD(NAME=value …)`. */
function parseFields(scanner: Scanner): Fields {
  const keyword = nextKeyword(scanner);
  const start = scanner.offset;
  const values = new Map<string, string>();
  let subquery: PbQuery | undefined;
  openClause(scanner);
  while (!closeClause(scanner)) {
    const name = scanner.word().toUpperCase();
    if (name === '') throw scanner.unexpected(`a field of ${keyword} or ")"`);
    scanner.expect('=', `after ${name.slice(0, 60)}`);
    if (name === 'NEST') subquery = parseQuery(scanner);
    else values.set(name, (scanner.atString() ? scanner.string() : scanner.word()).trim());
  }
  const get = (name: string) => values.get(name) ?? '';
  const need = (name: string) => {
    if (get(name) === '') throw scanner.fault(start, `${keyword} has no ${name}`);
    return get(name);
  };
  return { get, need, subquery };
}
