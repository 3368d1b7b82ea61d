import type { Database } from '@pbds/api';
import {
  BUFFER_NAMES,
  type DataStore,
  DELETE,
  designOf,
  FILTER,
  type PlannedStatement,
  PRIMARY,
  storeOf,
  updateOrThrow,
  updateTarget,
} from '@pbds/core';
import type { Definition } from '@pbds/definition';
import { type ColumnValue, nameParts } from '@pbds/sql';
import { DataPacker } from '@pbds/transfer';
import { DataStoreError } from '@pbds/values';
import { forbidden } from './errors';
import { type Link, type Part, rowsOf } from './links';
import type { Rules } from './options';
import { checkWritable, keptToOwner, ownership } from './write-rules';

const MOST_NAMED = 100;
/** How PostgreSQL, SQLite and SQL Server name a column that must not be null. */
const NOT_NULL =
  /null value in column "([^"]+)"|NOT NULL constraint failed: (?:[^.]+\.)?(\S+)|NULL into column '([^']+)'/;

export const isUpdatable = ({ update, updateProcedures }: Definition) => Boolean(update ?? updateProcedures);

/** The rows that the database gives values to: identities of new rows, and row versions. */
function rowsReadBack(changes: DataStore) {
  const { identities, versions } = updateTarget(designOf(changes));
  const counts = { 'Primary!': changes.RowCount(), 'Filter!': changes.FilteredCount() };
  return (['Primary!', 'Filter!'] as const).flatMap((buffer) =>
    Array.from({ length: counts[buffer] }).flatMap((_, index) => {
      const status = changes.GetItemStatus(index + 1, 0, buffer);
      const columns =
        status === 'NewModified!' ? [...identities, ...versions] : status === 'DataModified!' ? versions : [];
      return columns.length > 0 ? { buffer, row: index + 1, columns } : [];
    }),
  );
}

/** Says which part failed, and which column if the database wanted a value for it. */
function located(error: unknown, { changes }: Part): unknown {
  if (!(error instanceof DataStoreError)) return error;
  const design = designOf(changes);
  const name = NOT_NULL.exec(String(error.details.sqlErrText))?.slice(1).find(Boolean)?.toLowerCase();
  const own = updateTarget(design).own.find(({ column }) => nameParts(column).at(-1)?.name.toLowerCase() === name);
  const details = {
    ...error.details,
    dataWindow: design.definition.name,
    ...(own && { field: design.field(own.index).name }),
  };
  return new DataStoreError(error.code, error.message, details, { cause: error.cause });
}

/** The saving of one DataWindow's changes. Making it checks them against the rules. */
class Save {
  private readonly owner: ColumnValue[];
  private readonly readBack: ReturnType<typeof rowsReadBack>;
  /** The rows that a statement was sent for, by buffer. */
  private readonly written = BUFFER_NAMES.map(() => new Set<number>());

  constructor(
    readonly part: Part & { readonly rules: Rules },
    private readonly links: readonly Link[],
  ) {
    const { changes, rules } = part;
    const design = designOf(changes);
    this.owner = ownership(design, rules);
    this.readBack = rowsReadBack(changes);
    const owned = Object.keys(rules.rows ?? {}).map((name) => design.findColumn(name));
    for (const { buffer, row, status } of rules.writable ? rowsOf(changes) : []) {
      // A link may fill a new row's column, but is no way to move a stored row.
      const linked = status === 'NewModified!' ? links.map(({ column }) => column) : [];
      const place = { buffer: buffer === 'Primary!' ? PRIMARY : FILTER, row } as const;
      if (status === 'NewModified!' || status === 'DataModified!')
        checkWritable(changes, rules, new Set([...owned, ...linked]), place);
    }
  }

  async check(db: Database): Promise<void> {
    const { changes, rules } = this.part;
    if (rules.check && (await rules.check(changes, db)) !== true)
      throw forbidden(`These changes of ${changes.definition.name} are not allowed`);
  }

  /** Statuses stay as they were posted, for the next phase and for the answer. */
  async send(phase: 'deletes' | 'writes' | 'all', signal: AbortSignal): Promise<void> {
    const amend = (statement: PlannedStatement) => {
      if (phase !== 'all' && (statement.buffer === DELETE) !== (phase === 'deletes')) return undefined;
      this.written[statement.buffer]?.add(statement.row);
      return keptToOwner(statement.change, this.owner, statement);
    };
    try {
      if (phase !== 'deletes') for (const link of this.links) link.passDown();
      await updateOrThrow(this.part.changes, { signal, amend, reset: false });
    } catch (error) {
      throw located(error, this.part);
    }
  }

  answer(): Map<string, unknown> {
    const { changes } = this.part;
    const design = designOf(changes);
    const { buffers } = storeOf(changes).view;
    const hasProcedures = design.definition.updateProcedures !== undefined;
    const updatable = new Set(updateTarget(design).updatable.map(({ index }) => index));
    const counts = { inserted: 0, updated: 0, deleted: this.written[DELETE]?.size };
    const ignored: { buffer: string; row: number; columns: string[] }[] = [];
    for (const { buffer, row, status } of rowsOf(changes)) {
      const id = buffer === 'Primary!' ? PRIMARY : FILTER;
      const isWritten = this.written[id]?.has(row);
      if (isWritten) counts[status === 'NewModified!' ? 'inserted' : 'updated']++;
      if (ignored.length === MOST_NAMED) continue;
      const slot = buffers.list(id).at(row - 1);
      const isLost = (column: number) =>
        buffers.data.isCellModified(slot, column) &&
        !(
          isWritten &&
          (hasProcedures ||
            updatable.has(column) ||
            (status === 'NewModified!' && design.definition.columns[column]?.identity))
        );
      const columns = design.fields.flatMap(({ name }, column) => (isLost(column) ? name.toLowerCase() : []));
      if (columns.length > 0 || (!isWritten && /^(New|Data)Modified/.test(status ?? '')))
        ignored.push({ buffer, row, columns });
    }
    const keys = this.readBack.map(({ buffer, row, columns }) => ({
      buffer,
      row,
      columns: new Map(
        columns.map(({ index }) => [design.field(index).name.toLowerCase(), changes.GetItem(row, index + 1, buffer)]),
      ),
    }));
    return new Map(Object.entries({ ...counts, keys, ...(ignored.length > 0 && { ignored }) }));
  }
}

/** Saves in one transaction: deletes from the last part to the first, then the rest in order. Gives each part's answer. */
export async function saveParts(
  db: Database,
  parts: readonly Save['part'][],
  links: readonly Link[],
  signal: AbortSignal,
): Promise<Map<string, unknown>[]> {
  const saves: Save[] = [];
  for (const part of parts) {
    const own = links.filter(({ detail }) => detail === part);
    saves.push(await part.changes.withFunctions(() => new Save(part, own)));
  }
  const [only] = saves;
  if (only && saves.length === 1 && !only.part.rules.check) await only.send('all', signal);
  else {
    await db.transaction(async () => {
      for (const save of saves) await save.check(db);
      for (const save of saves.toReversed())
        if (save.part.changes.DeletedCount() > 0) await save.send('deletes', signal);
      for (const save of saves) await save.send('writes', signal);
    });
  }
  return saves.map((save) => save.answer());
}

export function answerText(values: Iterable<readonly [string, unknown]>): string {
  const packer = new DataPacker();
  for (const [key, value] of values) packer.addValue(key, value);
  return packer.getTextString();
}
