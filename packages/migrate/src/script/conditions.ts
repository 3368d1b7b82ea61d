// Comparisons and logic. A null condition counts as false, and both sides of AND and OR always run.
import { type ComparisonOperator, isCopied, someOperand, type Type, type Typed, type TypedOf } from '@pbds/powerscript';
import { at, atom, type Code, infix, LEVEL } from '../text/code';
import { isHandle } from './conversions';
import { Flow } from './flow';
import { isPlainNumber } from './numbers';
import { isTracked } from './places';
import type { Writer } from './writer';

/** `code` is truthy just when the outcome that was asked for holds. It is nullable if there may be a third outcome. */
export interface Condition {
  readonly code: Code;
  readonly whenTrue: Flow;
  readonly whenFalse: Flow;
}

const COMPARISONS: Readonly<
  Record<ComparisonOperator, [symbol: string, helper: string, opposite: ComparisonOperator]>
> = {
  '=': ['===', 'eq', '<>'],
  '<>': ['!==', 'ne', '='],
  '<': ['<', 'lt', '>='],
  '<=': ['<=', 'le', '>'],
  '>': ['>', 'gt', '<='],
  '>=': ['>=', 'ge', '<'],
};

/** System functions that change nothing, and fail for no argument of a simple type. */
const HARMLESS = new Set(
  `IsNull IsValid IsNumber IsDate IsTime Len Left Right Mid Pos LenA LeftA RightA MidA PosA LastPos Lower Upper Trim LeftTrim
  RightTrim UpperBound LowerBound Asc Abs Sign Max Min Year Month Day DayNumber Hour Minute Second DaysAfter Today Now String
  Integer Long Date Time DateTime Char`.split(/\s+/),
);

function canFailOrChange(node: Typed): boolean {
  if (node.kind === 'system') {
    const takesAny = node.function.name !== 'IsNull' && node.args.some(({ type }) => type.kind === 'any');
    return node.target !== undefined || !HARMLESS.has(node.function.name) || takesAny;
  }
  if (node.kind === 'variable') {
    const { target } = node;
    return (
      target !== undefined &&
      target.kind !== 'this' &&
      isHandle(target.type) &&
      !(target.kind === 'variable' && target.variable.name === 'sqlca')
    );
  }
  if (node.kind === 'arithmetic') return node.operator === '/' || node.operator === '^' || node.type.kind === 'any';
  if (node.kind === 'convert') return node.value.type.kind === 'any';
  if (node.kind === 'compare') return node.left.type.kind === 'any' || node.right.type.kind === 'any';
  return !['literal', 'this', 'logical', 'not', 'negate', 'concat'].includes(node.kind);
}

/** Whether nobody could tell that the right side was skipped. */
const mayShortCircuit = (node: TypedOf<'logical'>): boolean => node.isLazy || !someOperand(node.right, canFailOrChange);

/** How JavaScript holds the values of a type, where its own `===` compares them rightly. */
export function primitiveOf(type: Type): string | undefined {
  if (isPlainNumber(type)) return 'number';
  if (type.kind === 'longlong' || type.kind === 'date' || type.kind === 'time' || type.kind === 'datetime')
    return type.kind;
  return ['string', 'char', 'enumerated'].includes(type.kind) ? 'string' : undefined;
}

const isLiteral = ({ text }: Code) => /^(-?[\d.]+(e[-+]?\d+)?n?|'.*'|".*")$/s.test(text);

const unchanged = (writer: Writer, code: Code): Condition => ({ code, whenTrue: writer.flow, whenFalse: writer.flow });

function compared(writer: Writer, node: TypedOf<'compare'>, operator: ComparisonOperator, isValue: boolean): Condition {
  const [symbol, helper] = COMPARISONS[operator];
  const sides = [node.left, node.right].map((side) => ({
    side: side.kind === 'convert' ? side.value : side,
    code: writer.value(side),
  }));
  const codes = sides.map(({ code }) => code);
  const nulls = codes.filter(({ isNullable }) => isNullable).length;
  const primitive = primitiveOf(node.left.type);
  const byHelper = () => {
    const isPlain = ![node.left, node.right].some(({ type }) => isCopied(type) || type.kind === 'object');
    return unchanged(writer, { ...writer.passing(helper, ...codes), isNullable: nulls > 0 || !isPlain });
  };
  if (primitive === undefined || primitive !== primitiveOf(node.right.type)) return byHelper();
  if (operator !== '=' && operator !== '<>') {
    return nulls > 0 || primitive === 'string' ? byHelper() : unchanged(writer, infix(symbol, LEVEL.order, codes));
  }
  // `null === 1` is false where PowerScript gives null, which only a condition cannot tell apart.
  const isSame = nulls === 0 || (nulls === 1 && operator === '=' && !isValue);
  if (!isSame || codes.every(isLiteral) || sides.some(({ side, code }) => writer.isNarrowed(side, code)))
    return byHelper();
  const code = infix(symbol, LEVEL.equality, codes, nulls > 0);
  const reference = codes.some(isLiteral) ? sides.find(({ side }) => side.kind === 'variable')?.code.text : undefined;
  const [same, different] = [reference === undefined ? writer.flow : writer.flow.withNarrowed(reference), writer.flow];
  return operator === '='
    ? { code, whenTrue: same, whenFalse: different }
    : { code, whenTrue: different, whenFalse: same };
}

function nullTest(writer: Writer, value: Typed, isNull: boolean): Condition {
  const tested = writer.value(value);
  const code = infix(isNull ? '===' : '!==', LEVEL.equality, [tested, atom('null')]);
  let [absent, present] = [writer.flow, writer.flow];
  const source = value.kind === 'convert' ? value.value : value;
  if (source.kind === 'variable') absent = absent.withNarrowed(tested.text);
  if (value.kind === 'variable' && isTracked(writer, value.variable))
    present = present.withPresent(value.variable, true);
  return isNull ? { code, whenTrue: absent, whenFalse: present } : { code, whenTrue: present, whenFalse: absent };
}

