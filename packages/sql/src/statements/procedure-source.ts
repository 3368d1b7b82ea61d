import type { Dialect, SourceCall } from '../dialects/dialect';
import { withoutSlashComments } from '../text/escapes';
import { joined, neighbour, type Token, textAt, tokenize } from '../text/tokens';
import { procedureParts, tableName } from './names';

function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const groups: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === '(') depth++;
    else if (token.text === ')') depth--;
    if (token.text === ',' && depth === 0) groups.push([]);
    else groups.at(-1)?.push(token.kind === 'blank' ? { kind: 'blank', text: ' ' } : token);
  }
  return groups;
}

function readArguments(tokens: readonly Token[]): SourceCall['arguments'] {
  const texts = splitAtCommas(tokens).map((group) => joined(group).trim());
  return texts.filter(Boolean).map((text) => {
    const named = /^@?([\p{L}\p{N}_$#]+)\s*=>?/u.exec(text);
    return { name: named?.[1] ?? '', value: text.slice(named?.[0].length).trim() };
  });
}

/** The index just past the procedure's name, which starts at `start`, and past any `;1` after it. */
function endOfName(tokens: readonly Token[], start: number): number {
  let end = start + 1;
  while (tokens[end] && (textAt(tokens, end) === '.' || textAt(tokens, end - 1) === '.')) end++;
  const semicolon = neighbour(tokens, end - 1, 1);
  const group = neighbour(tokens, semicolon, 1);
  return textAt(tokens, semicolon) === ';' && /^\d+$/.test(textAt(tokens, group)) ? group + 1 : end;
}

/** Reads `1 execute dbo.orders;1 @id = :id`: the number of the result set, and the call in the dialect's words. */
export function readProcedureSource(text: string, dialect: Dialect): { sql: string; resultSet: number } {
  const [lead = '', number] = /^\s*(\d+)\s+/.exec(text) ?? [];
  const resultSet = Math.max(1, Number(number ?? 1));
  const body = text.slice(lead.length);
  const tokens = withoutSlashComments(tokenize(body, { hasBracketQuotes: true, hasDollarQuotes: false }));
  const calls = tokens.flatMap(({ text }, at) => (/^exec(ute)?$/i.test(text) ? [at] : []));
  const start = neighbour(tokens, calls[0] ?? tokens.length, 1);
  // Anything but one plain call is hand-written SQL, and is sent as it is.
  if (calls.length !== 1 || (tokens[start]?.kind ?? 'symbol') === 'symbol') return { sql: body, resultSet };
  const end = endOfName(tokens, start);
  const { name, group } = procedureParts(joined(tokens.slice(start, end)));
  const rest = tokens.slice(end);
  const last = neighbour(rest, rest.length, -1);
  const list = readArguments(textAt(rest, last) === ';' ? rest.slice(0, last) : rest);
  const call = dialect.selectFromProcedure({ name: tableName(name, dialect), group, arguments: list });
  return { sql: joined(tokens.slice(0, calls[0])) + call, resultSet };
}
