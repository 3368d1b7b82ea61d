// JavaScript cannot be interrupted, so each loop gets a call that may throw. No line is added.
import { parse } from 'sucrase/dist/parser';
import { TokenType } from 'sucrase/dist/parser/tokenizer/types';

export const GUARD = '__checkTime';

/** Puts a call of GUARD before the condition of every `while` and counting `for`. */
export function withLoopGuards(code: string): string {
  const { tokens } = parse(code, false, false, false);
  const insertions: [offset: number, text: string][] = [];
  /** For each open bracket, whether it is that of a `for` whose first semicolon is still to come. */
  const brackets: boolean[] = [];
  tokens.forEach(({ type, end }, at) => {
    const before = tokens[at - 1]?.type;
    if (type === TokenType.parenL && before === TokenType._while) insertions.push([end, `${GUARD}(), `]);
    if (type === TokenType.parenL || type === TokenType.braceL || type === TokenType.dollarBraceL) {
      brackets.push(type === TokenType.parenL && before === TokenType._for);
    } else if (type === TokenType.parenR || type === TokenType.braceR) brackets.pop();
    else if (type === TokenType.semi && brackets.at(-1)) {
      brackets[brackets.length - 1] = false;
      insertions.push([end, tokens[at + 1]?.type === TokenType.semi ? `${GUARD}()` : `${GUARD}(), `]);
    }
  });
  const pieces = insertions.map(([offset, text], at) => code.slice(insertions[at - 1]?.[0] ?? 0, offset) + text);
  return pieces.join('') + code.slice(insertions.at(-1)?.[0] ?? 0);
}
