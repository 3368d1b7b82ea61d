import { DataStoreError, type Field, showValue } from '@pbds/values';

/** The store has no DataWindow. */
export function noDataObject(): DataStoreError {
  return new DataStoreError('NO_DATA_OBJECT', 'The DataStore has no DataWindow; set DataObject or call Create first');
}

/** The library has no DataWindow of this name. */
export function dataWindowNotFound(name: string, hint: string): DataStoreError {
  return new DataStoreError('DATAWINDOW_NOT_FOUND', `There is no DataWindow "${name}": ${hint}`, { dataWindow: name });
}

/** A row number is outside its buffer. */
export function badRow(row: unknown, buffer: string, count: number): DataStoreError {
  const message = `There is no row ${showValue(row)}: the ${buffer} buffer has ${count} ${count === 1 ? 'row' : 'rows'}`;
  return new DataStoreError('BAD_ROW', message, { row: Number(row), buffer });
}

/** No column or computed field has this name or number. */
export function badColumn(column: unknown, dataWindow: string): DataStoreError {
  return new DataStoreError('BAD_COLUMN', `${dataWindow} has no column ${showValue(column)}`, {
    column: String(column),
  });
}

/** A GetItem method was called on a column of another type. */
export function wrongType(method: string, name: string, type: string): DataStoreError {
  return new DataStoreError('WRONG_TYPE', `${method} cannot read ${name}, which is ${type}`, { column: name });
}

/** A value cannot become its column's type. */
export function badValue(value: unknown, field: Field, row: number): DataStoreError {
  const message = `Row ${row}, column ${field.name}: ${showValue(value)} is not a valid ${field.type.name}`;
  return new DataStoreError('BAD_VALUE', message, { row, column: field.name, value });
}

/** Entered text failed its column's type, code table or rule, or ItemChanged refused it. */
export function itemRejected(reason: string, text: string, field: Field, row: number): DataStoreError {
  const message = `Row ${row}, column ${field.name}: ${reason}`;
  return new DataStoreError('ITEM_REJECTED', message, { row, column: field.name, value: text });
}

/** Two stores, or a store and a statement or saved state, do not have the same columns. */
export function columnsDiffer(cause: string): DataStoreError {
  return new DataStoreError('COLUMNS_DIFFER', `The columns do not match: ${cause}`);
}

/** Describe, Modify or dot notation named a property that does not exist or cannot take the value. */
export function badProperty(path: string, cause: string): DataStoreError {
  return new DataStoreError('BAD_PROPERTY', `${path}: ${cause}`, { property: path });
}

/** The DataWindow's style or source does not allow the call. */
export function notApplicable(message: string): DataStoreError {
  return new DataStoreError('NOT_APPLICABLE', message);
}

/** The store has no DataContext. */
export function noConnection(dataWindow: string): DataStoreError {
  const message = `${dataWindow} has no database; pass a DataContext to the constructor or to SetTransObject`;
  return new DataStoreError('NO_CONNECTION', message);
}

/** A retrieval argument is missing or is not of its declared type. */
export function badRetrievalArgument(dataWindow: string, name: string, cause: string): DataStoreError {
  return new DataStoreError('BAD_RETRIEVAL_ARGUMENT', `Argument ${name} of ${dataWindow} ${cause}`, { argument: name });
}

/** The DataWindow has no update table, or no key to find a row by. */
export function notUpdatable(dataWindow: string, cause: string): DataStoreError {
  return new DataStoreError('NOT_UPDATABLE', `${dataWindow} cannot be updated: ${cause}`);
}

/** An event handler returned the code that stops the work. */
export function cancelledByEvent(event: string): DataStoreError {
  return new DataStoreError('CANCELLED_BY_EVENT', `The ${event} handler stopped the call`, { event });
}

/** ReselectRow found no row with the key. */
export function rowGone(row: number, table: string): DataStoreError {
  return new DataStoreError('ROW_GONE', `Row ${row} is no longer in ${table}`, { row, table });
}

/** Query-mode criteria or a nested report's criteria cannot be turned into SQL. */
export function badCriteria(cause: string): DataStoreError {
  return new DataStoreError('BAD_CRITERIA', `The criteria cannot be used: ${cause}`);
}

/** Saved state is damaged, empty, of the other kind or from a later release. */
export function badState(cause: string): DataStoreError {
  return new DataStoreError('BAD_STATE', `The saved state cannot be used: ${cause}`);
}

/** The store was given another DataWindow or other rows while a call that was made for the old ones waited. */
export function storeChanged(): DataStoreError {
  return new DataStoreError(
    'STORE_CHANGED',
    'The DataStore was given another DataWindow or other rows during the call',
  );
}

/** An expression calls an asynchronous global function with new arguments each time it is evaluated. */
export function functionsUnsettled(name: string | undefined): DataStoreError {
  const message = `The global function ${name} is called with other arguments each time, so its results cannot be awaited`;
  return new DataStoreError('FUNCTIONS_UNSETTLED', message, { function: name });
}
