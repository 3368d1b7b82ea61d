// Chooses the loop for each node by its form. A node with no form is evaluated row by row, among others that are not.
import { DataStoreError, keepShape, NumberVector, StringVector, TemporalVector } from '@pbds/values';
import { type CallForm, type Form, isObserved, isSameForAllRows, isTemporalType, type Node } from '../node';
import type { Result, RowContext } from '../types';
import { applyStep, negated } from './arithmetic';
import {
  BATCH_ROWS,
  type Batch,
  heldScratch,
  type Numbers,
  numbersOf,
  PLACE,
  type Rows,
  releaseScratch,
  rowsMarked,
  scratch,
  trimScratch,
} from './batch';
import { branchesOf, chosenNumbers, chosenResults } from './choosing';
import { markColumn, markComparison, markLikes, markMembers, markNulls, markTrue } from './conditions';
import { counting, isCounting, isRun } from './counting';
import { DATE_KERNELS, reshaped } from './date-functions';
import { NUMBER_KERNELS } from './number-functions';
import { constantNumbers, fromResults, fromUnits, numberColumn, temporalColumn } from './reading';
import {
  codedColumn,
  codedPair,
  codeKeys,
  markByCodes,
  markByPairs,
  rememberedNumbers,
  rememberedResults,
  valueKeys,
} from './remembering';
import { calledDirectly, constantResults, joined, numberTexts, rowByRow, takesPlainValues, textColumn } from './texts';

const KERNELS = new Map(Object.entries({ ...NUMBER_KERNELS, ...DATE_KERNELS }));
/** A larger value would hold too much scratch room, or repeat a computed field too often. */
const MOST_NODES = 1000;

const formOf = (node: Node): Form | undefined => (node.size > MOST_NODES ? undefined : node.form);
const isCondition = (form: Form | undefined) =>
  form !== undefined && ['logic', 'not', 'compare', 'membership', 'like', 'isNull'].includes(form.kind);

export class Evaluator implements Batch {
  readonly doubts: number[] = [];
  readonly isInOrder: boolean;
  /** By the function that made it, then by its key. */
  private readonly keptBy = new Map<object, Map<object, unknown>>();

  constructor(
    readonly context: RowContext,
    readonly slots: Uint32Array,
  ) {
    this.isInOrder = isCounting(slots);
  }

  /** Goes through all of the context's rows. */
  inBatches(work: (rows: Rows, start: number) => void): void {
    const before = heldScratch();
    const all = counting(this.slots.length);
    try {
      for (let start = 0; start < this.slots.length; start += BATCH_ROWS) {
        work(all.subarray(start, Math.min(start + BATCH_ROWS, this.slots.length)), start);
        releaseScratch(before);
      }
    } finally {
      releaseScratch(before);
      trimScratch();
    }
  }

  kept<Key extends object, Kept>(key: Key, make: (key: Key, batch: Batch) => Kept): Kept {
    let byKey = this.keptBy.get(make);
    if (byKey === undefined) {
      byKey = new Map();
      this.keptBy.set(make, byKey);
    }
    if (!byKey.has(key)) byKey.set(key, make(key, this));
    return byKey.get(key) as Kept;
  }

  mark(node: Node, rows: Rows, marks: Uint8Array): void {
    if (rows.length === 0) return;
    const { form } = node;
    const held = heldScratch();
    const coded = this.kept(node, codedColumn);
    const pair = this.kept(node, codedPair);
    if (coded) markByCodes(node, coded, this, rows, marks);
    else if (pair) markByPairs(node, pair, this, rows, marks);
    else if (form?.kind === 'logic') {
      this.mark(form.first, rows, marks);
      for (const { isAnd, operand } of form.rest) {
        if (!this.tryJoining(operand, isAnd, rows, marks))
          this.mark(operand, rowsMarked(rows, marks, isAnd ? 1 : 0), marks);
        releaseScratch(held);
      }
    } else if (form?.kind === 'not') {
      this.mark(form.operand, rows, marks);
      invert(rows, marks);
    } else if (isObserved(node) || !this.tryMarking(node, rows, marks)) {
      markTrue(rowByRow(node, this, rows), rows, marks);
    }
    releaseScratch(held);
  }

  /** Runs loops, and gives the rows that they doubt. Undefined if they failed, perhaps in a part that no row needs. */
  attempt(work: () => void): number[] | undefined {
    const before = this.doubts.length;
    try {
      work();
    } catch (error) {
      if (!(error instanceof DataStoreError)) throw error;
      this.doubts.length = before;
      return undefined;
    }
    const doubted = this.doubts.splice(before);
    return doubted.length > 1 ? [...new Set(doubted)] : doubted;
  }

  /** Comparing a run of a column costs less than finding the rows that are left. */
  private tryJoining(node: Node, isAnd: boolean, rows: Rows, marks: Uint8Array): boolean {
    const { form } = node;
    if (form?.kind !== 'compare' || isObserved(node) || !this.isInOrder || !isRun(rows)) return false;
    let isJoined = false;
    this.attempt(() => {
      isJoined = markColumn(form, this, rows, marks, isAnd ? 'and' : 'or');
    });
    return isJoined;
  }

