import { writeFileWhole } from '@pbds/export';
import { inTurn } from '../editing/pace';
import { callsWaitingFunction } from '../evaluate/called-functions';
import type { Library } from '../library';
import type { Family } from './family';
import { rehearsed } from './rehearsal';
import type { FileOutput } from './save-as';

/** Makes the chunks and drops them, to meet any function that has no result yet before a byte is written. */
function rehearse(files: readonly FileOutput[]): void {
  for (const { chunks, evaluates } of files) if (evaluates) rehearsed(chunks);
}

/** Writes files of a store's rows in its turn. The rows are all read within that turn, so later edits do not reach them. */
export async function writeFiles(
  store: Family & { readonly library: Library | undefined },
  makeFiles: () => readonly FileOutput[],
): Promise<void> {
  const { view } = store;
  view.design.requireDefinition();
  const { first, rest } = await inTurn(view.rows, (turn) =>
    turn.evaluate(() => {
      view.rows.requireCurrent();
      if (callsWaitingFunction(view.definition, store.library)) rehearse(makeFiles());
      const [main, ...rest] = makeFiles();
      return { first: main && writeFileWhole(main.file, main.chunks), rest };
    }),
  );
  await first;
  for (const { file, chunks } of rest) await writeFileWhole(file, chunks);
}
