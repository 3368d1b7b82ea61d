// Random, well-typed scripts, as trees for the plain evaluator and as PowerScript.
import { resultType } from './plain-evaluator';

const WHOLE = ['byte', 'integer', 'uint', 'long', 'ulong', 'longlong'];
const EXACT = [...WHOLE, 'decimal', 'decimal{2}'];
const NUMBERS = [...EXACT, 'double'];
const ALL = [...NUMBERS, 'string', 'boolean'];

const nameOf = (prefix, type) => prefix + type.replace(/\W/g, '');

/** One argument and one local variable of each type. */
export const PARAMETERS = Object.fromEntries(
  ALL.filter((type) => type !== 'decimal{2}').map((type) => [nameOf('a_', type), type]),
);
export const LOCALS = Object.fromEntries(ALL.map((type) => [nameOf('l_', type), type]));
export const VARIABLES = { ...PARAMETERS, ...LOCALS };
export const COUNTERS = { counter0: 'long', counter1: 'integer', counter2: 'long', fuel: 'long', notes: 'long' };

const literal = (type, text, value) => ({ kind: 'literal', type, text, value });
const whole = (type, ...values) => values.map((value) => literal(type, String(value), BigInt(value)));
const decimal = (text) =>
  literal('decimal', text, { units: BigInt(text.replace('.', '')), scale: text.split('.')[1].length });

export const LITERALS = [
  ...whole('long', 0, 1, 1, 2, 2, 3, 7, -1, -5, 255, 32767, -32768, 65536, 2147483647, -2147483648),
  ...whole('ulong', 2147483648, 4294967295),
  ...whole('longlong', 9007199254740993n, -4294967297),
  ...['0.5', '1.25', '-2.675', '100.00', '0.001'].map(decimal),
  ...['2.5E0', '1E-2', '-3E3'].map((text) => literal('double', text, Number(text))),
  ...['', 'a', 'a', 'b ', 'A'].map((text) => literal('string', `"${text}"`, text)),
  ...[true, false].map((value) => literal('boolean', String(value), value)),
];

/** `next(n)` gives a whole number below n. */
export function randomScript(next, { hasControl }) {
  const pick = (items) => items[next(items.length)];
  const some = (most, make) => Array.from({ length: 1 + next(most) }, make);
  const node = (operator, type, ...operands) => ({ kind: 'operation', operator, type, operands });
  const variableOf = (types) => {
    const [name, type] = pick(Object.entries(VARIABLES).filter(([, own]) => types.includes(own)));
    return { kind: 'variable', name, type };
  };
  const literalOf = (types) => pick(LITERALS.filter(({ type }) => types.includes(type)));
  const leaf = (types) => (next(3) === 0 ? literalOf(types) : variableOf(types));

  function number(depth, types = NUMBERS) {
    const choice = depth === 0 ? 0 : next(10);
    if (choice < 2) return leaf(next(2) === 0 ? types : ['integer', 'long']);
    if (choice === 2) return node('Len', 'long', text(depth - 1));
    if (choice === 3) {
      const operand = variableOf(types);
      return node('negate', resultType('-', operand.type, 'long'), operand);
    }
    const operator = pick(types.includes('double') ? [...'++--**/'] : [...'+-*']);
    // How many digits the quotient of a decimal has is the runtime's to test.
    const operands = [0, 1].map(() => number(depth - 1, operator === '/' ? WHOLE : types));
    return node(operator, resultType(operator, ...operands.map(({ type }) => type)), ...operands);
  }

  function text(depth) {
    const choice = depth === 0 ? 0 : next(5);
    if (choice < 2) return leaf(['string']);
    if (choice === 2) return node('String', 'string', number(depth - 1, EXACT));
    return choice === 3
      ? node('Upper', 'string', text(depth - 1))
      : node('+', 'string', text(depth - 1), text(depth - 1));
  }

  function truth(depth) {
    const choice = depth === 0 ? next(3) : next(10);
    const of = (operator, ...operands) => node(operator, 'boolean', ...operands);
    const subject = variableOf(ALL);
    if (choice === 0) return leaf(['boolean']);
    if (choice === 1) return of('IsNull', subject);
    if (choice === 2)
      return of(pick(['=', '<>']), subject, literalOf(NUMBERS.includes(subject.type) ? ['long'] : [subject.type]));
    if (choice === 3) return of(pick(['=', '<>', '<', '<=', '>', '>=']), number(depth - 1), number(depth - 1));
    if (choice === 4)
      return of(
        pick(['=', '<>']),
        ...(next(2) ? [text(depth - 1), text(depth - 1)] : [truth(depth - 1), truth(depth - 1)]),
      );
    if (choice < 7) return of(pick(['not', 'not', 'f_noted']), truth(depth - 1));
    return of(pick(['and', 'or']), truth(depth - 1), truth(depth - 1));
  }

  function assignment(depth) {
    const { name, type } = variableOf(ALL);
    const make =
      { string: text, boolean: truth }[type] ?? (() => number(depth, type.startsWith('decimal') ? EXACT : NUMBERS));
    return { kind: 'assign', name, value: make(depth) };
  }

  const [labels, gotos] = [[], []];

  function statement(depth, loops) {
    const choice = hasControl ? next(depth === 0 ? 9 : 15) : next(5);
    const inner = (count = loops) => some(3, () => statement(depth - 1, count));
    if (choice < 4) return assignment(hasControl ? 1 : 3);
    if (choice === 4) return { kind: 'setNull', name: variableOf(ALL).name };
    if (choice === 5 && labels.length < 4) return { kind: 'label', label: `place${labels.push(labels.length) - 1}` };
    if (choice === 6) return gotos[gotos.push({ kind: 'goto' }) - 1];
    if (choice < 9) return loops > 0 && choice === 7 ? { kind: pick(['exit', 'continue']) } : assignment(0);
    const otherwise = () => (next(2) ? inner() : []);
    if (choice < 12) {
      const conditions = some(2, () => truth(2));
      return { kind: 'if', conditions, bodies: conditions.map(() => inner()), otherwise: otherwise() };
    }
    if (choice === 12) {
      const subject = next(2) ? text(next(2)) : number(next(2));
      const cases = some(3, () => some(2, () => literalOf([subject.type === 'string' ? 'string' : 'long'])));
      return { kind: 'choose', subject, cases, bodies: cases.map(() => inner()), otherwise: otherwise() };
    }
    const condition = choice === 13 ? undefined : truth(1);
    return {
      kind: 'loop',
      counter: `counter${loops}`,
      times: 3,
      condition,
      isUntil: next(2) === 0,
      body: inner(loops + 1),
    };
  }

  const statements = some(6, () => statement(3, 0));
  if (labels.length === 0) statements.push({ kind: 'label', label: `place${labels.push(0) - 1}` });
  for (const each of gotos) each.label = `place${pick(labels)}`;
  return statements;
}

