// Blocks, branches, loops and the jumps out of them.
import {
  type Assignment,
  type Block,
  classOf,
  INTEGER_RANGES,
  read,
  type StatementOf,
  type Type,
  type Typed,
  type TypedBranch,
  type TypedCatch,
  type TypedStatement,
  type Variable,
} from '@pbds/powerscript';
import { atom, type Code, parenthesized } from '../text/code';
import { type Condition, condition, primitiveOf, untilCondition, whileCondition } from './conditions';
import { Flow } from './flow';
import { assignment, isLiteralConstant, variableValue } from './places';
import {
  writeAssignment,
  writeComment,
  writeDeclaration,
  writeDestruction,
  writeEvaluation,
  writeReturn,
} from './simple-statements';
import { writeSql } from './sql';
import type { Writer } from './writer';

/** Something that `break` or `continue` can name, with the flows that reach its end and its next pass. */
interface Target {
  readonly kind: 'loop' | 'switch' | 'block' | 'repeat';
  /** The label of its GOTOs. */
  readonly goto?: string;
  label?: string;
  readonly breaks: Flow[];
  readonly continues: Flow[];
}

const ONE_LINERS = new Set(['assign', 'evaluate', 'return', 'exit', 'continue', 'goto', 'throw', 'destroy', 'halt']);
const SHORT_LINE = 100;

export class StatementWriter {
  private readonly targets: Target[] = [];

  constructor(
    private readonly writer: Writer,
    private readonly returns: Type,
  ) {}

  block(block: Block): void {
    const { lines } = this.writer;
    for (const statement of block) {
      if (statement.followsBlankLine) lines.separate();
      lines.source = statement.line;
      this.statement(statement);
    }
  }

  private indented(block: Block, flow = this.writer.flow): Flow {
    this.writer.flow = flow;
    this.writer.lines.indented(() => this.block(block));
    return this.writer.flow;
  }

  private statement(statement: TypedStatement): void {
    const { writer } = this;
    const { lines } = writer;
    switch (statement.kind) {
      case 'comment':
        writeComment(lines, statement);
        break;
      case 'declare':
        for (const declaration of statement.declarations) writeDeclaration(writer, declaration);
        break;
      case 'assign':
        writeAssignment(writer, statement);
        break;
      case 'evaluate':
        writeEvaluation(writer, statement.value);
        break;
      case 'destroy':
        writeDestruction(writer, statement.value);
        break;
      case 'sql':
        writeSql(writer, statement);
        break;
      case 'halt':
        lines.add(`${writer.module.runtime('halt')}(${statement.runsClose ? "'close'" : ''});`);
        break;
      case 'return':
        writeReturn(writer, statement.value, this.returns);
        writer.flow = Flow.UNREACHED;
        break;
      case 'throw':
        lines.add(`throw ${writer.call('raise', writer.value(statement.value).text)};`);
        writer.flow = Flow.UNREACHED;
        break;
      case 'exit':
      case 'continue':
        this.jump(
          statement.kind === 'exit' ? 'break' : 'continue',
          this.targets.findLast(({ kind }) => kind === 'loop'),
        );
        break;
      case 'goto': {
        const target = this.targets.findLast((each) => each.goto === statement.label);
        this.jump(target?.kind === 'repeat' ? 'continue' : 'break', target);
        break;
      }
      case 'if':
        if (!this.asSwitch(statement)) this.branches(statement);
        break;
      case 'loop':
        writer.enclose(statement, (nullable) => this.loop(statement, nullable));
        break;
      case 'region':
        writer.enclose(statement, (nullable) => this.region(statement, nullable));
        break;
      case 'try':
        writer.enclose(statement, (nullable) => this.attempt(statement, nullable));
        break;
    }
  }

