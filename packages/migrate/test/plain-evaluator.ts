// PowerScript's rules, written as plainly as can be and with nothing of the runtime's, to compare translations with.
// A whole number is a bigint, a decimal is `{ units, scale }`, and a double is a number.

const WIDTHS = {
  byte: [8, false],
  integer: [16, true],
  uint: [16, false],
  long: [32, true],
  ulong: [32, false],
  longlong: [64, true],
};
const RANKS = [...Object.keys(WIDTHS), 'decimal', 'double'];

export class DivisionByZero extends Error {}

/** Where the rules are not simple: past 28 digits, and a double that no whole number holds. */
export class OutOfScope extends Error {}

const plain = (type) => type.replace('{2}', '');
const exact = (n) => (typeof n === 'bigint' ? { units: n, scale: 0 } : n);
const atScale = ({ units, scale }, wanted) => units * 10n ** BigInt(wanted - scale);

export function digitsOf(n) {
  if (n === null || typeof n !== 'object') return String(n);
  const digits = String(n.units < 0n ? -n.units : n.units).padStart(n.scale + 1, '0');
  const point = digits.length - n.scale;
  return `${n.units < 0n ? '-' : ''}${digits.slice(0, point)}${n.scale > 0 ? '.' : ''}${digits.slice(point)}`;
}

const toDouble = (n) => (typeof n === 'number' ? n : Number(digitsOf(n)));

function checked(n) {
  const isTooLong = typeof n === 'object' && (String(n.units).length > 27 || n.scale > 27);
  if (isTooLong || (typeof n === 'number' && !(Math.abs(n) < 1e300))) throw new OutOfScope();
  return n;
}

export function stored(value, type) {
  if (value === null || type === 'string' || type === 'boolean') return value;
  if (type === 'double') return toDouble(value);
  if (type in WIDTHS) {
    if (typeof value === 'number' && Math.abs(value) > 2 ** 53) throw new OutOfScope();
    const { units, scale } = exact(typeof value === 'number' ? BigInt(Math.trunc(value)) : value);
    const [bits, isSigned] = WIDTHS[type];
    return (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, units / 10n ** BigInt(scale));
  }
  if (typeof value === 'number') throw new OutOfScope();
  const n = exact(value);
  if (type === 'decimal') return n;
  if (n.scale <= 2) return checked({ units: atScale(n, 2), scale: 2 });
  const unit = 10n ** BigInt(n.scale - 2);
  return { units: (n.units + (n.units < 0n ? -unit : unit) / 2n) / unit, scale: 2 };
}

export function resultType(operator, a, b) {
  const highest = RANKS[Math.max(...[a, b, 'long'].map((type) => RANKS.indexOf(plain(type))))];
  if (operator === '/') return 'double';
  return highest === 'long' && [a, b].includes('uint') ? 'ulong' : highest;
}

const OPERATIONS = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b };

function arithmetic(operator, a, b, type) {
  const apply = OPERATIONS[operator];
  if (type === 'string') return a + b;
  if (operator === '/' && toDouble(b) === 0) throw new DivisionByZero();
  if (type === 'double') return checked(apply(toDouble(a), toDouble(b)));
  if (type !== 'decimal') return stored(apply(a, b), type);
  const [x, y] = [exact(a), exact(b)];
  if (operator === '*') return checked({ units: x.units * y.units, scale: x.scale + y.scale });
  const scale = Math.max(x.scale, y.scale);
  return checked({ units: apply(atScale(x, scale), atScale(y, scale)), scale });
}

function compared(operator, a, b) {
  if (a === null || b === null) return null;
  let [x, y] = [a, b];
  if ([a, b].some((n) => typeof n === 'number')) [x, y] = [a, b].map(toDouble);
  else if ([a, b].some((n) => typeof n === 'object')) [x, y] = [a, b].map((n) => atScale(exact(n), 40));
  return { '=': x === y, '<>': x !== y, '<': x < y, '<=': x <= y, '>': x > y, '>=': x >= y }[operator];
}