  private tryMarking(node: Node, rows: Rows, marks: Uint8Array): boolean {
    const form = isSameForAllRows(node) ? undefined : node.form;
    const doubted = this.attempt(() => {
      if (form?.kind === 'compare') markComparison(form, this, rows, marks);
      else if (form?.kind === 'membership') markMembers(form, this, rows, marks);
      else if (form?.kind === 'like') markLikes(form, this, rows, marks);
      else if (form?.kind === 'isNull') markNulls(form.operand, this, rows, marks);
      else markTrue(this.results(node, rows), rows, marks);
    });
    for (const index of doubted ?? []) marks[index & PLACE] = node.evaluate(this.context, index) === true ? 1 : 0;
    return doubted !== undefined;
  }

  numbers(node: Node, rows: Rows): Numbers {
    if (isSameForAllRows(node)) return constantNumbers(node, this, rows);
    if (node.type === 'boolean') return fromResults(this.results(node, rows), node, rows, this.doubts);
    const coded = this.kept(node, codedColumn);
    if (coded) return rememberedNumbers(node, codeKeys(coded, this, rows), this, rows);
    const numbers = this.numbersByForm(node, rows);
    if (numbers) return numbers;
    const form = formOf(node);
    const isDirect = form?.kind === 'call' && takesPlainValues(form);
    const keys = isDirect && !isTemporalType(node.type) ? undefined : valueKeys(node, form, this, rows);
    if (keys) return rememberedNumbers(node, keys, this, rows);
    if (node.fixed?.exact && node.type === 'decimal') return fromUnits(node.fixed, this, rows);
    return fromResults(
      isDirect ? calledDirectly(form, this, rows) : rowByRow(node, this, rows),
      node,
      rows,
      this.doubts,
    );
  }

  private numbersByForm(node: Node, rows: Rows): Numbers | undefined {
    const form = formOf(node);
    switch (form?.kind) {
      case 'column': {
        const vector = this.context.table.vector(form.column);
        if (vector instanceof NumberVector) return numberColumn(vector, this, rows);
        return vector instanceof TemporalVector ? temporalColumn(vector, this, rows) : undefined;
      }
      case 'arithmetic':
        return form.steps.reduce(
          (left, step) => applyStep(step, left, this.numbers(step.operand, rows), rows, this.doubts),
          this.numbers(form.first, rows),
        );
      case 'negate':
        return negated(this.numbers(form.operand, rows), rows.length);
      case 'same':
        return this.numbers(form.operand, rows);
      case 'reshape':
        return reshaped(this.numbers(form.operand, rows), form.operand.type, node.type, rows.length);
      case 'choice':
      case 'offset':
        return chosenNumbers(branchesOf(form, this, rows), node.type, this, rows);
      case 'rowNumber':
        return rowNumbers(rows, 1 + (this.context.rowOffset ?? 0));
      case 'call':
        return KERNELS.get(form.name)?.(form.args, this, rows);
      default:
        return undefined;
    }
  }

  results(node: Node, rows: Rows): readonly Result[] {
    if (isSameForAllRows(node)) return constantResults(node, this);
    const form = formOf(node);
    const vector = form?.kind === 'column' ? this.context.table.vector(form.column) : undefined;
    if (vector instanceof StringVector) return textColumn(vector, this, rows);
    const coded = this.kept(node, codedColumn);
    if (coded) return rememberedResults(node, codeKeys(coded, this, rows), this, rows);
    if (isCondition(form)) return this.truths(node, rows);
    if (form?.kind === 'same') return this.results(form.operand, rows);
    if (form?.kind === 'choice' || form?.kind === 'offset')
      return chosenResults(branchesOf(form, this, rows), this, rows);
    if (form?.kind === 'join') {
      return form.parts.map((part) => this.results(part, rows)).reduce((a, b) => joined(a, b, rows.length));
    }
    const results = form?.kind === 'call' ? this.called(form, rows) : undefined;
    if (results) return results;
    const keys = valueKeys(node, form, this, rows);
    return keys ? rememberedResults(node, keys, this, rows) : rowByRow(node, this, rows);
  }

  private called(form: CallForm, rows: Rows): readonly Result[] | undefined {
    if (form.name === 'string') return numberTexts(form.args, this, rows);
    return takesPlainValues(form) ? calledDirectly(form, this, rows) : undefined;
  }

  private truths(condition: Node, rows: Rows): Result[] {
    const { marks } = scratch();
    this.mark(condition, rows, marks);
    const truths = new Array<Result>(rows.length);
    for (let at = 0; at < rows.length; at++) truths[at] = marks[(rows[at] as number) & PLACE] === 1;
    return truths;
  }
}

function invert(rows: Rows, marks: Uint8Array): void {
  for (let at = 0; at < rows.length; at++) (marks[(rows[at] as number) & PLACE] as number) ^= 1;
}

function rowNumbers(rows: Rows, first: number): Numbers {
  const values = scratch().numbers;
  for (let at = 0; at < rows.length; at++) values[at] = (rows[at] as number) + first;
  return numbersOf(values, 0);
}

keepShape(new Evaluator({} as RowContext, new Uint32Array(0)));
