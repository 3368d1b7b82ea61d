import { convertArguments, type RetrievalArgument } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import { DataStoreError } from '@pbds/values';
import { usage } from '../usage';

/** The values of `--arg name=value` flags, in the DataWindow's order and of its types. */
export function retrievalArguments(definition: Definition, flags: readonly string[]): RetrievalArgument[] {
  const declared = definition.arguments;
  const expected = declared.map(({ name, type }) => `${name} (${type})`).join(', ');
  const hint = declared.length === 0 ? 'It takes no arguments' : `It takes --arg name=value for ${expected}`;
  const given: (string | null)[][] = declared.map(() => []);
  for (const flag of flags) {
    const [, name = '', value = null] = /^([^=]*)(?:=(.*))?$/s.exec(flag) ?? [];
    const values = given[declared.findIndex((each) => each.name.toLowerCase() === name.toLowerCase())];
    if (values === undefined) throw usage(`${definition.name} has no argument "${name}". ${hint}`);
    values.push(value);
  }
  try {
    return convertArguments(
      definition,
      given.map((values) => (values.length > 1 ? values : values[0])),
    );
  } catch (error) {
    throw error instanceof DataStoreError ? usage(`${error.message}. ${hint}`) : error;
  }
}
