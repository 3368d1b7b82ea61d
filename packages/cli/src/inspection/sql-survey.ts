// A light look at SQL text, enough for a report. It never changes what is sent.
import { tokenize, withAnsiJoins } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';

const ENDS_FROM = /^(where|group|order|having|union|except|intersect|minus|connect|select|set|for|option|;)$/;

const QUOTING = { hasBracketQuotes: true, hasDollarQuotes: false };

/** The words and signs outside strings and comments. A dotted name is one of them. */
function tokensOf(sql: string): string[] {
  const found: string[] = [];
  let isInName = false;
  for (const { kind, text } of tokenize(sql, QUOTING)) {
    const isName = kind === 'word' || text === '.' || text === '@' || /^["[]/.test(text);
    if (isName && isInName && (text === '.' || /[.@]$/.test(found.at(-1) ?? ''))) found[found.length - 1] += text;
    else if (isName || kind === 'symbol') found.push(text);
    isInName = isName;
  }
  return found;
}

/** The names after FROM and JOIN, and after the commas of a FROM list. */
export function tablesIn(sql: string): string[] {
  const tokens = tokensOf(sql);
  const tables: string[] = [];
  /** For each open parenthesis, the clause that we are in. FROM counts only after a SELECT, unlike that of EXTRACT. */
  const clauses: ('none' | 'select' | 'from')[] = ['none'];
  let expectsTable = false;
  for (const token of tokens) {
    const word = token.toLowerCase();
    const top = clauses.length - 1;
    if (word === '{' || word === 'oj') continue;
    if (word === '(') {
      clauses.push(expectsTable ? 'from' : 'none');
      continue;
    }
    if (word === ')' && top > 0) clauses.pop();
    else if (ENDS_FROM.test(word)) clauses[top] = word === 'select' ? 'select' : 'none';
    else if (word === 'from' && clauses[top] === 'select') clauses[top] = 'from';
    else if (expectsTable && /^["[\p{L}_#@]/u.test(token)) tables.push(token.replace(/["[\]]/g, ''));
    expectsTable = clauses.at(-1) === 'from' && (word === 'from' || word === 'join' || word === ',');
  }
  return tables;
}

/** Why Retrieve would refuse a `*=` or `(+)` of the SQL on a database that lacks them; undefined if it would not. */
export function outerJoinRefusal(sql: string): string | undefined {
  try {
    withAnsiJoins(tokenize(sql, QUOTING), {});
    return undefined;
  } catch (error) {
    if (error instanceof DataStoreError) return error.message;
    throw error;
  }
}

/** The procedure that a `procedure=` source executes. */
export function procedureIn(text: string): string | undefined {
  const tokens = tokensOf(text);
  const at = tokens.findIndex((token) => /^exec(ute)?$/i.test(token));
  return at === -1 ? undefined : tokens[at + 1];
}

/** Functions, with their parenthesis, and words that one vendor's database has and the usual others lack. */
const VENDOR_WORDS = {
  Oracle:
    'nvl( nvl2( decode( sysdate systimestamp dual rownum rowid minus add_months( months_between( listagg( sys_connect_by_path( prior',
  'SQL Server or Sybase':
    'isnull( getdate( dateadd( datediff( datepart( datename( charindex( patindex( convert( len( stuff( nolock holdlock top',
  'SQL Anywhere': 'endif dateformat( today( ymd( list( string(',
  PostgreSQL: 'ilike date_trunc( generate_series(',
  MySQL: 'date_format( str_to_date( curdate(',
  DB2: 'sysibm.sysdummy1',
};

const VENDOR_OF_WORD = new Map(
  Object.entries(VENDOR_WORDS).flatMap(([vendor, words]) => words.split(' ').map((word) => [word, vendor] as const)),
);

/** For each vendor whose own SQL this is, the words that show it. */
export function vendorWordsIn(sql: string): Map<string, string[]> {
  const tokens = tokensOf(sql).map((token) => token.toLowerCase());
  const found = new Map<string, string[]>();
  tokens.forEach((token, at) => {
    const [before, after] = [tokens[at - 1] ?? '', tokens[at + 1]];
    // These are ordinary names anywhere but in their own place.
    const isMisplaced =
      (token === 'top' && !/^(select|distinct|all)$/.test(before)) ||
      (token === 'top' && /^(,|from|as)$/.test(after ?? '')) ||
      (token === 'dual' && before !== 'from') ||
      (token === 'prior' && !tokens.includes('connect')) ||
      (token === 'minus' && !/^(select|\()$/.test(after ?? ''));
    if (isMisplaced || /^[:@]$/.test(before)) return;
    const vendor = token.endsWith('.nextval')
      ? 'Oracle'
      : (VENDOR_OF_WORD.get(token) ?? (after === '(' ? VENDOR_OF_WORD.get(`${token}(`) : undefined));
    if (vendor) found.set(vendor, [...new Set([...(found.get(vendor) ?? []), token])]);
  });
  return found;
}
