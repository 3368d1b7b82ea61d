import { formatOrNull, type Value, type ValueKind } from '@pbds/values';
import { checkTextLength } from '../arithmetic';
import { trimBlanksRight } from '../collation';
import { convert, expectType, isNumericValue, localeOf } from '../convert';
import { derive, type Evaluate, isTemporalType, type Node } from '../node';
import { createMatch } from '../patterns';
import type { RowContext } from '../types';
import { type Builtin, type Builtins, checkCount, scalar } from './builtin';
import { stripRtf } from './rich-text';

const ofText = (run: (text: string) => string) => scalar(['string'], 'string', run);
const trimBlanksLeft = (text: string) => (text.charCodeAt(0) === 32 ? text.replace(/^ +/, '') : text);

function fill(text: string, length: number): string {
  checkTextLength(length);
  return ''.padEnd(length, text);
}

function replace(text: string, start: number, length: number, insert: string): string {
  checkTextLength(text.length + insert.length);
  return start < 1 ? '' : text.slice(0, start - 1) + insert + text.slice(start - 1 + Math.max(0, length));
}

function mid(text: string, start: number, length = text.length): string {
  const from = Math.max(1, start) - 1;
  return text.slice(from, from + Math.max(0, length));
}

function kindOf(node: Node, value: Value): ValueKind {
  if (isTemporalType(node.type)) return node.type;
  return node.type === 'number' || node.type === 'decimal' || isNumericValue(value) ? 'double' : 'string';
}

/** With no hour before it, `m` is the month. */
const DAY_MASK = /^[dmy][dmy ,./-]*$/i;

const string: Builtin = (args, call) => {
  checkCount(args, 1, 2, call);
  const [subject, format] = args as [Node, Node?];
  if (format === undefined || subject.type === 'boolean') return { ...convert(subject, 'string'), column: undefined };
  const maskNode = expectType(format, 'string', call.name, call);
  const evaluate: Evaluate = (context, index) => {
    const value = subject.evaluate(context, index) as Value;
    const mask = maskNode.evaluate(context, index) as string | null;
    const shape = { kind: kindOf(subject, value), scale: subject.scale };
    return mask === null ? null : formatOrNull(value, shape, mask, localeOf(context));
  };
  const ignoresTime = (context: RowContext) => DAY_MASK.test(String(maskNode.evaluate(context, 0)));
  return derive('string', args, evaluate, {
    form: { kind: 'call', name: 'string', args: [subject, maskNode], ignoresTime },
  });
};

/** These have a twin ending in A that counts bytes, which is the same in a single-byte code page. */
const COUNTING: Builtins = {
  len: scalar(['string'], 'number', (text) => text.length),
  left: scalar(['string', 'whole'], 'string', (text, length) => text.slice(0, Math.max(0, length))),
  right: scalar(['string', 'whole'], 'string', (text, length) => (length > 0 ? text.slice(-length) : '')),
  mid: scalar(['string', 'whole', 'whole?'], 'string', mid),
  pos: scalar(['string', 'string', 'whole?'], 'number', (text, sought, start = 1) =>
    start < 1 || sought === '' ? 0 : text.indexOf(sought, start - 1) + 1,
  ),
  replace: scalar(['string', 'whole', 'whole', 'string'], 'string', replace),
  fill: scalar(['string', 'whole'], 'string', fill),
  asc: scalar(['string'], 'number', (text) => text.codePointAt(0) ?? 0),
  char: scalar(['whole'], 'string', (code) => (code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '')),
};

export const STRING_FUNCTIONS: Builtins = {
  ...COUNTING,
  ...Object.fromEntries(
    Object.entries(COUNTING).flatMap(([name, run]) => [`${name}a`, `${name}w`].map((twin) => [twin, run])),
  ),
  lastpos: scalar(['string', 'string', 'whole?'], 'number', (text, sought, length = text.length) =>
    sought === '' ? 0 : text.slice(0, Math.max(0, length)).lastIndexOf(sought) + 1,
  ),
  space: scalar(['whole'], 'string', (length) => fill(' ', length)),
  trim: ofText((text) => trimBlanksLeft(trimBlanksRight(text))),
  lefttrim: ofText(trimBlanksLeft),
  righttrim: ofText(trimBlanksRight),
  upper: ofText((text) =>
    text.includes('ß') ? text.replace(/[^ß]+/g, (run) => run.toUpperCase()) : text.toUpperCase(),
  ),
  lower: ofText((text) => text.toLowerCase()),
  wordcap: ofText((text) => text.toLowerCase().replace(/(?<!\S)\S/gu, (letter) => letter.toUpperCase())),
  match: (args, call, scope) => {
    const matches = createMatch();
    return scalar(['string', 'string'], 'boolean', (text, pattern) => matches(text, pattern))(args, call, scope);
  },
  string,
  striprtf: ofText(stripRtf),
};
