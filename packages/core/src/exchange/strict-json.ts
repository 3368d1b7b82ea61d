import { badJsonCell, badShape, type JsonValue, jsonText, readJson, rowDocument, WHOLE_INPUT } from '@pbds/import';
import { type DataStoreError, showValue } from '@pbds/values';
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
}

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

function ruleChecks(view: View): Pick<LoadOptions, 'check' | 'whenRead'> {
  const rules = new ImportRules(view);
  const { validated, validate } = rules;
  const { data } = view.buffers;
  const check: LoadOptions['check'] = (slot, buffer, row) => {
    if (buffer === DELETE) return;
    data.table.vectors.forEach((vector, column) => {
      const isWritten = data.isCellModified(slot, column) || isNew(data.status(slot));
      if (!validated[column] || !isWritten || vector.isNull(slot)) return;
      const failure = validate(slot, column, vector.text(slot));
      if (failure) throw refusal(buffer, row, view.design.field(column).name, vector.text(slot), failure);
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
  requireImportable(view, 'richtext');
  const document = rowDocument(typeof json === 'string' ? readJson(json) : json);
  if (options.dataWindowOnly && document.isPlain) throw badShape('The JSON must be DataWindow JSON, not plain rows');
  document.buffers.forEach((rows, buffer) => {
    const row = rows.findIndex(({ keys }) => keys.length === 0) + 1;
    if (row > 0) throw badShape(`Row ${row} of the ${BUFFER_NAMES[buffer]} buffer has no columns`, { row });
  });
  view.buffers.compact();
  return loadDocument(view, document, {
    mapping: 'key',
    range: WHOLE_INPUT,
    conversion: 'iso',
    keepsUnchanged: true,
    ...(options.validate && ruleChecks(view)),
    note(note) {
      throw refusal(note.buffer, note.row, note.key, jsonText(note.value), causeOf(view, note));
    },
  });
}
