import type { RowContext } from '@pbds/expression';
import { ColumnTable, DataStoreError, SlotList } from '@pbds/values';
import type { Chunks, RowShape, RowWriter } from '../types';
import { isFlat, Renderer, type RenderOptions } from './render';
import type { Loop, Part } from './syntax';
import { tryCompile } from './values';

/** The template's one loop, if that takes the rows as they come and no expression looks at other rows. */
function streamedLoop(parts: readonly Part[], { scope }: RowShape): Loop | undefined {
  const [loop, ...others] = parts.filter((part) => part.kind === 'loop' || part.kind === 'partial');
  if (loop?.kind !== 'loop' || others.length > 0 || !isFlat(loop.body)) return undefined;
  const looksAround = (text: string | undefined) => {
    const compiled = text === undefined ? undefined : tryCompile(text.replace(/^\w+\./, ''), scope);
    return !(compiled instanceof DataStoreError) && compiled?.needsAllRows;
  };
  const needsAllRows = [...parts, ...loop.body].some(
    (part) => 'expression' in part && (looksAround(part.expression) || looksAround(part.fallback)),
  );
  return needsAllRows || loop.source || loop.orderBy || loop.groupBy ? undefined : loop;
}

export function partsWriter(parts: readonly Part[], shape: RowShape, options: RenderOptions): RowWriter {
  const renderer = new Renderer(options);
  const loop = streamedLoop(parts, shape);
  let tail: Uint8Array[] | undefined;

  function* rendered(some: readonly Part[], rows: RowContext): Chunks {
    yield* renderer.render(some, { source: { ...shape, rows }, index: 0 });
    yield renderer.out.take();
  }

  function* writeBatch(rows: RowContext): Chunks {
    const continued = tail !== undefined;
    const at = loop ? parts.indexOf(loop) : parts.length;
    // What follows the loop reads the first row too, which will be gone by the end.
    tail ??= [...rendered(parts.slice(at + 1), rows)];
    if (!continued) yield* rendered(parts.slice(0, at), rows);
    if (loop) yield* renderer.loop(loop, { source: { ...shape, rows }, index: 0 }, continued);
    yield renderer.out.take();
  }

  let noRows: RowContext | undefined;
  return {
    needsAllRows: loop === undefined,
    start: () => [],
    write(rows) {
      if (rows.slots.length > 0) return writeBatch(rows);
      noRows = Object.create(rows, { slots: { value: new SlotList() } });
      return [];
    },
    *end() {
      if (tail === undefined)
        yield* writeBatch(noRows ?? { table: new ColumnTable(shape.fields), slots: new SlotList() });
      yield* tail ?? [];
    },
  };
}
