import { classOf, isCopied, isNumber, type Typed, type TypedOf } from '@pbds/powerscript';
import { reasonOf } from '../analysis/causes';
import { anyNullable, atom, type Code, callText, infix, LEVEL, quoted } from '../text/code';
import { creation, dynamicCall, routineCall, systemCall } from './calls';
import { nullTested, truthValue } from './conditions';
import { conversion } from './conversions';
import { arithmetic, negation, numberLiteral } from './numbers';
import { dotValue, element, listItems, receiver, reference, variableValue } from './places';
import type { Writer } from './writer';

/** More pieces than this make a tree of `+` too deep for a compiler. */
const MOST_TERMS = 200;

export function expression(writer: Writer, node: Typed): Code {
  switch (node.kind) {
    case 'literal':
      if (isNumber(node.type)) return numberLiteral(writer, node.type, node.text);
      return atom(node.type.kind === 'boolean' ? node.text : quoted(node.text));
    case 'null':
      return atom('null', true);
    case 'this':
      return atom('this');
    case 'class':
      return atom(writer.module.typeValue(node.type));
    case 'parent':
      return parentOf(writer, node);
    case 'variable':
      return variableValue(writer, node);
    case 'element':
      return element(writer, node);
    case 'dot':
      return dotValue(writer, node);
    case 'reference':
      return reference(writer, node);
    case 'arithmetic':
      return arithmetic(writer, node);
    case 'negate':
      return negation(writer, node);
    case 'compare':
    case 'logical':
    case 'not':
      return truthValue(writer, node);
    case 'convert':
      return conversion(writer, node.value, node.type);
    case 'concat':
      return joined(writer, node);
    case 'list':
      return atom(node.type.kind === 'array' ? writer.module.array(node.type, listItems(writer, node)) : '');
    case 'create':
    case 'createUsing':
      return creation(writer, node);
    case 'call':
      return routineCall(writer, node);
    case 'system':
      return nullTested(node) ? truthValue(writer, node) : systemCall(writer, node);
    case 'dynamic':
      return dynamicCall(writer, node);
    case 'mark':
      return marked(writer, node);
  }
}

function parentOf(writer: Writer, { target, type }: TypedOf<'parent'>): Code {
  const { module } = writer;
  const [object, getter] = [receiver(writer, target), module.analysis.names.parentOf(classOf(target.type))];
  return getter
    ? atom(`${object}.${getter}`)
    : atom(writer.call('cast', `${object}.GetParent()`, module.typeValue(type)), true);
}

function joined(writer: Writer, { args, type }: TypedOf<'concat'>): Code {
  const piecesOf = (node: Typed): readonly Typed[] =>
    node.kind === 'concat' && node.args.length > 0 ? node.args : [node];
  const pieces = args.flatMap(piecesOf).map((piece) => writer.value(piece));
  const helper = type.kind === 'blob' ? 'concatBlobs' : 'concat';
  const isPlain = helper === 'concat' && !anyNullable(pieces) && pieces.length <= MOST_TERMS;
  if (isPlain) return infix('+', LEVEL.sum, pieces);
  return atom(
    callText(
      writer.module.runtime(helper),
      pieces.map(({ text }) => text),
    ),
    anyNullable(pieces),
  );
}

/** A mark gives no value, so it need not make its variable nullable. */
function marked(writer: Writer, { mark, type }: TypedOf<'mark'>): Code {
  const { module } = writer;
  const isNullable = type.kind === 'any' || (type.kind === 'object' && !isCopied(type));
  const stated = type.kind === 'void' ? '' : `<${module.type(type, isNullable)}>`;
  const source = mark.source.replace(/\s*\n\s*/g, ' ');
  const args = [quoted(writer.file), String(mark.line), quoted(reasonOf(mark)), quoted(source)];
  return atom(callText(module.runtime('untranslated') + stated, args), isNullable);
}
