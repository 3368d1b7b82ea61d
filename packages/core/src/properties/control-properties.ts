import type { Column, Control } from '@pbds/definition';
import { codeTableText, parseCodeTable } from '@pbds/srd';
import { badProperty } from '../errors';
import { editStyleOf } from '../model/column-rules';
import type { Store } from '../store';
import { CONTROL_PROPERTIES, NO_KNOWN_PROPERTIES } from './known-properties';
import { keptProperty, type Property, readFlag, withField, yesNo } from './property';

const COLUMN_FLAGS = {
  key: 'key',
  update: 'update',
  identity: 'identity',
  updatewhereclause: 'updateWhereClause',
} as const;
const COMPUTE_COLUMN_TYPES = { string: 'char(32766)', boolean: 'char(5)', date: 'datetime', unknown: 'number' };

export function changeColumn<Key extends keyof Column>(
  store: Store,
  index: number,
  key: Key,
  value?: Column[Key],
): void {
  const { definition } = store;
  const columns = definition.columns.with(index, withField(definition.columns[index] as Column, key, value));
  store.redefine({ ...definition, columns });
}

function replaceControl(store: Store, control: Control, changed: Control): void {
  const { definition } = store;
  store.redefine({
    ...definition,
    controls: definition.controls.map((other) => (other === control ? changed : other)),
  });
}

function columnProperty(store: Store, index: number, name: string): Property | undefined {
  const { column, field, control } = store.layout.rulesOf(index);
  const text = (key: 'initial' | 'validation' | 'validationMessage', check?: (value: string) => unknown): Property => ({
    get: () => column[key] ?? (key === 'initial' ? 'null' : ''),
    set(value) {
      if (value !== '') check?.(value);
      changeColumn(store, index, key, value || undefined);
    },
  });
  if (Object.hasOwn(COLUMN_FLAGS, name)) {
    const key = COLUMN_FLAGS[name as keyof typeof COLUMN_FLAGS];
    return {
      get: () => yesNo(column[key]),
      set: (value) => changeColumn(store, index, key, readFlag(name, value) || undefined),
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
      return { get: () => column.dbName, set: (value) => changeColumn(store, index, 'dbName', value) };
    case 'initial':
      return text('initial');
    case 'validation':
      return text('validation', (rule) => store.layout.expression(rule));
    case 'validationmsg':
      return text('validationMessage');
    case 'values':
      return {
        get: () => codeTableText(column.values ?? []),
        set: (value) => changeColumn(store, index, 'values', value ? parseCodeTable(value) : undefined),
      };
    case 'edit.style':
      return { get: () => editStyleOf(control) };
    default:
      return keptProperty(column.properties, name, NO_KNOWN_PROPERTIES, (next) =>
        changeColumn(store, index, 'properties', next),
      );
  }
}

function computeProperty(store: Store, control: Control, name: string): Property | undefined {
  if (name === 'coltype') {
    const type = () => store.layout.compute(control).type;
    return { get: () => (COMPUTE_COLUMN_TYPES as Record<string, string>)[type()] ?? type() };
  }
  if (name !== 'expression') return undefined;
  return {
    get: () => control.expression ?? '',
    set(expression) {
      const changed = { ...control, expression };
      replaceControl(store, control, changed);
      // Compiled in place, so that a cycle through other computes is found too. Modify undoes a failure.
      store.layout.compute(changed);
    },
  };
}

function controlProperty(store: Store, control: Control, name: string): Property | undefined {
  const typed = (key: 'name' | 'band' | 'dataObject'): Property => ({
    get: () => control[key] ?? '',
    set: (value) => replaceControl(store, control, { ...control, [key]: value }),
  });
  if (name === 'name' || name === 'band') return typed(name);
  if (name === 'type') return { get: () => control.kind };
  if (control.kind === 'report' && name === 'dataobject') return typed('dataObject');
  if (control.kind === 'report' && name === 'nest_arguments') {
    return { get: () => (control.nestArguments ?? []).join('\t') };
  }
  const own = control.kind === 'compute' ? computeProperty(store, control, name) : undefined;
  const replace = (properties: Control['properties']) => replaceControl(store, control, { ...control, properties });
  return own ?? keptProperty(control.properties, name, CONTROL_PROPERTIES, replace);
}

/** A property of a column or a control, by their lower-case names. */
export function objectProperty(store: Store, object: string, name: string): Property | undefined {
  const index = store.layout.findColumn(object);
  const named = store.layout.control(object);
  if (index === -1) return named && controlProperty(store, named, name);
  const control = named?.id === index + 1 ? named : store.layout.rulesOf(index).control;
  const found = columnProperty(store, index, name) ?? (control && controlProperty(store, control, name));
  if (found !== undefined || control !== undefined || !CONTROL_PROPERTIES.defaults.has(name)) return found;
  return {
    get: () => '',
    set() {
      throw badProperty(`${object}.${name}`, 'the column has no control');
    },
  };
}
