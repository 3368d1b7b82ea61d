import { DataStoreError } from '@pbds/values';

/** The DataWindow's presentation style, or query mode, does not allow an import. */
export function cannotImport(dataWindow: string, cause: string): DataStoreError {
  return new DataStoreError('CANNOT_IMPORT', `Nothing can be imported into ${dataWindow}: ${cause}`);
}

/** ImportFile was given no type, and the file's extension names none. */
export function unknownFileType(file: string): DataStoreError {
  const message = `${file} does not end in .txt, .csv, .xml or .dbf; give its type, or use importRows`;
  return new DataStoreError('UNKNOWN_FILE_TYPE', message, { file });
}

/** SaveAs was given the type Clipboard!. */
export function noClipboard(): DataStoreError {
  const message = "There is no clipboard; Describe('DataWindow.Data') gives the rows as the same text";
  return new DataStoreError('UNSUPPORTED_FORMAT', message, { value: 'Clipboard!' });
}

/** The file is not a dBASE II or III table. */
export function notDbase(): DataStoreError {
  return new DataStoreError('NOT_DBASE', 'The file is not a dBASE II or III table');
}
