import type { Block, Declaration, Typed, TypedSqlText, TypedStatement, TypedUnit } from './typed-tree';

const NONE: readonly never[] = [];
const present = <Item>(...items: (Item | undefined)[]) => items.filter((item) => item !== undefined);
const hostsOf = (text: TypedSqlText = NONE) => text.filter((part) => typeof part !== 'string');

export function operandsOf(node: Typed): readonly Typed[] {
  if (node.kind === 'literal') return NONE;
  if (node.kind === 'variable') return node.target ? [node.target] : NONE;
  if ('left' in node) return [node.left, node.right];
  if ('value' in node) return [node.value];
  const args = 'args' in node ? node.args : NONE;
  return 'target' in node && node.target !== undefined ? [node.target, ...args] : args;
}

function partsOfDeclaration({ initial, cursor }: Declaration): readonly Typed[] {
  if (cursor === undefined) return present(initial);
  if (cursor.kind === 'dynamic') return [cursor.area];
  const values = cursor.kind === 'query' ? hostsOf(cursor.text) : cursor.args.map(({ value }) => value);
  return [cursor.transaction, ...values];
}

/** The expressions of a statement itself, without those of its blocks. */
export function expressionsOf(statement: TypedStatement): readonly Typed[] {
  switch (statement.kind) {
    case 'comment':
      return NONE;
    case 'declare':
      return statement.declarations.flatMap(partsOfDeclaration);
    case 'assign':
      return [statement.target, statement.value];
    case 'if':
      return [...present(statement.subject?.value), ...statement.branches.map(({ condition }) => condition)];
    case 'loop': {
      const { start, test, next } = statement;
      return present(start?.target, start?.value, test?.condition, next?.value);
    }
    case 'sql':
      return [statement.target, ...hostsOf(statement.text), ...statement.args, ...targetsOf(statement)];
    default:
      return 'value' in statement ? present(statement.value) : NONE;
  }
}

/** What a statement itself assigns to, other than through `ref`. */
export function targetsOf(statement: TypedStatement): readonly Typed[] {
  if (statement.kind === 'assign') return [statement.target];
  if (statement.kind === 'loop') return present(statement.start?.target, statement.next?.target);
  if (statement.kind !== 'sql') return NONE;
  return statement.into.flatMap(({ variable, indicator }) => present(variable, indicator));
}

export function blocksOf(statement: TypedStatement): readonly Block[] {
  switch (statement.kind) {
    case 'if': {
      const bodies = statement.branches.map(({ body }) => body);
      if (statement.otherwise) bodies.push(statement.otherwise);
      return bodies;
    }
    case 'try':
      return [statement.body, ...statement.catches.map(({ body }) => body), ...present(statement.cleanup)];
    case 'loop':
    case 'region':
      return [statement.body];
    default:
      return NONE;
  }
}

/** The same statement with each of its blocks changed. */
export function mapBlocks(statement: TypedStatement, change: (block: Block) => Block): TypedStatement {
  const withBody = <Part extends { body: Block }>(part: Part): Part => ({ ...part, body: change(part.body) });
  switch (statement.kind) {
    case 'if': {
      const branches = statement.branches.map(withBody);
      return { ...statement, branches, otherwise: statement.otherwise && change(statement.otherwise) };
    }
    case 'try': {
      const catches = statement.catches.map(withBody);
      return { ...withBody(statement), catches, cleanup: statement.cleanup && change(statement.cleanup) };
    }
    default:
      return 'body' in statement ? withBody(statement) : statement;
  }
}

export function eachStatement(block: Block, visit: (statement: TypedStatement) => void): void {
  for (const statement of block) {
    visit(statement);
    for (const inner of blocksOf(statement)) eachStatement(inner, visit);
  }
}

function eachOperand(node: Typed, visit: (node: Typed) => void): void {
  visit(node);
  for (const operand of operandsOf(node)) eachOperand(operand, visit);
}

/** A block never changes, and several passes go through the same one. */
const flattened = new WeakMap<Block, Typed[]>();

export function eachExpression(block: Block, visit: (node: Typed) => void): void {
  const nodes = flattened.get(block) ?? [];
  if (!flattened.has(block)) {
    const add = (node: Typed) => nodes.push(node);
    eachStatement(block, (statement) => {
      for (const node of expressionsOf(statement)) eachOperand(node, add);
    });
    flattened.set(block, nodes);
  }
  for (const node of nodes) visit(node);
}

export const someOperand = (node: Typed, test: (node: Typed) => boolean): boolean =>
  test(node) || operandsOf(node).some((operand) => someOperand(operand, test));

export const scriptsOf = ({ classes, functions }: TypedUnit) => [
  ...functions,
  ...classes.flatMap(({ scripts }) => scripts),
];

/** The blocks of a file that are no script: its variables and initial values. */
export const declarationsOf = ({ classes, shared, globals }: TypedUnit): Block[] => [
  shared,
  globals,
  ...classes.flatMap(({ variables, settings }) => [variables, settings]),
];
