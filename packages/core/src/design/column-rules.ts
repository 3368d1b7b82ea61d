import { type Column, type Control, constantOf, propertyFlag } from '@pbds/definition';
import type { Field } from '@pbds/values';

const EDIT_STYLES = ['dddw', 'ddlb', 'checkbox', 'radiobuttons', 'editmask', 'inkedit', 'richedit'] as const;

export type EditStyle = (typeof EDIT_STYLES)[number] | 'edit';

export interface DropDown {
  readonly dataWindow: string;
  readonly dataColumn: string;
  readonly displayColumn: string;
  readonly autoRetrieve: boolean;
}

/** What a column and its control together say about entering and showing its values. */
export interface ColumnRules {
  readonly field: Field;
  readonly column: Column;
  readonly control: Control | undefined;
  readonly editStyle: EditStyle;
  readonly required: boolean;
  /** Empty text is stored as null. */
  readonly nilIsNull: boolean;
  /** Text is turned from its display value into its data value, and back. */
  readonly usesCodeTable: boolean;
  /** Only values of the code table may be entered. */
  readonly validatesCode: boolean;
  readonly dropDown: DropDown | undefined;
}

export function editStyleOf(control: Control | undefined): EditStyle {
  const names = Object.keys(control?.properties ?? {});
  return EDIT_STYLES.find((style) => names.some((name) => name.startsWith(`${style}.`))) ?? 'edit';
}

export function columnRules(field: Field, column: Column, control: Control | undefined): ColumnRules {
  const editStyle = editStyleOf(control);
  const flag = (name: string) =>
    [editStyle, 'edit'].some((style) => propertyFlag(control?.properties, `${style}.${name}`));
  const text = (name: string) => constantOf(control?.properties, name) ?? '';
  const dataWindow = text('dddw.name');
  const isChoice = editStyle === 'ddlb' || editStyle === 'checkbox' || editStyle === 'radiobuttons';
  return {
    field,
    column,
    control,
    editStyle,
    required: flag('required'),
    nilIsNull: flag('nilisnull'),
    usesCodeTable: Boolean(column.values?.length) && (isChoice || flag('codetable') || editStyle === 'edit'),
    validatesCode: flag('validatecode'),
    dropDown: dataWindow
      ? {
          dataWindow,
          dataColumn: text('dddw.datacolumn'),
          displayColumn: text('dddw.displaycolumn'),
          autoRetrieve: propertyFlag(control?.properties, 'dddw.autoretrieve', true),
        }
      : undefined,
  };
}
