import { Design } from '@pbds/core';
import { argumentType, columnLabel, type Definition, fieldsOf } from '@pbds/definition';
import { buildSelect, type Dialect } from '@pbds/sql';

export function summaryOf({ name, comment, style, arguments: args }: Definition, updatable: boolean) {
  return { name, comment, style, updatable, arguments: args };
}

/** What a client needs to call a DataWindow. It names no table and holds no SQL. */
export function descriptionOf(definition: Definition, updatable: boolean) {
  const { rules } = Design.of(definition);
  return {
    ...summaryOf(definition, updatable),
    columns: fieldsOf(definition).map(({ name, type }, index) => {
      const { key = false, update = false, identity = false, values } = definition.columns[index] ?? {};
      const label = columnLabel(definition, name);
      const { dropDown, required, column } = rules[index] ?? {};
      const entry = { values, dropDown, required: required || undefined, validation: column?.validation };
      return { name: name.toLowerCase(), type: type.name, label, key, updatable: update, identity, ...entry };
    }),
    computes: definition.controls.flatMap(({ kind, name, band }) => (kind === 'compute' && name ? { name, band } : [])),
  };
}

/** The SELECT that Retrieve sends, and the argument that each of its placeholders takes. */
export function sqlOf(definition: Definition, dialect: Dialect) {
  if (definition.source.kind === 'external') return { sql: '', parameters: [] };
  const names = definition.arguments.map((each) => (argumentType(each).isList ? [each.name] : each.name));
  const { sql, parameters } = buildSelect(definition, names, dialect);
  return { sql, parameters: parameters.map(({ value }) => value) };
}
