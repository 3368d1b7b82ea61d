import { type Column, type Control, quoteText } from '@pbds/definition';
import { codeTableText, parseCodeTable, parseControl } from '@pbds/srd';
import { editStyleOf } from '../design/column-rules';
import type { Design } from '../design/design';
import { controlProperties, RESULT_COLUMN_PROPERTIES } from '../design/property-table/controls';
import type { PropertyTable } from '../design/property-table/spec';
import { withField } from '../design/with-field';
import { badProperty } from '../errors';
import type { Draft } from './draft';
import { keptProperty, type Place, type Property, placed, yesNo } from './property';

const COMPUTE_COLUMN_TYPES: Record<string, string> = {
  string: 'char',
  boolean: 'char(5)',
  date: 'datetime',
  unknown: 'number',
};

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

/** The properties that have fields of their own in a column of the result set. */
function columnPlace(draft: Draft, index: number, name: string): Place | undefined {
  const column = draft.definition.columns[index] as Column;
  const flag = (key: 'key' | 'update' | 'identity' | 'updateWhereClause'): Place => ({
    read: () => yesNo(column[key]),
    write: (value) => changeColumn(draft, index, key, value === 'yes' || undefined),
  });
  const text = (key: 'initial' | 'validation' | 'validationMessage'): Place => ({
    read: () => column[key],
    write(value) {
      if (key === 'validation' && value.trim() !== '') draft.design.expression(value);
      changeColumn(draft, index, key, value || undefined);
    },
  });
  switch (name) {
    case 'key':
    case 'update':
    case 'identity':
      return flag(name);
    case 'updatewhereclause':
      return flag('updateWhereClause');
    case 'initial':
    case 'validation':
      return text(name);
    case 'validationmsg':
      return text('validationMessage');
    case 'name':
      return { read: () => draft.design.field(index).name };
    case 'id':
      return { read: () => String(index + 1) };
    case 'type':
      return { read: () => 'column' };
    case 'coltype':
      return { read: () => column.type };
    case 'dbname':
      return { read: () => column.dbName, write: (value) => changeColumn(draft, index, 'dbName', value) };
    case 'values':
      return {
        read: () => codeTableText(column.values ?? []),
        write: (value) => changeColumn(draft, index, 'values', value ? parseCodeTable(value) : undefined),
      };
    case 'edit.style':
      return { read: () => editStyleOf(draft.design.rulesOf(index).control) };
    default:
      return undefined;
  }
}

/** `(("id"),("day + 1"))`. */
function nestArgumentsPlace(draft: Draft, control: Control): Place {
  return {
    read: () =>
      control.nestArguments?.length ? `(${control.nestArguments.map((text) => `(${quoteText(text)})`).join(',')})` : '',
    write(value) {
      const isEmpty = value.trim() === '';
      if (!isEmpty && !value.trimStart().startsWith('('))
        throw badProperty('Nest_Arguments', 'the form is (("a"),("b"))');
      const { nestArguments } = isEmpty
        ? { nestArguments: undefined }
        : parseControl(`report(nest_arguments=${value})`);
      replaceControl(draft, control, withField(control, 'nestArguments', nestArguments));
    },
  };
}

/** The properties that have fields of their own in a control. */
function controlPlace(draft: Draft, control: Control, name: string): Place | undefined {
  const field = (key: 'name' | 'band' | 'dataObject'): Place => ({
    read: () => control[key],
    write: (value) =>
      replaceControl(
        draft,
        control,
        withField(control, key, (key === 'band' ? value.toLowerCase() : value) || undefined),
      ),
  });
  switch (name) {
    case 'name':
    case 'band':
      return field(name);
    case 'dataobject':
      return field('dataObject');
    case 'type':
      return { read: () => control.kind };
    case 'nest_arguments':
      return nestArgumentsPlace(draft, control);
    case 'coltype':
      return {
        read: () => COMPUTE_COLUMN_TYPES[draft.design.compute(control).type] ?? draft.design.compute(control).type,
      };
    case 'expression':
      return {
        read: () => control.expression,
        write(expression) {
          const changed = { ...control, expression };
          replaceControl(draft, control, changed);
          // Compiled in place, so that a cycle through other computes is found too.
          draft.design.compute(changed);
        },
      };
    default:
      return undefined;
  }
}

/** What a column that no control shows has of a control's properties. */
function absentPlace(path: string, name: string): Place {
  return {
    read: () => (name === 'visible' ? '0' : ''),
    write() {
      throw badProperty(path, 'the column has no control');
    },
  };
}

/** The table of a column or a control; undefined if nothing has this name. */
export function tableOf(design: Design, object: string): PropertyTable | undefined {
  const kind = design.findColumn(object) === -1 ? design.control(object)?.kind : 'column';
  return kind === undefined ? undefined : controlProperties(kind);
}

/** A property of a column or a control, by their lower-case names. */
export function objectProperty(draft: Draft, object: string, name: string): Property | undefined {
  const { design } = draft;
  const table = tableOf(design, object);
  const spec = table?.get(name);
  if (table === undefined) return undefined;
  if (name === 'attributes') return placed(spec, { read: () => table.names.join('\t') });
  const index = design.findColumn(object);
  const named = design.control(object);
  const control = index === -1 || named?.id === index + 1 ? named : design.controlOf(index);
  const column = design.definition.columns[index];
  const ofColumn =
    column &&
    (placed(spec, columnPlace(draft, index, name)) ??
      keptProperty(column.properties, name, RESULT_COLUMN_PROPERTIES.get(name), (next) =>
        changeColumn(draft, index, 'properties', next),
      ));
  if (ofColumn !== undefined || control === undefined)
    return ofColumn ?? placed(spec, absentPlace(`${object}.${name}`, name));
  return (
    placed(spec, controlPlace(draft, control, name)) ??
    keptProperty(control.properties, name, spec, (properties) =>
      replaceControl(draft, control, { ...control, properties }),
    )
  );
}
