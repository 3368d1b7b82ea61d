import {
  badJsonCell,
  badShape,
  type JsonValue,
  jsonText,
  type RowDocument,
  readRowDocument,
  rowDocument,
  WHOLE_INPUT,
} from '@pbds/import';
import { DataStoreError, showValue } from '@pbds/values';
import { ImportRules } from '../editing/validation';
import { BUFFER_NAMES, type BufferId, DELETE, isNew } from '../enums';
import type { View } from '../evaluate/view';
import { requireImportable } from './import-arguments';
import { type LoadOptions, loadDocument } from './import-json';
import type { CellNote } from './json-rows';

export interface StrictJsonOptions {
  /** Runs the validation rules on the changed cells, and on every value of a new row. */
  readonly validate?: boolean;
  /** Refuses plain JSON, which carries no statuses. */
  readonly dataWindowOnly?: boolean;
  /** Goes on after a cell that is refused. The first one's error then lists up to this many in `details.cells`. */
  readonly mostRefusals?: number;
  readonly onRow?: LoadOptions['onRow'];
}

type Refuse = (error: DataStoreError) => void;

function refusal(buffer: BufferId, row: number, column: string, value: string, cause: string): DataStoreError {
  const message = `Row ${row} of the ${BUFFER_NAMES[buffer]} buffer, column ${column}: ${cause}`;
  return badJsonCell(message, { row, column, value, buffer: BUFFER_NAMES[buffer] });
}

function causeOf(view: View, { kind, column, value }: CellNote): string {
  if (kind === 'unknown') return `${view.definition.name} has no such column`;
  if (kind === 'repeated') return 'the row has this column twice';
  const { name } = view.design.field(column).type;
  const shown = typeof value === 'string' ? showValue(value) : jsonText(value).slice(0, 60) || 'null';
  if (kind === 'zone') return `${shown} has a time zone, which a ${name} does not hold`;
  return kind === 'cut' ? `${shown} is too long for ${name}` : `${shown}, or its original, is not a valid ${name}`;
}

function ruleChecks(view: View, refuse: Refuse): Pick<LoadOptions, 'check' | 'whenRead'> {
  const rules = new ImportRules(view);
  const { validated, validate } = rules;
  const { data } = view.buffers;
  const check: LoadOptions['check'] = (slot, buffer, row) => {
    if (buffer === DELETE) return;
    data.table.vectors.forEach((vector, column) => {
      const isWritten = data.isCellModified(slot, column) || isNew(data.status(slot));
      if (!validated[column] || !isWritten || vector.isNull(slot)) return;
      const failure = validate(slot, column, vector.text(slot));
      if (failure) refuse(refusal(buffer, row, view.design.field(column).name, vector.text(slot), failure));
    });
  };
  return { check, whenRead: () => rules.requireAnswers() };
}

/**
 * Imports JSON from a source that is not trusted: text, or what `readJson` gave. Cells are matched by key, and
 * drop-down rows are ignored. Any cell that ImportJson would skip or cut throws, and leaves the store unchanged.
 * Gives the number of rows, which may be 0.
 */
export function loadJsonStrictly(view: View, json: JsonValue, options: StrictJsonOptions = {}): number {
  return loadRowsStrictly(view, typeof json === 'string' ? readRowDocument(json) : rowDocument(json), options);
}

export function loadRowsStrictly(view: View, document: RowDocument, options: StrictJsonOptions = {}): number {
  const { mostRefusals = 1 } = options;
  requireImportable(view, 'richtext');
  if (options.dataWindowOnly && document.isPlain) throw badShape('The JSON must be DataWindow JSON, not plain rows');
  const refusals: DataStoreError[] = [];
  const throwIfRefused = () => {
    const [first] = refusals;
    if (first === undefined) return;
    const cells = refusals.map(({ message, details: { column, buffer, row } }) => ({ column, buffer, row, message }));
    throw mostRefusals > 1 ? new DataStoreError(first.code, first.message, { ...first.details, cells }) : first;
  };
  const refuse: Refuse = (error) => {
    if (refusals.push(error) >= mostRefusals) throwIfRefused();
  };
  const rules = options.validate ? ruleChecks(view, refuse) : {};
  view.buffers.compact();
  return loadDocument(view, document, {
    mapping: 'key',
    range: WHOLE_INPUT,
    conversion: 'iso',
    keepsUnchanged: true,
    check: rules.check,
    onRow(source, buffer, row) {
      if (source.keys.length === 0)
        throw badShape(`Row ${row} of the ${BUFFER_NAMES[buffer]} buffer has no columns`, { row });
      options.onRow?.(source, buffer, row);
    },
    note: (note) => refuse(refusal(note.buffer, note.row, note.key, jsonText(note.value), causeOf(view, note))),
    whenRead() {
      rules.whenRead?.();
      throwIfRefused();
    },
  });
}
