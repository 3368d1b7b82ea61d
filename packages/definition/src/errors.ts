import { DataStoreError, showValue } from '@pbds/values';

/** JSON that is not a valid definition. `details.path` names the field. */
export function badDefinition(path: string, cause: string): DataStoreError {
  return new DataStoreError('BAD_DEFINITION', `Not a valid definition: ${path ? `${path}: ` : ''}${cause}`, { path });
}

/** A definition in a format version that this release does not read. */
export function unknownFormatVersion(version: unknown): DataStoreError {
  const message = `The definition has formatVersion ${showValue(version)}, and this release of pb-datastore reads version 1; upgrade it, or convert the DataWindow again`;
  return new DataStoreError('UNKNOWN_FORMAT_VERSION', message, { path: 'formatVersion', value: version });
}

/** A PBSELECT statement does not parse. The position is counted within the statement. */
export function pbSelectSyntax({ line, column }: { line: number; column: number }, cause: string): DataStoreError {
  return new DataStoreError('PBSELECT_SYNTAX', `PBSELECT, line ${line}, column ${column}: ${cause}`, { line, column });
}
