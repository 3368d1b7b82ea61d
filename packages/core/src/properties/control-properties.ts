import type { Column, Control } from '@pbds/definition';
import { codeTableText, parseCodeTable } from '@pbds/srd';
import { editStyleOf } from '../design/column-rules';
import { withField } from '../design/with-field';
import { badProperty } from '../errors';
import type { Draft } from './draft';
import { CONTROL_PROPERTIES, NO_KNOWN_PROPERTIES } from './known-properties';
import { keptProperty, type Property, readFlag, yesNo } from './property';

const COLUMN_FLAGS = {
  key: 'key',
  update: 'update',
  identity: 'identity',
  updatewhereclause: 'updateWhereClause',
} as const;
const COMPUTE_COLUMN_TYPES = { string: 'char(32766)', boolean: 'char(5)', date: 'datetime', unknown: 'number' };

export function changeColumn<Key extends keyof Column>(
  draft: Draft,
  index: number,
  key: Key,
  value?: Column[Key],
): void {
  const { columns } = draft.definition;
  draft.change('columns', columns.with(index, withField(columns[index] as Column, key, value)));
}

function replaceControl(draft: Draft, control: Control, changed: Control): void {
  const { controls } = draft.definition;
  draft.change('controls', controls.with(controls.indexOf(control), changed));
}

function columnProperty(draft: Draft, index: number, name: string): Property | undefined {
  const { column, field, control } = draft.design.rulesOf(index);
  const text = (key: 'initial' | 'validation' | 'validationMessage', check?: (value: string) => unknown): Property => ({
    get: () => column[key] ?? (key === 'initial' ? 'null' : ''),
    set(value) {
      if (value !== '') check?.(value);
      changeColumn(draft, index, key, value || undefined);
    },
  });
  if (Object.hasOwn(COLUMN_FLAGS, name)) {
    const key = COLUMN_FLAGS[name as keyof typeof COLUMN_FLAGS];
    return {
      get: () => yesNo(column[key]),
      set: (value) => changeColumn(draft, index, key, readFlag(name, value) || undefined),
    };
  }
  switch (name) {
    case 'name':
      return { get: () => field.name };
    case 'id':
      return { get: () => String(index + 1) };
    case 'type':
      return { get: () => 'column' };
    case 'coltype':
      return { get: () => column.type };
    case 'dbname':
      return { get: () => column.dbName, set: (value) => changeColumn(draft, index, 'dbName', value) };
    case 'initial':
      return text('initial');
    case 'validation':
      return text('validation', (rule) => draft.design.expression(rule));
    case 'validationmsg':
      return text('validationMessage');
    case 'values':
      return {
        get: () => codeTableText(column.values ?? []),
        set: (value) => changeColumn(draft, index, 'values', value ? parseCodeTable(value) : undefined),
      };
    case 'edit.style':
      return { get: () => editStyleOf(control) };
    default:
      return keptProperty(column.properties, name, NO_KNOWN_PROPERTIES, (next) =>
        changeColumn(draft, index, 'properties', next),
      );
  }
}

function computeProperty(draft: Draft, control: Control, name: string): Property | undefined {
  if (name === 'coltype') {
    const type = () => draft.design.compute(control).type;
    return { get: () => (COMPUTE_COLUMN_TYPES as Record<string, string>)[type()] ?? type() };
  }
  if (name !== 'expression') return undefined;
  return {
    get: () => control.expression ?? '',
    set(expression) {
      const changed = { ...control, expression };
      replaceControl(draft, control, changed);
      // Compiled in place, so that a cycle through other computes is found too.
      draft.design.compute(changed);
    },
  };
}

function controlProperty(draft: Draft, control: Control, name: string): Property | undefined {
  const typed = (key: 'name' | 'band' | 'dataObject'): Property => ({
    get: () => control[key] ?? '',
    set: (value) => replaceControl(draft, control, { ...control, [key]: value }),
  });
  if (name === 'name' || name === 'band') return typed(name);
  if (name === 'type') return { get: () => control.kind };
  if (control.kind === 'report' && name === 'dataobject') return typed('dataObject');
  if (control.kind === 'report' && name === 'nest_arguments') {
    return { get: () => (control.nestArguments ?? []).join('\t') };
  }
  const own = control.kind === 'compute' ? computeProperty(draft, control, name) : undefined;
  const replace = (properties: Control['properties']) => replaceControl(draft, control, { ...control, properties });
  return own ?? keptProperty(control.properties, name, CONTROL_PROPERTIES, replace);
}

/** A property of a column or a control, by their lower-case names. */
export function objectProperty(draft: Draft, object: string, name: string): Property | undefined {
  const index = draft.design.findColumn(object);
  const named = draft.design.control(object);
  if (index === -1) return named && controlProperty(draft, named, name);
  const control = named?.id === index + 1 ? named : draft.design.rulesOf(index).control;
  const found = columnProperty(draft, index, name) ?? (control && controlProperty(draft, control, name));
  if (found !== undefined || control !== undefined || !CONTROL_PROPERTIES.defaults.has(name)) return found;
  return {
    get: () => '',
    set() {
      throw badProperty(`${object}.${name}`, 'the column has no control');
    },
  };
}
