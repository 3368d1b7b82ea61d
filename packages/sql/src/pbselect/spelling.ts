import type { PbTable } from '@pbds/definition';

/** What the translation needs to know of a database. */
export interface NameDialect {
  /** Always quotes. */
  quote(identifier: string): string;
  /** Quotes one part of a name only where the database needs it. */
  identifier(name: string): string;
  readonly hasOwners: boolean;
}

const QUOTED = String.raw`"[^"]*"|\[[^\][]*\]|\x60[^\x60]*\x60`;
const PART = String.raw`(?:${QUOTED}|[\p{L}_#@][\p{L}\p{N}_#@$]*)`;
const TEXT_OR_COMMENT = String.raw`'[^']*'?|--.*|/\*[^]*?(?:\*/|$)`;
const TOKEN = new RegExp(
  String.raw`${TEXT_OR_COMMENT}|(?<list>\bin\s*:[\p{L}\p{N}_#$]+)|:+[\p{L}\p{N}_#$]*|\d\w*|(?<as>\bas\s+)"(?<alias>[^"]+)"|(?<chain>${PART}(?:\.{1,2}${PART}){0,4})`,
  'giu',
);
const NOT_CODE = new RegExp(`${TEXT_OR_COMMENT}|${QUOTED}`, 'g');
const NAME_PART = new RegExp(String.raw`(?:^|\.)(${QUOTED}|[^.]*)`, 'g');
const ALIAS_FIRST = new RegExp(String.raw`^(?!@)(${PART}|'[^']+')\s*=([^]+)$`, 'u');

const unquoted = (part: string) => (/^["[`'].*["\]`']$/.test(part) ? part.slice(1, -1) : part.trim());

/** The parts of `owner.table.column`, without their quotes. */
export const partsOf = (name: string): string[] => [...name.matchAll(NAME_PART)].map(([, part = '']) => unquoted(part));

/** Raw SQL with its strings, comments and quoted names blanked out. */
export const codeOf = (sql: string): string => sql.replace(NOT_CODE, '_');

/** Spells the names and raw SQL of one SELECT for a database. */
export class Speller {
  /** In lower case: the aliases, and the table names without owners, of this SELECT and those around it. */
  private readonly qualifiers: Set<string>;
  private readonly ownedTables: Set<string>;

  constructor(
    readonly dialect: NameDialect,
    readonly tables: readonly PbTable[],
  ) {
    const names = tables.map(({ name }) => partsOf(name.toLowerCase()));
    const aliases = tables.flatMap(({ alias }) => (alias ? partsOf(alias.toLowerCase()) : []));
    this.qualifiers = new Set([...names.map((parts) => parts.at(-1) ?? ''), ...aliases]);
    this.ownedTables = new Set(names.filter((parts) => parts.length > 1).map((parts) => parts.join('.')));
  }

  table({ name, alias }: PbTable): string {
    const table = this.name(partsOf(name), 1);
    return alias ? `${table} ${this.dialect.identifier(unquoted(alias))}` : table;
  }

  /** A column's name, which may hold blanks. In GROUP and ORDER it may also be a position or an expression. */
  column(name: string): string {
    const parts = partsOf(name);
    const isQualified = parts.length > 1 && this.qualifiers.has((parts.at(-2) ?? '').toLowerCase());
    const isName = isQualified
      ? !/[(+|]|\s[-*/]\s/.test(codeOf(name))
      : /^(?!\d)[\p{L}\p{N}_#$.]+$/u.test(codeOf(name));
    return isName && !name.startsWith("'") ? this.name(parts, 2) : this.raw(name);
  }

  /** `alias = expression` is Transact-SQL only; every database takes the AS form. */
  compute(text: string): string {
    const [, alias, expression] = ALIAS_FIRST.exec(text) ?? [];
    if (alias === undefined || expression === undefined) return this.raw(text);
    return `${this.raw(expression.trim())} AS ${this.dialect.identifier(unquoted(alias))}`;
  }

  /** SQL as the author typed it, with qualified names spelled again and array arguments in parentheses. */
  raw(text: string): string {
    let endsInComment = false;
    const sql = text.replace(TOKEN, (token, ...rest) => {
      const { list, as, alias, chain } = rest.at(-1) as Record<string, string | undefined>;
      endsInComment = token.startsWith('--');
      if (list) return `${list.slice(0, 2)} (${list.slice(2).trim()})`;
      if (alias) return `${as}${this.dialect.identifier(alias)}`;
      return chain ? this.chain(chain) : token;
    });
    return endsInComment ? `${sql}\n` : sql;
  }

  private chain(text: string): string {
    const parts = partsOf(text);
    // A lone "word" is a string on some databases, so it stays as it is.
    if (parts.length === 1) return text;
    if (this.ownedTables.has(parts.join('.').toLowerCase())) return this.name(parts, 1);
    const isColumn = this.qualifiers.has((parts.at(-2) ?? '').toLowerCase()) || /["[`]/.test(text);
    return isColumn ? this.name(parts, 2) : text;
  }

  /** `ownParts` is how many parts remain without the owner. */
  private name(parts: string[], ownParts: number): string {
    const kept = this.dialect.hasOwners ? parts : parts.slice(-ownParts);
    return kept.map((part) => (part === '' || part === '*' ? part : this.dialect.identifier(part))).join('.');
  }
}