  /** EXIT leaves the loop even from inside CHOOSE CASE, where `break` alone would not. */
  private jump(word: 'break' | 'continue', target: Target | undefined): void {
    const { writer } = this;
    if (target === undefined) throw new TypeError(`There is nothing to ${word}`);
    const passedOver = word === 'break' ? ['block'] : ['block', 'switch'];
    const nearest = this.targets.findLast(({ kind }) => !passedOver.includes(kind));
    if (nearest !== target) target.label ??= writer.temporary('loop');
    writer.lines.add(target.label && (nearest !== target || target.goto) ? `${word} ${target.label};` : `${word};`);
    (word === 'break' ? target.breaks : target.continues).push(writer.flow);
    writer.flow = Flow.UNREACHED;
  }

  /** Writes `head`, then what `write` adds, and puts a label before it all if a jump needs one. */
  private within(
    parts: Pick<Target, 'kind' | 'goto' | 'label'>,
    head: string,
    write: (target: Target) => void,
  ): Target {
    const target: Target = { ...parts, breaks: [], continues: [] };
    const line = this.writer.lines.add(head);
    this.targets.push(target);
    write(target);
    this.targets.pop();
    if (target.label === undefined) return target;
    line.text = `${target.label}: ${line.text}`;
    this.writer.release(target.label);
    return target;
  }

  private branches({ branches, otherwise, subject }: StatementOf<'if'>): void {
    const { writer } = this;
    const { lines } = writer;
    if (subject && subject.holder !== subject.value) {
      const [name, code] = [writer.temporary('choice'), writer.value(subject.value)];
      lines.add(`const ${name}: ${writer.module.type(subject.value.type, code.isNullable)} = ${code.text};`);
      writer.substitutes.set(subject.holder, atom(name, code.isNullable));
      const source = subject.value.kind === 'convert' ? subject.value.value : subject.value;
      writer.flow = writer.flow.withNarrowed(name, writer.isNarrowed(source, code));
    }
    if (branches.length === 0) {
      this.block(otherwise ?? []);
      return;
    }
    const start = lines.all.length;
    const ends: Flow[] = [];
    for (const [index, branch] of branches.entries()) {
      lines.source = branch.line;
      const { code, whenTrue, whenFalse } = condition(writer, branch.condition);
      lines.add(`${index > 0 ? '} else ' : ''}if ${parenthesized(code.text)} {`);
      ends.push(this.indented(branch.body, whenTrue));
      writer.flow = whenFalse;
    }
    if (otherwise) {
      lines.add('} else {');
      this.indented(otherwise);
    }
    writer.flow = Flow.join([...ends, writer.flow]);
    const [head, only, ...more] = lines.all.slice(start, start + 3);
    const isShort = head && only && more.length === 0 && head.text.length + only.text.length < SHORT_LINE;
    const [first] = branches[0]?.body ?? [];
    // The two share a line only if they did in the source, so that an error still names the right one.
    if (isShort && ONE_LINERS.has(first?.kind ?? '') && head.source === only.source && head.comment === undefined) {
      lines.all.splice(start, 2, { ...head, text: head.text.slice(0, -1) + only.text, comment: only.comment });
    } else lines.add('}');
  }