/** The argument of an IsNull that `=== null` can answer. */
export function nullTested(node: Typed): Typed | undefined {
  const [value] = node.kind === 'system' && node.function.name === 'IsNull' ? node.args : [];
  return value && value.type.kind !== 'any' ? value : undefined;
}

/** `x = TRUE` is `x`, and `x = FALSE` is `NOT x`. */
function withoutBooleanLiteral(node: Typed): Typed {
  if (node.kind !== 'compare' || node.right.kind !== 'literal' || node.left.type.kind !== 'boolean') return node;
  if (node.operator !== '=' && node.operator !== '<>') return node;
  return (node.right.text === 'true') === (node.operator === '=')
    ? node.left
    : { kind: 'not', value: node.left, type: node.type };
}

function negated(writer: Writer, code: Code): Code {
  return code.isNullable
    ? writer.passing('not', code)
    : { text: `!${at(LEVEL.prefix, code)}`, level: LEVEL.prefix, isNullable: false };
}

/** Tests whether the expression is true or, without `outcome`, whether it is false. Null is neither. */
export function condition(writer: Writer, given: Typed, outcome = true): Condition {
  const node = withoutBooleanLiteral(given);
  const tested = nullTested(node);
  if (tested !== undefined) return nullTest(writer, tested, outcome);
  if (node.kind === 'not') return condition(writer, node.value, !outcome);
  if (node.kind === 'compare' && node !== given) return condition(writer, node, outcome);
  if (node.kind === 'compare')
    return compared(writer, node, outcome ? node.operator : COMPARISONS[node.operator][2], false);
  if (node.kind === 'literal') {
    const holds = (node.text === 'true') === outcome;
    const [whenTrue, whenFalse] = holds ? [writer.flow, Flow.UNREACHED] : [Flow.UNREACHED, writer.flow];
    return { code: atom(String(holds)), whenTrue, whenFalse };
  }
  if (node.kind !== 'logical' || !mayShortCircuit(node)) {
    const code = writer.value(node);
    return unchanged(writer, outcome ? code : negated(writer, code));
  }
  const needsBoth = (node.operator === 'and') === outcome;
  const left = condition(writer, node.left, outcome);
  writer.flow = needsBoth ? left.whenTrue : left.whenFalse;
  const right = condition(writer, node.right, outcome);
  const isNullable = left.code.isNullable || right.code.isNullable;
  return {
    code: infix(needsBoth ? '&&' : '||', needsBoth ? LEVEL.and : LEVEL.or, [left.code, right.code], isNullable),
    whenTrue: needsBoth ? right.whenTrue : Flow.join([left.whenTrue, right.whenTrue]),
    whenFalse: needsBoth ? Flow.join([left.whenFalse, right.whenFalse]) : right.whenFalse,
  };
}

/** The test of a loop. If it says that its limit is not null, the body can use JavaScript's operators on that. */
export function whileCondition(writer: Writer, node: Typed): Condition {
  const isDoubtful = (side: Typed) =>
    side.kind === 'variable' &&
    isPlainNumber(side.type) &&
    isTracked(writer, side.variable) &&
    writer.value(side).isNullable;
  const isSimple = node.kind === 'compare' && node.operator !== '=' && !someOperand(node, canFailOrChange);
  const doubtful = isSimple ? [node.left, node.right].filter(isDoubtful) : [];
  const guards = doubtful.map((side) => {
    const guard = nullTest(writer, side, false);
    writer.flow = guard.whenTrue;
    return guard;
  });
  const tests = [...guards, condition(writer, node)];
  const { code, whenTrue } = tests.at(-1) as Condition;
  return {
    code:
      guards.length > 0
        ? infix(
            '&&',
            LEVEL.and,
            tests.map((each) => each.code),
            true,
          )
        : code,
    whenTrue,
    whenFalse: Flow.join(tests.map(({ whenFalse }) => whenFalse)),
  };
}

/** The test of a loop that goes on until the expression is true. */
export function untilCondition(writer: Writer, node: Typed): Condition {
  const { flow } = writer;
  const { code, whenTrue, whenFalse } = condition(writer, node);
  if (code.isNullable) {
    return {
      code: { text: `!${at(LEVEL.prefix, code)}`, level: LEVEL.prefix, isNullable: false },
      whenTrue: whenFalse,
      whenFalse: whenTrue,
    };
  }
  writer.flow = flow;
  return condition(writer, node, false);
}

/** A comparison or a logical operation as a value, which may be null. */
export function truthValue(writer: Writer, given: Typed): Code {
  const node = withoutBooleanLiteral(given);
  if (node !== given) return writer.value(node);
  if (node.kind === 'not') return negated(writer, writer.value(node.value));
  if (node.kind === 'logical') {
    const sides = [writer.value(node.left), writer.value(node.right)];
    // A literal would make the other side unreachable to TypeScript.
    const isPlain = sides.every(({ isNullable, text }) => !isNullable && !/\b(true|false)\b/.test(text));
    if (!isPlain || !mayShortCircuit(node)) return writer.passing(node.operator, ...sides);
    return node.operator === 'and' ? infix('&&', LEVEL.and, sides) : infix('||', LEVEL.or, sides);
  }
  const test = node.kind === 'compare' ? compared(writer, node, node.operator, true) : condition(writer, node);
  // What follows in the same expression may see either outcome's narrowing.
  writer.flow = writer.flow.narrowedAs(test.whenTrue).narrowedAs(test.whenFalse);
  return test.code;
}
