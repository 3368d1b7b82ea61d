// Embedded SQL is the database's language, so it is only cut into the pieces that PowerBuilder itself looks at.
import type { Cursor } from './cursor';
import { nameLength, parseReference } from './expressions';
import type { Expression, SqlText } from './tree';

export interface Piece {
  readonly text: string;
  /** A word in lower case, or a symbol. Empty for quoted text and host variables. */
  readonly key: string;
  readonly spaceBefore: string;
  /** The parentheses around it. */
  readonly depth: number;
  readonly value?: Expression;
}

const SQL_WORD = /[\p{L}\p{N}_@#$]+/uy;
const HOST_START = /:\s*(?=[\p{L}_])/uy;
const HOST_MEMBER = /[ \t]*\.[ \t]*(?=[\p{L}_])/uy;
const HOST_INDEX = /[ \t]*\[/y;
const CONTINUATION = /&[ \t]*(?=\n|\/\/)/y;

function matchEnd(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Reads from the current token to the `;`, and leaves the cursor on that. */
export function readPieces(cursor: Cursor): Piece[] {
  const { lexer } = cursor;
  const { text } = lexer;
  const first = cursor.token;
  const pieces: Piece[] = [];
  let [depth, spaceBefore] = [0, ''];
  const add = (end: number, key: string, value?: Expression) => {
    pieces.push({ text: text.slice(lexer.offset, end), key, spaceBefore, depth, value });
    spaceBefore = '';
    lexer.advanceTo(end);
  };
  lexer.moveTo(first.start, first.line);
  for (let at = lexer.offset; text[at] !== ';'; at = lexer.offset) {
    const character = text[at];
    if (character === undefined) throw cursor.fault('this SQL statement has no ";" at its end', first.line);
    const comment = lexer.skipComment();
    if (typeof comment === 'object') throw cursor.fault(comment.text, comment.line);
    if (comment) spaceBefore ||= ' ';
    else if (text.startsWith('--', at)) lexer.skipLineComment();
    else if (/\s/.test(character) || matchEnd(CONTINUATION, text, at) !== undefined) {
      spaceBefore = character === '\n' ? '\n' : spaceBefore + (character === '\t' ? '  ' : ' ');
      lexer.advanceTo(at + 1);
    } else if (character === '"' || character === "'") {
      if (takesScriptString(pieces)) addScriptString(cursor, add);
      else add(quoteEnd(cursor, character), '');
    } else if (text.startsWith('::', at)) add(at + 2, '::');
    else {
      const hostStart = matchEnd(HOST_START, text, at);
      if (hostStart !== undefined) {
        const end = hostEnd(cursor, hostStart);
        add(end, '', hostVariable(cursor, hostStart, end));
        continue;
      }
      const end = matchEnd(SQL_WORD, text, at) ?? at + 1;
      if (character === ')') depth--;
      add(end, text.slice(at, end).toLowerCase());
      if (character === '(') depth++;
    }
  }
  cursor.moveTo(lexer.offset, lexer.line);
  return pieces;
}

/** The text of a dynamic statement is a PowerScript string, with its tildes. */
function takesScriptString(pieces: readonly Piece[]): boolean {
  const [first, last] = [pieces[0]?.key, pieces.at(-1)?.key];
  return (first === 'execute' && last === 'immediate') || (first === 'prepare' && last === 'from');
}

function addScriptString(cursor: Cursor, add: (end: number, key: string, value: Expression) => void): void {
  const token = cursor.lexer.next();
  if (token.kind === 'invalid') throw cursor.fault(token.text, token.line);
  cursor.lexer.moveTo(token.start, token.line);
  add(token.end, '', { kind: 'literal', type: 'string', text: token.text });
}

function quoteEnd(cursor: Cursor, quote: string): number {
  const { text, offset, line } = cursor.lexer;
  const end = text.indexOf(quote, offset + 1);
  if (end === -1) throw cursor.fault('this string is never closed', line);
  return end + 1;
}

function hostEnd(cursor: Cursor, start: number): number {
  const { lexer } = cursor;
  const { text } = lexer;
  const nameEnd = (at: number, isMember: boolean) => at + nameLength(cursor, lexer.wordAt(at) ?? '', isMember);
  for (let end = nameEnd(start, false); ; ) {
    const member = matchEnd(HOST_MEMBER, text, end);
    const index = matchEnd(HOST_INDEX, text, end);
    if (member !== undefined) end = nameEnd(member, true);
    else if (index === undefined) return end;
    else {
      end = index;
      for (let open = 1; open > 0; end++) {
        if (end >= text.length) throw cursor.fault('this "[" is never closed', lexer.line);
        if (text[end] === '[') open++;
        else if (text[end] === ']') open--;
      }
    }
  }
}

function hostVariable(cursor: Cursor, start: number, end: number): Expression {
  const host = cursor.over(cursor.lexer.text.slice(start, end), cursor.lexer.line);
  const variable = parseReference(host);
  if (!host.isAtEnd) throw host.unexpected('the end of the host variable');
  return variable;
}

export function textOf(pieces: readonly Piece[]): SqlText {
  const parts: (string | Expression)[] = [];
  let text = '';
  for (const [index, piece] of pieces.entries()) {
    if (index > 0) text += piece.spaceBefore;
    if (piece.value === undefined) text += piece.text;
    else {
      parts.push(text, piece.value);
      text = '';
    }
  }
  return [...parts, text].filter((part) => part !== '');
}

/** Cuts at the commas that stand in no deeper parentheses than the first piece. */
export function splitAtCommas(pieces: readonly Piece[]): Piece[][] {
  const groups: Piece[][] = pieces.length > 0 ? [[]] : [];
  for (const piece of pieces) {
    if (piece.key === ',' && piece.depth === pieces[0]?.depth) groups.push([]);
    else groups.at(-1)?.push(piece);
  }
  return groups;
}