  /** CHOOSE CASE is a `switch` where each CASE only lists constants. */
  private asSwitch({ branches, otherwise, subject }: StatementOf<'if'>): boolean {
    const { writer } = this;
    const { lines } = writer;
    const primitive = subject && primitiveOf(subject.value.type);
    const isConstant = (given: Typed) => {
      const value = given.kind === 'convert' && given.type.kind === 'string' ? given.value : given;
      const isFixed =
        value.kind === 'literal' ||
        (value.kind === 'variable' &&
          isLiteralConstant(value.variable) &&
          !writer.isNarrowed(value, variableValue(writer, value)));
      return isFixed && primitiveOf(value.type) === primitive && subject?.value.type.kind !== 'real';
    };
    const isListed = ({ values }: TypedBranch) => values?.every(isConstant);
    if (!subject || !primitive || subject.value.kind === 'literal' || !branches.every(isListed)) return false;
    const code = writer.value(subject.value);
    if (writer.isNarrowed(subject.value, code)) return false;
    const entry = writer.flow;
    const { breaks } = this.within({ kind: 'switch' }, `switch ${parenthesized(code.text)} {`, (target) => {
      const clause = (labels: string[], body: Block, flow: Flow) => {
        for (const label of labels) lines.add(label);
        // The comments at the end of a CASE are mostly about the next one.
        const end = body.findLastIndex((each) => each.kind !== 'comment' || each.isTrailing) + 1 || body.length;
        target.breaks.push(this.indented(body.slice(0, end), flow));
        if (writer.flow.isReached || !entry.isReached) lines.indented(() => lines.add('break;'));
        this.block(body.slice(end));
      };
      lines.indented(() => {
        for (const { values = [], body, line } of branches) {
          lines.source = line;
          clause(
            values.map((value) => `case ${writer.value(value).text}:`),
            body,
            entry.withNarrowed(code.text),
          );
        }
        if (otherwise) clause(['default:'], otherwise, entry);
        else target.breaks.push(entry);
      });
    });
    lines.add('}');
    writer.flow = Flow.join(breaks);
    return true;
  }

  private loop(statement: StatementOf<'loop'>, nullable: ReadonlySet<Variable>): void {
    const { writer } = this;
    const { lines } = writer;
    const { start, test, next, body } = statement;
    const check = (): Condition => {
      if (test === undefined) return { code: atom('true'), whenTrue: writer.flow, whenFalse: Flow.UNREACHED };
      return (test.isUntil ? untilCondition : whileCondition)(writer, test.condition);
    };
    const first = start ? assignment(writer, start.target, start.value) : '';
    writer.flow = writer.flow.forgetting(nullable);
    let tested = test?.isFirst === false ? undefined : check();
    const head = tested ? `while ${parenthesized(tested.code.text)} {` : 'do {';
    const { breaks } = this.within({ kind: 'loop' }, head, ({ continues }) => {
      const line = lines.all.at(-1);
      writer.flow = Flow.join([this.indented(body, tested?.whenTrue), ...continues]);
      if (next && line && tested)
        line.text = `for (${first}; ${tested.code.text}; ${this.step(next, test?.condition)}) {`;
    });
    if (tested === undefined) {
      lines.source = test?.line ?? statement.line;
      tested = check();
      lines.add(`} while ${parenthesized(tested.code.text)};`);
    } else lines.add('}');
    writer.flow = Flow.join([tested.whenFalse, ...breaks]);
  }

  /** A counter that stays within a limit of its own range needs no cutting, short of a loop that could never end. */
  private step({ target, value }: Assignment, test: Typed | undefined): string {
    const { writer } = this;
    const sum = value.kind === 'convert' ? value.value : value;
    const counter = writer.value(target);
    const [range, limit] = [INTEGER_RANGES[target.type.kind], test?.kind === 'compare' ? test.right : undefined];
    if (
      range &&
      limit &&
      target.kind === 'variable' &&
      !counter.isNullable &&
      sum.kind === 'arithmetic' &&
      sum.right.kind === 'literal'
    ) {
      const by = Number(sum.right.text);
      const own = limit.kind === 'literal' ? [Number(limit.text) + by] : INTEGER_RANGES[limit.type.kind];
      const isWithin =
        own?.every((end) => end >= range[0] && end <= range[1]) && (limit.kind === 'literal' || range[0] < 0);
      const sign = by < 0 ? '-' : '+';
      if (isWithin && Number.isInteger(by))
        return Math.abs(by) === 1 ? counter.text + sign + sign : `${counter.text} ${sign}= ${Math.abs(by)}`;
    }
    return assignment(writer, target, value);
  }

