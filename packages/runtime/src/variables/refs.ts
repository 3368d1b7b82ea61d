import type { Ref } from './list';
import type { Type, ValueOf } from './types';

/** A variable that can be passed by `ref`. */
export function ref<T>(value: T): Ref<T> {
  return { value };
}

export function refBy<T>(read: () => T, write: (value: T) => void): Ref<T> {
  return {
    get value() {
      return read();
    },
    set value(value) {
      write(value);
    },
  };
}

export function refTo<Owner, Key extends keyof Owner>(owner: Owner, key: Key): Ref<Owner[Key]> {
  return refBy(
    () => owner[key],
    (value) => {
      owner[key] = value;
    },
  );
}

/** A variable with its type, for a callee that is found only when the script runs. */
export class TypedRef {
  constructor(
    readonly type: Type,
    readonly variable: Ref<unknown>,
  ) {}
}

export function refAs<T extends Type>(type: T, variable: Ref<ValueOf<T>>): TypedRef {
  return new TypedRef(type, variable);
}
