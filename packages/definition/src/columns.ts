import { type DataType, dataType, type Field, parseDataType } from '@pbds/values';
import { propertyText } from './properties';
import type { Argument, Control, Definition } from './types';

/**
 * The columns with their parsed types, each under a name of its own, for formats that go by name.
 * A nameless column takes its control's name or `column_3`; a repeated name gets `_1`, `_2` after it.
 */
export function fieldsOf(definition: Definition): Field[] {
  const declared = new Set(definition.columns.map((column) => column.name.toLowerCase()));
  const taken = new Set<string>();
  return definition.columns.map((column, index) => {
    const wanted = column.name || columnControl(definition, index)?.name || `column_${index + 1}`;
    const isFree = (name: string) =>
      !taken.has(name.toLowerCase()) && (name === column.name || !declared.has(name.toLowerCase()));
    let name = wanted;
    for (let suffix = 1; !isFree(name); suffix++) name = `${wanted}_${suffix}`;
    taken.add(name.toLowerCase());
    return { name, type: dataType(column.type) };
  });
}

/** The first control that shows a column, counted from 0. A hidden column has none. */
export function columnControl(definition: Definition, index: number): Control | undefined {
  return definition.controls.find((control) => control.kind === 'column' && control.id === index + 1);
}

/** The heading that the painter made for a column: the text of its `name_t` control, on one line. */
export function columnLabel(definition: Definition, name: string): string | undefined {
  const labelName = `${name.toLowerCase()}_t`;
  const label = definition.controls.find(({ kind, name }) => kind === 'text' && name?.toLowerCase() === labelName);
  const text = propertyText(label?.properties, 'text')?.split('\t')[0];
  return text?.replace(/&(.)/g, '$1').replace(/\s+/g, ' ').trim().replace(/:$/, '') || undefined;
}

interface ArgumentType {
  readonly type: DataType;
  readonly isList: boolean;
}

const argumentTypes = new WeakMap<Argument, ArgumentType>();

/** The type of a retrieval argument, or of the items of an array argument. */
export function argumentType(argument: Argument): ArgumentType {
  let known = argumentTypes.get(argument);
  if (known === undefined) {
    const { type } = argument;
    const isList = type.endsWith('list');
    known = { type: dataType(isList ? type.slice(0, -4) : type), isList };
    argumentTypes.set(argument, known);
  }
  return known;
}

/** The DataWindows that this one shows as drop-downs or nested reports. */
export function childNames(definition: Definition): string[] {
  const names = definition.controls.map(
    (control) => control.dataObject ?? propertyText(control.properties, 'dddw.name'),
  );
  return [...new Set(names.flatMap((name) => (name ? [name.toLowerCase()] : [])))];
}

export function isArgumentType(type: string): boolean {
  return parseDataType(type.replace(/list$/, '')) !== undefined;
}
