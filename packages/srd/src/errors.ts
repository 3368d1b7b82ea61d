import { DataStoreError } from '@pbds/values';

export interface Position {
  readonly line: number;
  readonly column: number;
}

const located = ({ line, column }: Position, cause: string) => `line ${line}, column ${column}: ${cause}`;

/** The text is not DataWindow syntax, or it describes no possible DataWindow. */
export function srdSyntax(place: Position, cause: string): DataStoreError {
  return new DataStoreError('SRD_SYNTAX', located(place, cause), { ...place });
}

/** A file is not a PowerBuilder library, or its blocks are damaged. */
export function pblDamaged(offset: number, cause: string): DataStoreError {
  return new DataStoreError('PBL_DAMAGED', `byte ${offset}: ${cause}`, { offset });
}

/** A target or workspace has no list of libraries or targets, or names one that is not there. */
export function badLibraryList(cause: string): DataStoreError {
  return new DataStoreError('BAD_LIBRARY_LIST', cause);
}

/** A file was named that is of no kind that holds DataWindows. */
export function unknownFileKind(): DataStoreError {
  return new DataStoreError(
    'UNKNOWN_FILE_KIND',
    'expected a folder or a .srd, .json, .pbl, .pbt, .pbw, .pbproj or .pbsln file',
  );
}
