import { DataStoreError, positionAt, showValue } from '@pbds/values';

/** The format or SaveAs type is not one that is written. */
export function unsupportedFormat(name: unknown, known: readonly string[]): DataStoreError {
  const message = `The format ${showValue(name)} is not written; use one of ${known.join(', ')}`;
  return new DataStoreError('UNSUPPORTED_FORMAT', message, { value: name });
}

/** A value cannot be held by the chosen format or encoding. */
export function notRepresentable(message: string): DataStoreError {
  return new DataStoreError('NOT_REPRESENTABLE', message);
}

/** An export template is malformed, is missing, or refers to something that is not there. */
export function badTemplate(problem: string, text?: string, at = 0): DataStoreError {
  const place = text === undefined ? undefined : positionAt(text, at);
  const where = place ? ` at line ${place.line}, column ${place.column}` : '';
  return new DataStoreError('BAD_TEMPLATE', `The template cannot be used: ${problem}${where}`, place);
}

/** The XML is well formed, but is not JSON as ExportXml writes it. */
export function notMirroredJson(line: number, cause: string): DataStoreError {
  return new DataStoreError('BAD_SHAPE', `line ${line}: ${cause}`, { line });
}