  private region({ label: goto, repeats, body }: StatementOf<'region'>, nullable: ReadonlySet<Variable>): void {
    const { writer } = this;
    if (repeats) writer.flow = writer.flow.forgetting(nullable);
    const isEntered = writer.flow.isReached;
    const parts = { kind: repeats ? 'repeat' : 'block', goto, label: writer.temporary(goto.trim()) } as const;
    const { breaks } = this.within(parts, repeats ? 'for (;;) {' : '{', (target) => {
      target.breaks.push(this.indented(body));
      if (repeats && (writer.flow.isReached || !isEntered)) writer.lines.indented(() => writer.lines.add('break;'));
    });
    writer.lines.add('}');
    writer.flow = Flow.join(breaks);
  }

  private attempt(statement: StatementOf<'try'>, nullable: ReadonlySet<Variable>): void {
    const { writer } = this;
    const { lines } = writer;
    const { body, cleanup } = statement;
    const anywhere = writer.flow.forgetting(nullable);
    const open = this.targets
      .flatMap(({ breaks, continues }) => [breaks, continues])
      .map((flows) => ({ flows, count: flows.length }));
    lines.add('try {');
    const ends = [this.indented(body)];
    // Nothing can be thrown of a class that is not there.
    const catches = statement.catches.filter(({ variable }) => !classOf(variable.type)?.cause);
    if (catches.length > 0) ends.push(...this.catches(catches, anywhere));
    writer.flow = Flow.join(ends);
    if (cleanup || catches.length === 0) {
      const { flow } = writer;
      const jumps = open.map(({ flows, count }) => ({ flows, leaving: flows.splice(count) }));
      lines.add('} finally {');
      const cleaned = this.indented(cleanup ?? [], anywhere);
      const after = (each: Flow) => each.forgetting(nullable).narrowedAs(cleaned);
      for (const { flows, leaving } of jumps) flows.push(...leaving.map(after));
      writer.flow = after(flow);
    }
    lines.add('}');
  }

  private catches(clauses: readonly TypedCatch[], entry: Flow): Flow[] {
    const { writer } = this;
    const { lines, module } = writer;
    const [only] = clauses.length === 1 && clauses.every(({ variable }) => writer.isRequired(variable)) ? clauses : [];
    const error = writer.temporary('error');
    const thrown = only ? variableValue(writer, read(only.variable)).text : writer.temporary('thrown');
    const test = ({ variable }: TypedCatch) => `${thrown} instanceof ${module.typeValue(variable.type)}`;
    const ends: Flow[] = [];
    lines.source = clauses[0]?.line ?? 0;
    lines.add(`} catch (${error}) {`);
    lines.indented(() => {
      lines.add(`const ${thrown} = ${writer.call('caught', error)};`);
      if (only) {
        lines.add(`if (!(${test(only)})) throw ${error};`);
        return;
      }
      for (const [index, clause] of clauses.entries()) {
        lines.source = clause.line;
        lines.add(`${index > 0 ? '} else ' : ''}if (${test(clause)}) {`);
        lines.indented(() => this.declareCaught(clause.variable, atom(thrown)));
        ends.push(this.indented(clause.body, entry));
      }
      lines.add(`} else throw ${error};`);
    });
    if (only) ends.push(this.indented(only.body, entry));
    else writer.release(thrown);
    writer.release(error);
    return ends;
  }

  private declareCaught(variable: Variable, thrown: Code): void {
    const { writer } = this;
    const [name, type] = [writer.locals.names.get(variable), writer.module.type(variable.type)];
    if (writer.isRequired(variable)) writer.lines.add(`const ${name} = ${thrown.text};`);
    else if (!writer.locals.caught.has(variable)) {
      writer.lines.add(`${assignment(writer, read(variable), writer.standIn(thrown, variable.type))};`);
    } else if (!writer.isBoxed(variable)) writer.lines.add(`let ${name}: ${type} = ${thrown.text};`);
    else writer.lines.add(`const ${name} = ${writer.module.runtime('ref')}<${type}>(${thrown.text});`);
  }
}
