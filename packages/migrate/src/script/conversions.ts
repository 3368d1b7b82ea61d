import { isCopied, isNumber, type Type, type Typed } from '@pbds/powerscript';
import { isSubclass } from '../analysis/classes';
import { atom, type Code, quoted } from '../text/code';
import { numberConversion } from './numbers';
import type { Writer } from './writer';

/** The runtime tells these by their values. */
const SELF_EVIDENT = new Set(['string', 'boolean', 'decimal', 'longlong', 'blob', 'array', 'object']);

export const isHandle = (type: Type): boolean => type.kind === 'object' && !isCopied(type);

export function boxed(writer: Writer, code: Code, type: Type): Code {
  if (type.kind === 'any') return code;
  const isEvident = SELF_EVIDENT.has(type.kind) && !code.isNullable;
  return atom(writer.call('toAny', code.text, ...(isEvident ? [] : [writer.module.typeValue(type)])), true);
}

/** The object itself, or error 2 if there is none. */
export function validated(writer: Writer, node: Typed, code = writer.value(node)): Code {
  if (!code.isNullable) return code;
  const { module } = writer;
  const stated = node.kind === 'null' || writer.isNarrowed(node, code) ? `<${module.type(node.type, false)}>` : '';
  return atom(`${module.runtime('valid')}${stated}(${code.text})`);
}

export function conversion(writer: Writer, value: Typed, type: Type): Code {
  const { module } = writer;
  const from = value.type;
  if (isNumber(from) && isNumber(type)) return numberConversion(writer, value, type);
  if (value.kind === 'literal' && from.kind === 'string' && type.kind === 'char')
    return atom(quoted(value.text.charAt(0)));
  const code = writer.value(value);
  if (type.kind === 'any') return boxed(writer, code, from);
  if (type.kind === 'array') {
    if (from.kind === 'any' || from.kind === 'array') return atom(module.array(type, code.text));
    const chars = writer.call('toChars', code.text);
    return atom(type.bounds ? module.array(type, chars) : chars);
  }
  if (from.kind === 'any') return atom(writer.call('fromAny', code.text, module.typeValue(type)), !isCopied(type));
  if (type.kind === 'blob') return writer.passing('blobMid', code, atom('1'), atom(String(type.length)));
  if (from.kind === 'object' && type.kind === 'object') {
    const isUpward = isSubclass(module.analysis.program, from.class, type.class);
    const cast = isUpward ? code : atom(writer.call('cast', code.text, module.nameOf(type.class)), true);
    return isCopied(type) && cast.isNullable ? atom(writer.call('valid', cast.text)) : cast;
  }
  const text = from.kind === 'array' ? atom(writer.call('fromChars', code.text)) : code;
  if (type.kind === 'string') return text;
  return writer.passing(type.kind === 'char' ? 'toChar' : type.kind === 'date' ? 'toDate' : 'toDateTime', text);
}

/** A value that another variable is to hold: an array, a structure or an autoinstantiated object is copied. */
export function owned(writer: Writer, node: Typed): Code {
  const code = writer.value(node);
  const source =
    node.kind === 'convert' && node.type.kind === 'object' && node.value.type.kind === 'object' ? node.value : node;
  const isHeld = ['variable', 'element', 'this', 'parent'].includes(source.kind);
  const isShared = isCopied(source.type) ? isHeld : isCopied(node.type) && source !== node;
  return isShared ? writer.passing('copy', code) : code;
}
