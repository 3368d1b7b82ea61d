/**
 * A property as the syntax wrote it: quoted text is a string, a bare number a number, a bare yes or no a boolean.
 * Any other bare word, a list in parentheses and a nested block each have a form of their own.
 */
export type PropertyValue =
  | string
  | number
  | boolean
  | { readonly word: string }
  | readonly PropertyValue[]
  | { readonly block: Properties }
  | { readonly repeated: readonly PropertyValue[] };

/** Properties with no typed field, by their lower-case dotted names, such as `edit.required`. */
export interface Properties {
  readonly [name: string]: PropertyValue;
}

/** In the order of `processing=`, from 0. */
export const STYLES = [
  'tabular',
  'grid',
  'label',
  'graph',
  'crosstab',
  'composite',
  'ole',
  'richtext',
  'tree',
  'treegrid',
] as const;

export type Style = (typeof STYLES)[number];

export interface CodeTableEntry {
  readonly display: string;
  readonly data: string;
}

/** A column of the result set. A flag that is left out is false. */
export interface Column {
  /** May be empty, or the same as another's: real files have both. */
  readonly name: string;
  /** As the syntax spells it: `char(20)`, `decimal(2)`, `long`. */
  readonly type: string;
  readonly dbName: string;
  readonly key?: boolean;
  readonly update?: boolean;
  readonly updateWhereClause?: boolean;
  readonly identity?: boolean;
  readonly initial?: string;
  readonly validation?: string;
  readonly validationMessage?: string;
  readonly values?: readonly CodeTableEntry[];
  readonly properties?: Properties;
}

/** Where the rows come from. `text` is the value of `retrieve=` or `procedure=`, with its tilde escapes undone once. */
export type Source =
  { readonly kind: 'sql' | 'pbselect' | 'procedure'; readonly text: string } | { readonly kind: 'external' };

export interface Argument {
  readonly name: string;
  /** `string`, `number`, `decimal`, `date`, `time` or `datetime`, with `list` after it for an array. */
  readonly type: string;
}

export interface UpdateRules {
  readonly table: string;
  /** What the WHERE holds beside the key: 0 nothing, 1 the updatable columns, 2 the modified columns. */
  readonly where: 0 | 1 | 2;
  readonly keyInPlace: boolean;
}

export interface ProcedureArgument {
  readonly name: string;
  readonly from: 'column' | 'compute' | 'expression' | 'unused';
  /** The name of the column or computed field, or the expression. */
  readonly value: string;
  /** Pass the column's original value in place of its current one. */
  readonly original?: boolean;
  readonly direction?: 'in' | 'out' | 'inout';
}

/** A stored procedure that stands in for an INSERT, UPDATE or DELETE. */
export interface UpdateProcedure {
  readonly name: string;
  readonly arguments: readonly ProcedureArgument[];
}

export interface Group {
  readonly level: number;
  /** Column names or expressions. */
  readonly by: readonly string[];
  readonly sort?: string;
  readonly properties?: Properties;
}

/** Anything placed in a band: `column`, `compute`, `text`, `report`, `line`, `graph` and so on. */
export interface Control {
  readonly kind: string;
  readonly name?: string;
  readonly band?: string;
  /** Of a `column`: the number of the column that it shows, from 1. */
  readonly id?: number;
  /** Of a `compute`. */
  readonly expression?: string;
  /** Of a `report`: the DataWindow that it shows, and the expressions that give its arguments. */
  readonly dataObject?: string;
  readonly nestArguments?: readonly string[];
  /** All else, among it `format`, `text`, `x`, `edit.*`, `editmask.*` and `dddw.*`. */
  readonly properties: Properties;
}

/** Each field is the comma-separated list of expressions that the syntax holds. */
export interface Crosstab {
  readonly rows: string;
  readonly columns: string;
  readonly values: string;
  /** The names of the result set's columns. */
  readonly sourceNames: string;
  readonly properties?: Properties;
}

export interface XmlTemplate {
  readonly name: string;
  readonly xml: string;
  /** `comment`, `encoding`, `publicid` and the like. */
  readonly properties?: Properties;
}

/** Any other statement: a band, `export.xml`, `htmltable`, `sparse`, `tree` and so on. */
export interface Section {
  /** In lower case, with its index if it has one: `header[2]`. */
  readonly name: string;
  readonly properties: Properties;
}

/** A DataWindow as plain JSON data. It is never changed in place: Modify makes a new one. */
export interface Definition {
  readonly formatVersion: 1;
  readonly name: string;
  readonly comment?: string;
  readonly release: string;
  readonly style: Style;
  readonly source: Source;
  readonly arguments: readonly Argument[];
  readonly columns: readonly Column[];
  /** Left out when the DataWindow has no update table. */
  readonly update?: UpdateRules;
  readonly updateProcedures?: { readonly [action in 'insert' | 'update' | 'delete']?: UpdateProcedure };
  readonly filter?: string;
  readonly sort?: string;
  readonly groups: readonly Group[];
  readonly controls: readonly Control[];
  readonly crosstab?: Crosstab;
  readonly xmlTemplates?: readonly XmlTemplate[];
  /** The rows stored with `data(…)`, each value as plain text: ISO for dates and times. */
  readonly rows?: readonly (readonly (string | null)[])[];
  /** Of `datawindow(…)`. */
  readonly properties: Properties;
  /** What else `table(…)` holds. */
  readonly tableProperties?: Properties;
  readonly sections: readonly Section[];
}