const FUNCTIONS = {
  Len: (text) => BigInt(text.length),
  Upper: (text) => text.toUpperCase(),
  String: (value) => digitsOf(value),
};

function evaluated(node, variables) {
  if (node.kind === 'literal') return node.value;
  if (node.kind === 'variable') return variables[node.name];
  const [a, b] = node.operands.map((operand) => evaluated(operand, variables));
  const { operator } = node;
  if (operator === 'IsNull') return a === null;
  if (operator === 'f_noted') {
    variables.notes++;
    return a;
  }
  if (operator === 'and') return a === false || b === false ? false : a === null || b === null ? null : true;
  if (operator === 'or') return a === true || b === true ? true : a === null || b === null ? null : false;
  if (a === null || b === null) return null;
  if (operator === 'not') return !a;
  if (operator === 'negate') return arithmetic('-', 0n, a, node.type);
  if (operator in FUNCTIONS) return FUNCTIONS[operator](a);
  return operator in OPERATIONS ? arithmetic(operator, a, b, node.type) : compared(operator, a, b);
}

/** Lays statements out as a list of steps. Each step gives the label to go to, or nothing to go on. */
function stepsOf(statements, variables, types) {
  const [steps, labels] = [[], new Map()];
  const value = (node) => evaluated(node, variables);
  const mark = (label) => labels.set(label, steps.length);
  const unless = (holds, label) => steps.push(() => (holds() === true ? undefined : label));
  const act = (action) => steps.push(() => void action());
  const set = (name, get) => act(() => Object.assign(variables, { [name]: stored(get(), types[name]) }));
  const addBranches = (tests, bodies, otherwise, loop) => {
    const end = {};
    for (const [index, test] of tests.entries()) {
      unless(test, test);
      add(bodies[index], loop);
      steps.push(() => end);
      mark(test);
    }
    add(otherwise, loop);
    mark(end);
  };
  const addLoop = (statement) => {
    const { counter, times, condition, isUntil, body } = statement;
    const [top, loop] = [{}, { exit: {}, continue: {} }];
    const more = () => variables[counter] <= BigInt(times);
    set(counter, () => 1n);
    mark(top);
    unless(condition ? () => (isUntil ? value(condition) !== true : value(condition)) : more, loop.exit);
    if (condition) {
      set(counter, () => variables[counter] + 1n);
      unless(more, loop.exit);
    }
    add(body, loop);
    mark(loop.continue);
    if (!condition) set(counter, () => variables[counter] + 1n);
    steps.push(() => top);
    mark(loop.exit);
  };
  function add(block, loop) {
    for (const statement of block) {
      const { kind, name, label, bodies, otherwise } = statement;
      if (kind === 'assign') set(name, () => value(statement.value));
      else if (kind === 'setNull') set(name, () => null);
      else if (kind === 'label') mark(label);
      else if (kind === 'goto') steps.push(() => (variables.fuel-- > 0n ? label : undefined));
      else if (kind === 'exit' || kind === 'continue') steps.push(() => loop[kind]);
      else if (kind === 'loop') addLoop(statement);
      else if (kind === 'if')
        addBranches(
          statement.conditions.map((each) => () => value(each)),
          bodies,
          otherwise,
          loop,
        );
      else if (kind === 'choose') {
        const held = {};
        act(() => Object.assign(held, { subject: value(statement.subject) }));
        const tests = statement.cases.map(
          (values) => () => values.some((each) => compared('=', held.subject, each.value)),
        );
        addBranches(tests, bodies, otherwise, loop);
      }
    }
  }
  add(statements);
  return { steps, labels };
}

/** Runs the statements, which change `variables`. */
export function run(statements, variables, types) {
  const { steps, labels } = stepsOf(statements, variables, types);
  for (let at = 0; at < steps.length; ) {
    const label = steps[at]();
    at = label === undefined ? at + 1 : labels.get(label);
  }
}
