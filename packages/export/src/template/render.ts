import { checkLimit, DataStoreError } from '@pbds/values';
import { Cell, writeRow } from '../cells';
import { badTemplate } from '../errors';
import { Output, Piece } from '../output';
import type { Chunks, RowSource } from '../types';
import { contextOf, groupsOf, ordered, placeIn, type Selection, sizeOf } from './rows';
import type { Insertion, Loop, Part } from './syntax';
import { failureOf, spellResult, tryCompile } from './values';

/** Where a part of the template is being written. */
export interface Frame {
  readonly source: RowSource;
  /** The current row. Outside a loop over rows it is the first of the source or group. */
  index: number;
  readonly outer?: Frame;
  /** The name that the loop gave to its group or row. */
  readonly name?: string;
  readonly group?: Selection;
  /** The rows that an aggregate with no FOR covers, when they are not all. */
  readonly range?: Selection;
  /** The group or table that the loop goes through. */
  readonly over?: object;
}

export interface RenderOptions {
  /** An expression that fails with no default is an error, and is not written out as it stands. */
  readonly strict?: boolean;
  /** Is told of each such expression that is written out. */
  readonly onFailure?: ((expression: string, cause: DataStoreError) => void) | undefined;
  /** The parts that stand for a nested report. */
  partial(source: RowSource): readonly Part[];
}

type Step = (frame: Frame) => void;

