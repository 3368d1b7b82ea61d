// Finds the statements of a text that may hold several.
import type { Dialect } from '../dialects/dialect';
import { type Token, tokenize } from './tokens';

/** One statement of a text: its tokens from `first` to `last`, without the blanks around it or its semicolon. */
export interface ScriptStatement {
  readonly first: number;
  last: number;
  /** Its first word, in lower case; after WITH, the first word that follows the named queries. */
  verb: string;
  /** Its tokens that are not blank, in lower case. A variable is one of them, with its `@`. */
  readonly words: string[];
}

const CHANGES_ROWS = /^(insert|update|delete|merge)$/;
const ROUTINE = /^(create (or (alter|replace) )?|alter )(temp |temporary )?(proc|procedure|function|trigger|package)\b/;
const TRANSACT_VERBS = new Set(
  `alter backup begin break bulk checkpoint close commit continue create dbcc deallocate declare delete deny drop else
  end exec execute fetch goto grant if insert kill merge open print raiserror readtext reconfigure restore return revert
  revoke rollback save select set setuser truncate update updatetext use waitfor while writetext`.split(/\s+/),
);

export const changesRows = ({ verb }: ScriptStatement): boolean => CHANGES_ROWS.test(verb);

/** Whether it makes a procedure, function or trigger, whose own statements do not run now. */
export const definesRoutine = ({ words }: Pick<ScriptStatement, 'words'>): boolean =>
  ROUTINE.test(words.slice(0, 5).join(' '));

/** Whether a word of Transact-SQL that can begin a statement is here a part of `current`. */
function continues({ verb, words }: ScriptStatement, word: string, next: string, hasSource: boolean): boolean {
  const previous = words.at(-1) ?? '';
  if (
    verb === 'with' ||
    verb === 'merge' ||
    /^(\.|,|for|union|except|intersect|as|bulk)$/.test(previous) ||
    (/^(create|alter)$/.test(verb) && /^(after|before)$/.test(previous))
  )
    return true;
  if (/^(grant|deny|revoke)$/.test(verb)) return !words.some((each) => each === 'to' || each === 'from');
  switch (word) {
    case 'select':
    case 'exec':
    case 'execute':
      return previous === 'all' || (verb === 'insert' && !hasSource);
    case 'set':
      return verb === 'update' ? !hasSource : verb === 'alter';
    case 'update':
    case 'delete':
      return previous === 'on' && /^(cascade|no|set)$/.test(next);
    case 'fetch':
      return previous === 'rows' || previous === 'row';
    case 'merge':
      return next === 'join';
    case 'if':
      return verb === 'drop' && words.length === 2;
    case 'alter':
    case 'drop':
      return verb === 'alter' && /^(column|constraint)$/.test(next);
    default:
      return false;
  }
}

/** Whether a semicolon is inside the statement, in the body of a routine or a block. */
function holdsSemicolons(statement: ScriptStatement, { scripts }: Pick<Dialect, 'scripts'>): boolean {
  const { verb, words } = statement;
  if (scripts === 'blocks' && (verb === 'begin' || verb === 'declare')) return true;
  if (!definesRoutine(statement)) return false;
  // Elsewhere a body is a string, or it lies between BEGIN and `; END`.
  return scripts !== undefined || (words.includes('begin') && words.slice(-2).join('') !== ';end');
}

function significant(tokens: readonly Token[]): { word: string; first: number; last: number }[] {
  const found = [];
  for (let at = 0; at < tokens.length; at++) {
    const { kind, text } = tokens[at] as Token;
    if (kind === 'blank') continue;
    const name = text.startsWith('@') && tokens[at + 1]?.kind === 'word' ? tokens[at + 1]?.text : undefined;
    found.push({ word: (text + (name ?? '')).toLowerCase(), first: at, last: name === undefined ? at : ++at });
  }
  return found;
}

export function splitScript(tokens: readonly Token[], dialect: Pick<Dialect, 'scripts'>): ScriptStatement[] {
  const statements: ScriptStatement[] = [];
  const list = significant(tokens);
  let current: ScriptStatement | undefined;
  // Parentheses and CASE both nest. `hasSource` says that an INSERT has its rows, or an UPDATE its SET.
  let [depth, hasSource] = [0, false];
  for (const [at, { word, first, last }] of list.entries()) {
    if (word === ';' && !(current && holdsSemicolons(current, dialect))) {
      [current, depth] = [undefined, 0];
      continue;
    }
    const mayBegin = dialect.scripts === 'transact' && depth === 0 && TRANSACT_VERBS.has(word);
    if (current && mayBegin && !definesRoutine(current)) {
      if (!continues(current, word, list[at + 1]?.word ?? '', hasSource)) current = undefined;
    }
    if (current === undefined) {
      current = { first, last, verb: word, words: [] };
      hasSource = false;
      statements.push(current);
    } else if (depth === 0) {
      if (current.verb === 'with' && (word === 'select' || CHANGES_ROWS.test(word))) current.verb = word;
      else hasSource ||= /^(values|select|exec|execute|set)$/.test(word);
    }
    if (word === '(' || word === 'case') depth++;
    else if (depth > 0 && (word === ')' || word === 'end')) depth--;
    current.words.push(word);
    current.last = last;
  }
  return statements;
}

/** The text of each statement. */
export function statementTexts(sql: string, dialect: Dialect): string[] {
  const tokens = tokenize(sql, dialect);
  return splitScript(tokens, dialect).map(({ first, last }) =>
    tokens
      .slice(first, last + 1)
      .map(({ text }) => text)
      .join(''),
  );
}