const LEVELS = { or: 1, and: 2, not: 3, '+': 5, '-': 5, '*': 6, '/': 6, negate: 7 };

/** With no more parentheses than precedence needs. */
function spelled(node, lowest = 0) {
  if (node.kind !== 'operation') return node.text ?? node.name;
  const { operator, operands } = node;
  if (/^[A-Z]|^f_/.test(operator))
    return `${operator}(${spelled(operands[0])}${operator === 'f_noted' ? ', notes' : ''})`;
  const level = LEVELS[operator] ?? 4;
  const [a, b] = operands.map((operand, index) => spelled(operand, level + index));
  const text = operator === 'negate' ? `-${a}` : operator === 'not' ? `not ${a}` : `${a} ${operator} ${b}`;
  return level < lowest ? `(${text})` : text;
}

export function powerScriptOf(block) {
  return block.flatMap((statement) => {
    const { kind, name, label, counter, bodies, otherwise } = statement;
    const rest = (word) => (otherwise.length > 0 ? [word, ...powerScriptOf(otherwise)] : []);
    const parts = (heads) => heads.flatMap((head, index) => [head, ...powerScriptOf(bodies[index])]);
    switch (kind) {
      case 'assign':
        return `${name} = ${spelled(statement.value)}`;
      case 'setNull':
        return `SetNull(${name})`;
      case 'label':
        return `${label}:`;
      case 'goto':
        return ['fuel --', `if fuel >= 0 then goto ${label}`];
      case 'if':
        return [
          ...parts(statement.conditions.map((each, index) => `${index ? 'elseif' : 'if'} ${spelled(each)} then`)),
          ...rest('else'),
          'end if',
        ];
      case 'choose': {
        const heads = statement.cases.map((values) => `case ${values.map(({ text }) => text).join(', ')}`);
        return [`choose case ${spelled(statement.subject)}`, ...parts(heads), ...rest('case else'), 'end choose'];
      }
      case 'loop': {
        const body = powerScriptOf(statement.body);
        if (!statement.condition) return [`for ${counter} = 1 to ${statement.times}`, ...body, 'next'];
        const head = `do ${statement.isUntil ? 'until' : 'while'} ${spelled(statement.condition)}`;
        return [
          `${counter} = 1`,
          head,
          `${counter} ++`,
          `if ${counter} > ${statement.times} then exit`,
          ...body,
          'loop',
        ];
      }
      default:
        return kind;
    }
  });
}
