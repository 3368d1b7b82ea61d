import { DataStoreError, positionAt } from '@pbds/values';

/** The XML is not well formed, or needs an external entity. */
export function badXml(text: string, offset: number, cause: string): DataStoreError {
  const place = positionAt(text, offset);
  return new DataStoreError('BAD_XML', `Line ${place.line}, column ${place.column}: ${cause}`, place);
}
