// Statements that hold no others.
import {
  type Assignment,
  type ClassSymbol,
  classOf,
  type Declaration,
  isCopied,
  isStructure,
  lineOf,
  operandsOf,
  read,
  type StatementOf,
  someOperand,
  type Type,
  type Typed,
} from '@pbds/powerscript';
import { atom, type Code, commentLines, hanging } from '../text/code';
import type { Lines } from '../text/layout';
import { routineCall } from './calls';
import { isHandle, owned } from './conversions';
import { assignment, element, isLocal, isTracked, noteAssignment } from './places';
import { cursorOf } from './sql';
import type { Writer } from './writer';

export function writeComment(lines: Lines, { text, isBlock, isTrailing }: StatementOf<'comment'>): void {
  const texts = commentLines(isBlock ? text.replace(/^[ \t]*\n|\s+$/g, '') : text);
  const last = lines.all.at(-1);
  const [only] = texts;
  if (isTrailing && texts.length === 1 && last?.text && last.comment === undefined && !last.text.startsWith('//')) {
    last.comment = only;
  } else for (const each of texts) lines.add(each);
}

/** Whether making one runs a Constructor script, its own or a member's. */
function isConstructed(symbol: ClassSymbol | undefined): boolean {
  const holds = ({ type }: { type: Type }) => type.kind === 'object' && isCopied(type) && isConstructed(type.class);
  return !isStructure(symbol) || lineOf(symbol).some(({ variables }) => [...variables.values()].some(holds));
}

export function initialValue(writer: Writer, { variable, initial, cursor }: Declaration): Code {
  const { type } = variable;
  if (cursor !== undefined) return atom(cursorOf(writer, cursor));
  if (initial !== undefined) return owned(writer, initial);
  if (isLocal(variable) && type.kind === 'object' && isCopied(type) && isConstructed(classOf(type))) {
    return writer.value({ kind: 'create', class: type.class, type });
  }
  return atom(writer.module.initial(type), isHandle(type));
}

export function writeDeclaration(writer: Writer, declaration: Declaration): void {
  const { module, lines, locals } = writer;
  const { variable } = declaration;
  const { type } = variable;
  const name = locals.names.get(variable) ?? variable.name;
  const code = initialValue(writer, declaration);
  if (isCopied(type) || type.kind === 'cursor') lines.add(`const ${name} = ${code.text};`);
  else if (writer.isBoxed(variable)) {
    lines.add(`const ${name} = ${module.runtime('ref')}<${module.type(type)}>(${code.text});`);
  } else if (isHandle(type)) lines.add(`let ${name}: ${module.type(type)};`);
  else {
    noteAssignment(writer, read(variable), name, code, false);
    const isNullable = locals.nullable.has(variable) || !isTracked(writer, variable);
    // A constant with no stated type would have that of its one value.
    const stated =
      isNullable || variable.isConstant || type.kind === 'blob' ? `: ${module.type(type, isNullable)}` : '';
    lines.add(`${variable.isConstant ? 'const' : 'let'} ${name}${stated} = ${hanging(code)};`);
  }
}

const runsScript = ({ kind }: Typed) => kind === 'call' || kind === 'dynamic' || kind === 'create';

/** In `a[f()] += 1` the place is found once, and an element past the end is made before it is read. */
function settlePlace(writer: Writer, place: Typed): void {
  for (const part of operandsOf(place)) {
    if (part.kind === 'variable' || part.kind === 'element') settlePlace(writer, part);
    else if (
      someOperand(part, (node) => runsScript(node) || (node.kind === 'system' && node.function.name === 'Rand'))
    ) {
      const [name, code] = [writer.temporary('place'), writer.value(part)];
      writer.lines.add(`const ${name}: ${writer.module.type(part.type, code.isNullable)} = ${code.text};`);
      writer.substitutes.set(part, atom(name, code.isNullable));
    }
  }
}

function readsItself({ target, value }: Assignment): boolean {
  return target.kind !== 'variable' || target.target ? someOperand(value, (node) => node === target) : false;
}

export function writeAssignment(writer: Writer, statement: Assignment): void {
  const { target, value } = statement;
  if (readsItself(statement)) {
    settlePlace(writer, target);
    const grown = target.kind === 'variable' ? target.target : target;
    if (grown?.kind === 'element' && !isHandle(grown.type))
      writer.substitutes.set(grown, element(writer, grown, 'reach'));
  }
  writer.lines.add(`${assignment(writer, target, value)};`);
}

export function writeEvaluation(writer: Writer, value: Typed): void {
  const inner = value.kind === 'convert' ? value.value : value;
  writer.lines.add(`${(inner.kind === 'call' ? routineCall(writer, inner, true) : writer.value(inner)).text};`);
}

export function writeReturn(writer: Writer, value: Typed | undefined, returns: Type): void {
  if (returns.kind === 'void') writer.lines.add('return;');
  else if (value === undefined) writer.lines.add(`return ${writer.module.initial(returns)};`);
  else {
    // A structure of the script's own ends with it, so it needs no copy.
    const isOwn = value.kind === 'variable' && value.variable.scope === 'local' && isStructure(classOf(value.type));
    writer.lines.add(`return ${hanging(isOwn ? writer.value(value) : owned(writer, value))};`);
  }
}

export function writeDestruction(writer: Writer, value: Typed): void {
  const { text } = writer.value(value);
  const waits = writer.module.analysis.waits.awaitsDestroying(value);
  writer.lines.add(waits ? `await ${writer.call('destroyAsync', text)};` : `${writer.call('destroy', text)};`);
}
