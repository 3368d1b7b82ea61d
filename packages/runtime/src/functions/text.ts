import { type Compiled, compileExpression } from '@pbds/expression';
import { ColumnTable, checkLimit, dataType, SlotList } from '@pbds/values';
import { passing, type Text, type Whole } from '../variables/nulls';
import { isBlob } from '../variables/types';
import { decode, encode } from './encodings';

export const len = passing((value: Text | Uint8Array) => (value === null ? null : value.length));

export const left = passing((text: Text, length: Whole) =>
  text === null || length === null ? null : text.substring(0, length),
);

export const right = passing((text: Text, length: Whole) =>
  text === null || length === null ? null : text.substring(text.length - length),
);

export const mid = passing((text: Text, start: Whole, length?: Whole) => {
  if (text === null || start === null || length === null) return null;
  const from = start < 1 ? 0 : start - 1;
  return length === undefined ? text.slice(from) : length > 0 ? text.slice(from, from + length) : '';
});

export const pos = passing((text: Text, sought: Text, start: Whole = 1) => {
  if (text === null || sought === null || start === null) return null;
  return start < 1 || sought === '' ? 0 : text.indexOf(sought, start - 1) + 1;
});

export const lastPos = passing((text: Text, sought: Text, length?: Whole) => {
  if (text === null || sought === null || length === null) return null;
  return sought === '' ? 0 : text.substring(0, length).lastIndexOf(sought) + 1;
});

export const replace = passing((text: Text, start: Whole, length: Whole, insert: Text) => {
  if (text === null || start === null || length === null || insert === null) return null;
  return start < 1 ? '' : text.substring(0, start - 1) + insert + text.substring(start - 1 + Math.max(0, length));
});

export const fill = passing((text: Text, length: Whole) => {
  if (text === null || length === null) return null;
  checkLimit('scriptTextLength', length, 'The length of the text');
  return ''.padEnd(length, text);
});

export const space = passing((length: Whole) => fill(' ', length));

const SPACES = /[\t-\r \u00a0\u2000-\u200b\u3000\ufeff]/;

export const leftTrim = passing((text: Text, allSpaces: boolean | null = false) => {
  if (text === null || allSpaces === null) return null;
  let start = 0;
  while (allSpaces ? SPACES.test(text.charAt(start)) : text.charCodeAt(start) === 32) start++;
  return text.slice(start);
});

export const rightTrim = passing((text: Text, allSpaces: boolean | null = false) => {
  if (text === null || allSpaces === null) return null;
  let end = text.length;
  while (allSpaces ? SPACES.test(text.charAt(end - 1)) : text.charCodeAt(end - 1) === 32) end--;
  return text.slice(0, end);
});

export const trim = passing((text: Text, allSpaces?: boolean | null) =>
  leftTrim(rightTrim(text, allSpaces), allSpaces),
);

/** Windows changes case one character at a time, so `ß` stays and the length never changes. */
function changeCase(text: string, change: (text: string) => string): string {
  const changed = change(text);
  if (changed.length === text.length) return changed;
  return text.replace(/./gsu, (letter) => (change(letter).length === letter.length ? change(letter) : letter));
}

const toUpper = (text: string) => text.toUpperCase();
const toLower = (text: string) => text.toLowerCase();

export const upper = passing((text: Text) => text && changeCase(text, toUpper));
export const lower = passing((text: Text) => text && changeCase(text, toLower));
export const wordCap = passing((text: Text) => text && lower(text).replace(/(?<!\S)\S/gu, (letter) => upper(letter)));
export const reverse = passing((text: Text) => text && [...text].reverse().join(''));
export const asc = passing((text: Text) => (text === null ? null : text.charCodeAt(0) || 0));

const NO_ROWS = { table: new ColumnTable([]), slots: new SlotList() };
const MATCH_ARGUMENTS = ['subject', 'pattern'].map((name) => ({ name, type: dataType('string'), isList: false }));
let matcher: Compiled | undefined;

/** DataWindow expressions have the same patterns. */
function matches(text: string, pattern: string): boolean {
  matcher ??= compileExpression('Match(subject, pattern)', { fields: [], arguments: MATCH_ARGUMENTS });
  return matcher.test({ ...NO_ROWS, arguments: [text, pattern] }, 0);
}

export const match = passing((text: Text, pattern: Text) =>
  text === null || pattern === null ? null : matches(text, pattern),
);

// The forms that end in A work on the bytes of the session's code page, each held here as one character.

const ASCII = /^[\0-\x7f]*$/;
const bytesOf = (text: Text) =>
  text === null || ASCII.test(text) ? text : encode(text, 'EncodingANSI!').toString('latin1');
const textOf = (bytes: Text) =>
  bytes === null || ASCII.test(bytes) ? bytes : decode(Buffer.from(bytes, 'latin1'), 'EncodingANSI!');

export const lenA = passing((value: Text | Uint8Array) => len(isBlob(value) ? value : bytesOf(value)));
export const ascA = passing((text: Text) => asc(bytesOf(left(text, 1))));
export const leftA = passing((text: Text, length: Whole) => textOf(left(bytesOf(text), length)));
export const rightA = passing((text: Text, length: Whole) => textOf(right(bytesOf(text), length)));
export const fillA = passing((text: Text, length: Whole) => textOf(fill(bytesOf(text), length)));
export const midA = passing((text: Text, start: Whole, length?: Whole) => textOf(mid(bytesOf(text), start, length)));
export const posA = passing((text: Text, sought: Text, start?: Whole) => pos(bytesOf(text), bytesOf(sought), start));

export const replaceA = passing((text: Text, start: Whole, length: Whole, insert: Text) =>
  textOf(replace(bytesOf(text), start, length, bytesOf(insert))),
);
