// A light look at SQL text, enough for a report. It never changes what is sent.
const NAME = String.raw`(?:"[^"]*"|\[[^\][]*\]|[\p{L}\p{N}_#@$]+)`;
const TOKEN = new RegExp(
  String.raw`'[^']*'?|--.*|//.*|/\*[^]*?(?:\*/|$)|\(\s{0,8}\+\s{0,8}\)|\*=|=\*|${NAME}(?:\.{1,2}${NAME}){0,4}|\S`,
  'gu',
);
const ENDS_FROM = /^(where|group|order|having|union|except|intersect|minus|connect|select|set|for|option|;)$/;

const tokensOf = (sql: string) => (sql.match(TOKEN) ?? []).filter((token) => !/^('|--|\/\/|\/\*)/.test(token));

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

/** The outer-join operators from before ANSI joins that the SQL uses: `*=`, `=*` and `(+)`. */
export function oldJoinOperators(sql: string): string[] {
  const found = tokensOf(sql).filter((token) => /^(\*=|=\*|\(\s*\+\s*\))$/.test(token));
  return [...new Set(found.map((token) => token.replace(/\s/g, '')))];
}

/** The procedure that a `procedure=` source executes. */
export function procedureIn(text: string): string | undefined {
  const tokens = tokensOf(text);
  const at = tokens.findIndex((token) => /^exec(ute)?$/i.test(token));
  return at === -1 ? undefined : tokens[at + 1];
}
