import { DataStoreError, showValue } from '@pbds/values';

/** A model's declaration is wrong, or lacks what the call needs. */
export function badModel(model: string, reason: string): DataStoreError {
  return new DataStoreError('MODEL_DEFINITION', `Model ${model}: ${reason}`, { model });
}

/** A value to be saved does not fit its model. `path` leads to it, as in `albums.tracks[2].title`. */
export function invalidValue(path: string, reason: string): DataStoreError {
  return new DataStoreError('MODEL_INVALID', `${path}: ${reason}`, { path });
}

/** The arguments or key values of a call do not fit the model's parameters or key. */
export function badArguments(model: string, reason: string): DataStoreError {
  return new DataStoreError('MODEL_ARGUMENT', `Model ${model}: ${reason}`, { model });
}

/** A query's result lacks a field of the model, or has a value that the field cannot hold. */
export function badResult(model: string, column: string, value?: unknown): DataStoreError {
  const reason =
    value === undefined
      ? `the query gives no column for ${column}`
      : `the database gave ${showValue(value)}, which ${column} cannot hold exactly`;
  return new DataStoreError('MODEL_RESULT', `Model ${model}: ${reason}`, { model, column, value });
}

/** The same failure of the database, with the model whose statement it was. */
export function atPath(error: DataStoreError, path: string): DataStoreError {
  const { changeIndex: _, ...details } = error.details;
  return new DataStoreError(error.code, `${path}: ${error.message}`, { ...details, path }, { cause: error.cause });
}
