// Saved state is UTF-8 JSON. Every cell is its exact text or null, so no value passes through a float.
import { checkLimit, convertValue, type Field, isDecimal, messageOf, type Value } from '@pbds/values';
import { z } from 'zod';
import { BUFFER_NAMES, type BufferId, STATUS_NAMES, type StatusId } from '../enums';
import { badState } from '../errors';
import type { Buffers } from '../rows/buffers';
import type { RowSnapshot } from '../rows/row-data';

const FORMAT = 'pb-datastore-state';
const VERSION = 1;

function buildSchema() {
  const cell = z.string().nullable();
  const column = z.number().int().min(1);
  const row = z.object({
    buffer: z.enum(BUFFER_NAMES),
    /** The row's number in its buffer. */
    row: z.number().int().min(1),
    status: z.enum(STATUS_NAMES),
    values: z.array(cell),
    modified: z.array(column).optional(),
    originals: z.array(z.tuple([column, cell])).optional(),
    selected: z.boolean().optional(),
  });
  const rows = z.array(row);
  const fullState = z.object({
    kind: z.literal('full'),
    definition: z.unknown(),
    arguments: z.array(z.union([cell, z.array(cell)])),
    currentRow: z.number().int().min(0),
    rows,
    dropDowns: z.array(z.object({ column, rows })),
  });
  const changes = z.object({ kind: z.literal('changes'), columnTypes: z.array(z.string()), rows });
  return z.discriminatedUnion('kind', [fullState, changes]);
}

let schema: ReturnType<typeof buildSchema> | undefined;

export type SavedState = z.infer<ReturnType<typeof buildSchema>>;
export type SavedRow = SavedState['rows'][number];

export function encodeState(state: SavedState): Uint8Array {
  return new TextEncoder().encode(JSON.stringify({ format: FORMAT, version: VERSION, ...state }));
}

export function decodeState<Kind extends SavedState['kind']>(
  bytes: Uint8Array,
  kind: Kind,
): SavedState & { kind: Kind } {
  let json: { format?: unknown; version?: unknown } | null;
  checkLimit('jsonLength', bytes?.length ?? 0, 'The size of the saved state');
  try {
    json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw badState(`it was not made by GetFullState or GetChanges of this library (${messageOf(error)})`);
  }
  if (json?.format !== FORMAT) throw badState('it was not made by GetFullState or GetChanges of this library');
  if (json.version !== VERSION)
    throw badState(`it has version ${json.version}, and this release reads version ${VERSION}`);
  schema ??= buildSchema();
  const { data, error } = schema.safeParse(json);
  if (data === undefined) throw badState(`${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}`);
  if (data.kind !== kind) throw badState(`it holds ${data.kind === 'full' ? 'a full state' : 'changes alone'}`);
  return data as SavedState & { kind: Kind };
}

export function cellText(value: Value): string | null {
  if (value === null) return null;
  if (isDecimal(value)) return value.toFixed();
  return typeof value === 'object' ? Buffer.from(value).toString('base64') : String(value);
}

export function cellValue(field: Field | undefined, text: string | null): Value {
  const value = field && convertValue(field.type, text);
  if (value === undefined)
    throw badState(field ? `"${text}" is not a ${field.type.name} for ${field.name}` : 'a column is unknown');
  return value;
}

export function savedRows(buffers: Buffers, wanted: (buffer: BufferId, slot: number) => boolean): SavedRow[] {
  const { data } = buffers;
  return ([0, 1, 2] as const).flatMap((buffer) =>
    [...buffers.list(buffer).slice()].flatMap((slot, index) => {
      if (!wanted(buffer, slot)) return [];
      const { status, values, modified, originals } = data.snapshot(slot);
      return {
        buffer: BUFFER_NAMES[buffer],
        row: index + 1,
        status: STATUS_NAMES[status],
        values: values.map(cellText),
        ...(modified.length > 0 && { modified: modified.map((column) => column + 1) }),
        ...(originals.size > 0 && {
          originals: [...originals].map(([column, value]): [number, string | null] => [column + 1, cellText(value)]),
        }),
        ...(data.isSelected(slot) && { selected: true }),
      };
    }),
  );
}

export function snapshotOf(row: SavedRow, fields: readonly Field[]): RowSnapshot {
  if (row.values.length !== fields.length || row.modified?.some((column) => column > fields.length)) {
    throw badState(`row ${row.row} of ${row.buffer} does not have ${fields.length} columns`);
  }
  return {
    status: STATUS_NAMES.indexOf(row.status) as StatusId,
    values: row.values.map((text, column) => cellValue(fields[column], text)),
    modified: row.modified?.map((column) => column - 1) ?? [],
    originals: new Map(row.originals?.map(([column, text]) => [column - 1, cellValue(fields[column - 1], text)])),
  };
}