const MOST_RESTARTS = 2;
const NIL = ' xsi:nil="true"';
const OPEN_AGGREGATE = /^(?!.*\bfor\s).*\b(sum|avg|count|min|max|median|mode|first|last|stdevp?|varp?)\s*\(/is;

export const isFlat = (parts: readonly Part[]): boolean =>
  parts.every(({ kind }) => kind !== 'loop' && kind !== 'partial');

function named(frame: Frame | undefined, name: string): Frame | undefined {
  return frame === undefined || frame.name === name ? frame : named(frame.outer, name);
}

function nestedIn({ source, index }: Frame, name: string): RowSource | undefined {
  const { slots } = source.rows;
  return source.nested?.(name, index < slots.length ? slots.at(index) : undefined);
}

/** Each loop through rows that an outer loop is already in multiplies the work by their number. */
function checkRestarts(outer: Frame, over: object): void {
  const all = [over];
  for (let at: Frame | undefined = outer; at?.over; at = at.outer) all.push(at.over);
  if (all.length - new Set(all).size > MOST_RESTARTS) {
    throw badTemplate(`more than ${MOST_RESTARTS + 1} nested loops go through the same rows`);
  }
}

/** For a part that writes one bare column. */
function columnCell(part: Part, { scope, rows }: RowSource): Cell | undefined {
  if (part.kind !== 'value' || rows.slots.length === 0) return undefined;
  const compiled = tryCompile(part.expression, scope);
  const column = compiled instanceof DataStoreError ? undefined : compiled.column;
  return column === undefined ? undefined : Cell.of(rows.table.vector(column), part.style);
}

/** Writes parts into one output, handing it on in chunks. */
export class Renderer {
  readonly out = new Output();
  private readonly steps = new WeakMap<RowSource, Map<Part, Step>>();
  private openPartials = 0;

  constructor(private readonly options: RenderOptions) {}

  *render(parts: readonly Part[], frame: Frame): Chunks {
    for (const part of parts) {
      if (part.kind === 'loop') yield* this.loop(part, frame);
      else if (part.kind === 'partial') yield* this.partial(part.name, frame);
      else this.step(part, frame.source)(frame);
    }
    if (this.out.isFull) yield this.out.take();
  }

  /** `continued` says that the loop has already written rows of an earlier batch. */
  *loop(loop: Loop, outer: Frame, continued = false): Chunks {
    const chosen = this.selectionOf(loop, outer);
    const over = chosen.indexes ? chosen : chosen.source.rows.table;
    checkRestarts(outer, over);
    const selection = ordered(chosen, loop);
    const { source, indexes } = selection;
    const separator = new Piece(loop.separator ?? '');
    const inherited = source === outer.source ? outer.range : undefined;
    let count = continued ? 1 : 0;
    if (loop.groupBy !== undefined) {
      for (const group of groupsOf(selection, loop)) {
        if (count++ > 0) this.out.piece(separator);
        const range = loop.adjacent ? inherited : group;
        yield* this.render(loop.body, {
          source,
          index: group.indexes?.[0] ?? 0,
          outer,
          name: loop.into,
          group,
          range,
          over,
        });
      }
      return;
    }
    const frame: Frame = { source, index: 0, outer, name: loop.into, range: inherited, over };
    const writeBody = isFlat(loop.body) ? this.step(loop, source) : undefined;
    for (let at = 0, size = sizeOf(selection); at < size; at++) {
      if (count++ > 0) this.out.piece(separator);
      frame.index = indexes ? (indexes[at] as number) : at;
      if (writeBody === undefined) yield* this.render(loop.body, frame);
      else writeBody(frame);
      if (this.out.isFull) yield this.out.take();
    }
  }

  private selectionOf({ source: name }: Loop, frame: Frame): Selection {
    if (name === undefined) return { source: frame.source };
    const holder = named(frame, name);
    if (holder) return holder.group ?? { source: holder.source, indexes: Uint32Array.of(holder.index) };
    for (let at: Frame | undefined = frame; at; at = at.outer) {
      const source = name === at.source.name.toLowerCase() ? at.source : nestedIn(at, name);
      if (source) return { source };
    }
    if (frame.source.rows.slots.length === 0) return { source: frame.source };
    throw badTemplate(`@foreach names "${name}", which is no group, report or list`);
  }

  private *partial(name: string, frame: Frame): Chunks {
    const source = nestedIn(frame, name.toLowerCase());
    if (source === undefined) return;
    checkLimit('childDepth', ++this.openPartials, 'The nesting of @partial');
    yield* this.render(this.options.partial(source), { source, index: 0 });
    this.openPartials--;
  }

  private step(part: Part, source: RowSource): Step {
    const steps = this.steps.get(source) ?? new Map<Part, Step>();
    if (!steps.has(part)) this.steps.set(source, steps.set(part, this.makeStep(part, source)));
    return steps.get(part) as Step;
  }

  /** The body of a loop with no loop inside is a row of cells, with fixed text between them. */
  private bodyStep({ body }: Loop, source: RowSource): Step {
    const { slots } = source.rows;
    const texts = [''];
    const cells: Cell[] = [];
    let current: Frame;
    for (const part of body) {
      if (part.kind === 'text') texts[cells.length] += part.text;
      else {
        const { style } = part as Insertion;
        const step = this.step(part, source);
        cells.push(columnCell(part, source) ?? Cell.custom(style, () => step(current)));
        texts.push('');
      }
    }
    const joints = texts.map((text) => new Piece(text));
    return (frame) => {
      current = frame;
      writeRow(joints, cells, slots.at(frame.index), this.out);
    };
  }

  private makeStep(part: Part, source: RowSource): Step {
    const { out } = this;
    const { scope, rows } = source;
    if (part.kind === 'loop') return this.bodyStep(part, source);
    if (part.kind === 'text') {
      const piece = new Piece(part.text);
      return () => out.piece(piece);
    }
    const insertion = part as Insertion;
    const compiled = tryCompile(insertion.expression, scope);
    if (compiled instanceof DataStoreError) return (frame) => out.text(this.fromOutside(insertion, frame, compiled));
    if (part.kind === 'nil') return ({ index }) => void (compiled.evaluate(rows, index) === null && out.text(NIL));
    const cell = columnCell(part, source);
    if (cell) return ({ index }) => cell.write(rows.slots.at(index), out);
    const followsGroup = compiled.needsAllRows && OPEN_AGGREGATE.test(insertion.expression);
    return (frame) => {
      const range = followsGroup ? frame.range : undefined;
      try {
        const index = range ? placeIn(range, frame.index) : frame.index;
        out.text(spellResult(compiled, range ? contextOf(range) : rows, index, insertion.style));
      } catch (error) {
        out.text(this.failed(insertion, frame, failureOf(error)));
      }
    };
  }

  /** What the current rows do not have may be `name.column` of a named loop, or belong to an outer source. */
  private fromOutside(part: Insertion, frame: Frame, failure: DataStoreError): string {
    const [, name, member] = /^([^.\s]+)\.([^.\s]+)$/.exec(part.expression) ?? [];
    const holder = name === undefined ? undefined : named(frame, name.toLowerCase());
    let cause = failure;
    for (let at = holder ?? frame.outer; at; at = holder ? undefined : at.outer) {
      const compiled = tryCompile(holder ? (member as string) : part.expression, at.source.scope);
      try {
        if (compiled instanceof DataStoreError) cause = compiled;
        else return spellResult(compiled, at.source.rows, at.index, part.style);
      } catch (error) {
        cause = failureOf(error);
      }
    }
    return this.failed(part, frame, cause);
  }

  private failed({ expression, fallback, style }: Insertion, frame: Frame, cause: DataStoreError): string {
    if (fallback === undefined && this.options.strict) throw badTemplate(cause.message);
    if (fallback === undefined || cause.code === 'EXPRESSION_SYNTAX') {
      this.options.onFailure?.(expression, cause);
      return style.spell(expression);
    }
    const compiled = tryCompile(fallback, frame.source.scope);
    const isValue = !(compiled instanceof DataStoreError) && compiled.globalFunctions.length === 0;
    return isValue ? spellResult(compiled, frame.source.rows, frame.index, style) : style.spell(fallback);
  }
}
