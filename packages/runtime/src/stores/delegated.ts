// The methods that go straight to the library's DataStore.
import type { Handle, PowerObject } from '../objects/power-object';
import type { Ref } from '../variables/list';
import type { Text, Whole } from '../variables/nulls';
import type { Any, Numeric } from '../variables/types';

/** By name or number. */
export type Column = string | Numeric | Any | null;

type Flag = boolean | null;
type Blob = Uint8Array | null;
type Item = [row: Whole, column: Column, buffer?: Text, original?: Flag];
type Transfer = [
  first: Whole,
  last: Whole,
  buffer: Text,
  target: Handle<PowerObject>,
  before: Whole,
  targetBuffer: Text,
];
type JsonImport = (Ref<Text> | Text | Whole)[];

export interface Delegated {
  RowCount(): number;
  FilteredCount(): number;
  DeletedCount(): number;
  ModifiedCount(): number;
  GetRow(): number;
  DeleteRow(row: Whole): Whole;
  Reset(): Whole;
  ResetUpdate(): Whole;
  RowsDiscard(first: Whole, last: Whole, buffer: Text): Whole;
  RowsCopy(...transfer: Transfer): Whole;
  RowsMove(...transfer: Transfer): Whole;
  GetNextModified(row: Whole, buffer: Text): Whole;
  GetRowFromRowId(id: Whole, buffer?: Text): Whole;
  GetRowIdFromRow(row: Whole, buffer?: Text): Whole;
  SelectRow(row: Whole, select: Flag): Whole;
  IsSelected(row: Whole): Flag;
  GetSelectedRow(row: Whole): Whole;
  SetItem(row: Whole, column: Column, value: unknown): Whole;
  GetItemStatus(row: Whole, column: Column, buffer: Text): Text;
  SetItemStatus(row: Whole, column: Column, buffer: Text, status: Text): Whole;
  SetText(text: Text): Whole;
  GetText(): Text;
  GetColumn(): Whole;
  GetColumnName(): Text;
  SetFilter(expression: Text): Whole;
  SetSort(criteria: Text): Whole;
  FindRequired(buffer: Text, row: Ref<Whole>, column: Ref<Whole>, name: Ref<Text>, updateOnly: Flag): Whole;
  Modify(changes: Text): Text;
  GetValue(column: Column, index: Whole): Text;
  SetValue(column: Column, index: Whole, text: Text): Whole;
  ClearValues(column: Column): Whole;
  GetValidate(column: Column): Text;
  SetValidate(column: Column, rule: Text): Whole;
  GetFormat(column: Column): Text;
  SetFormat(column: Column, format: Text): Whole;
  ShareData(secondary: Handle<PowerObject>): Whole;
  ShareDataOff(): Whole;
  GetFullState(state: Ref<Blob>): Whole;
  SetFullState(state: Blob): Whole;
  GetChanges(changes: Ref<Blob>): Whole;
  SetChanges(changes: Blob, resolution?: Text): Whole;
  DBCancel(): Whole;
  GetSQLSelect(): Text;
  SetSQLSelect(sql: Text): Whole;
  GetSQLPreview(): Text;
  SetSQLPreview(sql: Text): Whole;
  ExportJson(...args: unknown[]): Text;
  ExportRowAsJson(row: Whole, buffer?: Text): Text;
  ImportJson(json: Text, ...args: JsonImport): Whole;
  ImportJsonByKey(json: Text, ...args: JsonImport): Whole;
  ImportRowFromJson(json: Text, row: Whole, ...args: JsonImport): Whole;

  GetItemString(...item: Item): Text;
  GetItemStringAsync(...item: Item): Promise<Text>;
  GetItemNumber(...item: Item): Whole;
  GetItemNumberAsync(...item: Item): Promise<Whole>;
  GetItemDate(...item: Item): Text;
  GetItemDateAsync(...item: Item): Promise<Text>;
  GetItemTime(...item: Item): Text;
  GetItemTimeAsync(...item: Item): Promise<Text>;
  GetItemDateTime(...item: Item): Text;
  GetItemDateTimeAsync(...item: Item): Promise<Text>;
  GetItemFormattedString(row: Whole, column: Column, buffer?: Text): Text;
  GetItemFormattedStringAsync(row: Whole, column: Column, buffer?: Text): Promise<Text>;
  InsertRow(before: Whole): Whole;
  InsertRowAsync(before: Whole): Promise<Whole>;
  Describe(properties: Text): Text;
  DescribeAsync(properties: Text): Promise<Text>;
  Find(expression: Text, start: Whole, end: Whole): Whole;
  FindAsync(expression: Text, start: Whole, end: Whole): Promise<Whole>;
  FindGroupChange(row: Whole, level: Whole): Whole;
  FindGroupChangeAsync(row: Whole, level: Whole): Promise<Whole>;
  Filter(): Whole;
  FilterAsync(): Promise<Whole>;
  Sort(): Whole;
  SortAsync(): Promise<Whole>;
  GroupCalc(): Whole;
  GroupCalcAsync(): Promise<Whole>;
  AcceptText(): Whole;
  AcceptTextAsync(): Promise<Whole>;
  SetRow(row: Whole): Whole;
  SetRowAsync(row: Whole): Promise<Whole>;
  SetColumn(column: Column): Whole;
  SetColumnAsync(column: Column): Promise<Whole>;
  ImportString(text: Text, ...args: (Text | Whole)[]): Whole;
  ImportStringAsync(text: Text, ...args: (Text | Whole)[]): Promise<Whole>;

  // With no screen, these do nothing and succeed.
  SetFocus(): Whole;
  SetRedraw(on: Flag): Whole;
  Show(): Whole;
  Hide(): Whole;
  SetRowFocusIndicator(...args: unknown[]): Whole;
  SelectText(start: Whole, length: Whole): Whole;
  SetDetailHeight(first: Whole, last: Whole, height: Whole): Whole;
  SetPosition(...args: unknown[]): Whole;
  SetBorderStyle(column: Column, style: Text): Whole;
}

const words = (text: string) => text.split(/\s+/);

export const PLAIN = words(`RowCount FilteredCount DeletedCount ModifiedCount GetRow DeleteRow Reset ResetUpdate
  RowsDiscard RowsCopy RowsMove GetNextModified GetRowFromRowId GetRowIdFromRow SelectRow IsSelected GetSelectedRow
  SetItem GetItemStatus SetItemStatus SetText GetText GetColumn GetColumnName SetFilter SetSort FindRequired Modify
  GetValue SetValue ClearValues GetValidate SetValidate GetFormat SetFormat ShareData ShareDataOff GetFullState
  SetFullState GetChanges SetChanges DBCancel GetSQLSelect SetSQLSelect GetSQLPreview SetSQLPreview ExportJson
  ExportRowAsJson ImportJson ImportJsonByKey ImportRowFromJson`);

/** These may run global functions or event scripts, so each has a form to await. */
export const WITH_AWAITED_FORM = words(`GetItemString GetItemNumber GetItemDate GetItemTime GetItemDateTime
  GetItemFormattedString InsertRow Describe Find FindGroupChange Filter Sort GroupCalc AcceptText SetRow SetColumn
  ImportString`);

export const WITHOUT_EFFECT = words(`SetFocus SetRedraw Show Hide SetRowFocusIndicator SelectText SetDetailHeight
  SetPosition SetBorderStyle`);
