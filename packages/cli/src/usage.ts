import { DataStoreError } from '@pbds/values';

/** The command was called wrongly. */
export function usage(message: string): DataStoreError {
  return new DataStoreError('USAGE', message);
}
