import {
  classOf,
  elementOf,
  findVariable,
  isSameType,
  isSystemKind,
  lineOf,
  objectType,
  TYPES,
  type Typed,
  type TypedOf,
  typeName,
} from '../model';
import type { Expression } from '../syntax/tree';
import { checkCall } from './calls';
import { convert, toWhole } from './conversions';
import { checkBinary, checkEnumerated, checkLiteral, checkUnary, joinedType, literal } from './operators';
import { noMember, Refusal, read, refusal, type Scope } from './scope';

type SyntaxOf<Kind extends Expression['kind']> = Expression & { kind: Kind };

export function checkExpression(scope: Scope, syntax: Expression): Typed {
  const check = (inner: Expression) => checkExpression(scope, inner);
  switch (syntax.kind) {
    case 'literal':
      return checkLiteral(syntax.type, syntax.text);
    case 'enumerated':
      return checkEnumerated(syntax.name);
    case 'name':
      return checkName(scope, syntax);
    case 'member':
      return checkMember(scope, syntax);
    case 'index':
      return checkIndex(check(syntax.target), syntax.indexes.map(check));
    case 'unary':
      return checkUnary(syntax.operator, check(syntax.operand));
    case 'binary':
      return checkChain(scope, syntax);
    case 'list':
      return checkList(syntax.items.map(check));
    case 'create':
      return checkCreate(scope, syntax.className);
    case 'createUsing': {
      const value = convert(check(syntax.className), TYPES.string);
      return { kind: 'createUsing', value, type: objectType(scope.program.systemClass('powerobject')) };
    }
    case 'call': {
      const [target, args] = [syntax.target && check(syntax.target), syntax.args.map(check)];
      // It is what PowerBuilder makes of `Object.name`, and scripts call it for a name that they work out.
      const name = target && isDotted(target) && /^(__)?get_attribute$/i.test(syntax.name) ? args[0] : undefined;
      return target && name ? dotted(target, [convert(name, TYPES.string)]) : checkCall(scope, syntax, target, args);
    }
  }
}

/** Goes along `a + b + c` in a loop, and keeps joined text flat, since scripts join thousands of pieces. */
function checkChain(scope: Scope, syntax: SyntaxOf<'binary'>): Typed {
  const links: SyntaxOf<'binary'>[] = [];
  let first: Expression = syntax;
  for (; first.kind === 'binary'; first = first.left) links.push(first);
  let left = checkExpression(scope, first);
  let pieces: Typed[] | undefined;
  for (const link of links.reverse()) {
    const right = checkExpression(scope, link.right);
    if (pieces && link.operator === '+' && joinedType(left.type, right.type) === left.type) {
      pieces.push(convert(right, left.type));
      continue;
    }
    left = checkBinary(link.operator, left, right);
    pieces = left.kind === 'concat' ? [...left.args] : undefined;
    if (pieces) left = { kind: 'concat', type: left.type, args: pieces };
  }
  return left;
}

/** Nothing can be said of a variable whose type is not there: it may be a structure or an object. */
function usable(node: TypedOf<'variable'>): Typed {
  const { system } = node.variable;
  if (system?.needs) throw new Refusal(system.needs, system.name);
  const cause = classOf(elementOf(node.type))?.cause;
  if (cause && ['missing', 'broken', 'invalid'].includes(cause.need)) throw refusal(cause);
  return node;
}

/** A visual object of its own does not know what it will be placed on. */
function parentOf({ selves: [self, container], owner, program }: Scope): Typed | undefined {
  if (container !== undefined || self === undefined || !isSystemKind(owner, 'graphicobject')) return container;
  return { kind: 'parent', target: self, type: objectType(program.systemClass('graphicobject')) };
}

function checkName(scope: Scope, { name, scope: prefix }: SyntaxOf<'name'>): Typed {
  const key = name.toLowerCase();
  const { globals, classGlobals } = scope.program;
  if (prefix !== undefined) {
    const variable =
      prefix === '' ? (globals.get(key) ?? classGlobals.get(key)) : findVariable(scope.ancestor(prefix), key);
    if (variable === undefined) throw scope.notFound(name);
    return usable(read(variable, prefix === '' ? undefined : scope.selves[0]));
  }
  const found = key === 'this' ? scope.selves[0] : key === 'parent' ? parentOf(scope) : scope.find(key);
  if (found === undefined) throw scope.notFound(name);
  if (found.kind !== 'variable') return found;
  return (scope.isInitializing ? scope.literals.get(found.variable) : undefined) ?? usable(found);
}

const isDotted = (node: Typed) => node.kind === 'dot' || isSystemKind(classOf(node.type), 'dwobject');

function dotted(target: Typed, steps: Typed[]): Typed {
  const before = target.kind === 'dot' ? target : { target, args: [] };
  return { kind: 'dot', target: before.target, args: [...before.args, ...steps], type: TYPES.any };
}

function checkMember(scope: Scope, { target: targetSyntax, name }: SyntaxOf<'member'>): Typed {
  const key = name.toLowerCase();
  // The name of a class reaches its constants, whether or not a variable has that name too.
  if (targetSyntax.kind === 'name' && !scope.find(targetSyntax.name.toLowerCase())) {
    const constant = findVariable(scope.program.findClass(targetSyntax.name, scope.unit), key);
    if (constant?.isConstant) return usable(read(constant));
  }
  const target = checkExpression(scope, targetSyntax);
  if (isDotted(target)) return dotted(target, [literal(TYPES.string, name)]);
  const symbol = classOf(target.type);
  if (symbol === undefined) throw new Refusal('invalid', `${typeName(target.type)}.${name}`);
  const variable = findVariable(symbol, key);
  if (variable === undefined) throw noMember(symbol, name);
  const isAbsent = symbol.cause !== undefined && !variable.isConstant && !isSystemKind(symbol, 'datawindow');
  if (isAbsent) throw noMember(symbol, name);
  return usable(read(variable, target));
}

function checkIndex(target: Typed, indexes: Typed[]): Typed {
  if (indexes.length === 0) return target;
  const args = indexes.map(toWhole);
  if (isDotted(target)) return dotted(target, args);
  const array = target.type.kind === 'any' ? convert(target, { kind: 'array', element: TYPES.any }) : target;
  const { type } = array;
  if (type.kind !== 'array' || (type.bounds?.length ?? 1) !== args.length) {
    throw new Refusal('invalid', `${args.length} subscripts for ${typeName(target.type)}`);
  }
  return { kind: 'element', target: array, args, type: type.element };
}

/** Until it is stored, a list has the type of its items, or is a list of any if they differ. */
function checkList(items: Typed[]): Typed {
  const first = items[0]?.type ?? TYPES.any;
  const element = first.kind !== 'array' && items.every(({ type }) => isSameType(type, first)) ? first : TYPES.any;
  return { kind: 'list', args: items, type: { kind: 'array', element } };
}

function checkCreate(scope: Scope, name: string): Typed {
  const symbol = scope.program.findClass(name, scope.unit);
  if (symbol === undefined) throw new Refusal('missing', name);
  // An ancestor that is not there may have had a Constructor.
  const cause = symbol.cause ?? lineOf(symbol).find((each) => each.cause && !each.system)?.cause;
  if (cause) throw refusal(cause);
  return { kind: 'create', class: symbol, type: objectType(symbol) };
}
