import { DataStoreError } from '@pbds/values';

/** The outer joins of a PBSELECT cannot be written as ANSI joins. */
export function badOuterJoin(cause: string): DataStoreError {
  return new DataStoreError('PBSELECT_JOIN', `The PBSELECT's outer joins cannot be translated: ${cause}`);
}
