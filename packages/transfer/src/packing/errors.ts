import { DataStoreError } from '@pbds/values';

/** A package lacks the key, or holds something else under it than was asked for. */
export function badPackage(message: string, key?: string): DataStoreError {
  return new DataStoreError('BAD_PACKAGE', message, { key });
}
