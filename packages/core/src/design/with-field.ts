/** A copy with one field changed. Undefined leaves the field out, so that equal definitions stay equal. */
export function withField<T extends object, Key extends keyof T>(object: T, key: Key, value: T[Key] | undefined): T {
  if (value !== undefined) return { ...object, [key]: value };
  const { [key]: _removed, ...rest } = object;
  return rest as T;
}
