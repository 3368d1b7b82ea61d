import type { DataStoreEvents } from '@pbds/api';
import { type Awaitable, isPromise } from '../base/steps';
import type { EventResult, Handle } from '../objects/power-object';
import { sqlFunctionOf } from '../sql/link';
import type { Transaction } from '../sql/transaction';
import type { Ref } from '../variables/list';
import type { Text, Whole } from '../variables/nulls';
import type { Any } from '../variables/types';
import { DWObject } from './dw-object';
import { ATTACHMENT, StoreObject } from './store-object';

function actionOf(result: EventResult | undefined): Awaitable<number | undefined> {
  return isPromise(result) ? result.then((code) => code ?? undefined) : (result ?? undefined);
}

/** PowerScript's DataStore, and its DataWindow control, which has no screen here. */
export class DataStore extends StoreObject {
  static override readonly systemName: string = 'DataStore';

  Tag: string | null = '';
  Title: string | null = '';
  Visible: boolean | null = true;
  Enabled: boolean | null = true;

  #previews = false;

  on_retrievestart?(): EventResult;
  on_retrieverow?(row: Whole): EventResult;
  on_retrieveend?(rowcount: Whole): EventResult;
  on_updatestart?(): EventResult;
  on_updateend?(rowsinserted: Whole, rowsupdated: Whole, rowsdeleted: Whole): EventResult;
  on_sqlpreview?(request: Text, sqltype: Text, sqlsyntax: Text, buffer: Text, row: Whole): EventResult;
  on_dberror?(sqldbcode: Whole, sqlerrtext: Text, sqlsyntax: Text, buffer: Text, row: Whole): EventResult;
  on_itemchanged?(row: Whole, dwo: Handle<DWObject>, data: Text): EventResult;
  on_itemerror?(row: Whole, dwo: Handle<DWObject>, data: Text): EventResult;
  on_error?(
    errornumber: Whole,
    errortext: Text,
    errorwindowmenu: Text,
    errorobject: Text,
    errorscript: Text,
    errorline: Whole,
    action: Ref<Text>,
    returnvalue: Ref<Any | null>,
  ): Awaitable<void>;

  // Only a script's own call fires these.
  on_printstart?(pagesmax: Whole): EventResult;
  on_printpage?(pagenumber: Whole, copy: Whole): EventResult;
  on_printend?(pagesprinted: Whole): EventResult;
  on_printmarginchange?(margin: Text, newsetting: Whole): EventResult;
  on_rowfocuschanged?(currentrow: Whole): EventResult;
  on_itemfocuschanged?(row: Whole, dwo: Handle<DWObject>): EventResult;
  on_editchanged?(row: Whole, dwo: Handle<DWObject>, data: Text): EventResult;

  constructor() {
    super();
    const { store } = this;
    // A handler costs work for every row, so only the events that have a script get one.
    if (this.on_retrievestart) store.on('RetrieveStart', () => actionOf(this.on_retrievestart?.()));
    if (this.on_retrieverow) store.on('RetrieveRow', ({ row }) => actionOf(this.on_retrieverow?.(row)));
    if (this.on_retrieveend) store.on('RetrieveEnd', ({ rowCount }) => actionOf(this.on_retrieveend?.(rowCount)));
    if (this.on_updatestart) store.on('UpdateStart', () => actionOf(this.on_updatestart?.()));
    if (this.on_updateend) {
      store.on('UpdateEnd', (end) => actionOf(this.on_updateend?.(end.rowsInserted, end.rowsUpdated, end.rowsDeleted)));
    }
    if (this.on_itemchanged) {
      store.on('ItemChanged', ({ row, column, data }) =>
        actionOf(this.on_itemchanged?.(row, this.Object.at(column), data)),
      );
    }
    if (this.on_itemerror) {
      store.on('ItemError', ({ row, column, data }) =>
        actionOf(this.on_itemerror?.(row, this.Object.at(column), data)),
      );
    }
    if (this.on_sqlpreview) this.#watchStatements();
    store.on('DBError', (failure) => this.#failed(failure));
  }

  /** Assigning it empties the store and drops its Transaction. */
  get DataObject(): string | null {
    return this.store.DataObject;
  }

  set DataObject(name: string | null) {
    this[ATTACHMENT] = undefined;
    this.store.DataObject = name ?? '';
  }

  get Object(): DWObject {
    return new DWObject(this);
  }

  override SetTransObject(transaction: Handle<Transaction>): Whole {
    if (transaction?.on_sqlpreview) this.#watchStatements();
    return super.SetTransObject(transaction);
  }

  #watchStatements(): void {
    if (!this.#previews) this.store.on('SQLPreview', (statement) => this.#preview(statement));
    this.#previews = true;
  }

  /** The Transaction's event follows, unless this one stops or skips the statement. */
  async #preview({
    request,
    sqlType,
    sqlSyntax,
    buffer,
    row,
  }: DataStoreEvents['SQLPreview']): Promise<number | undefined> {
    const action = await this.on_sqlpreview?.(request, sqlType, sqlSyntax, buffer, row);
    if (action) return action;
    const text = this.store.GetSQLPreview();
    return (await this[ATTACHMENT]?.transaction.on_sqlpreview?.(sqlFunctionOf(text), text)) ?? undefined;
  }

  /** The Transaction's event follows, unless this one gives 2 or 3. */
  async #failed({ sqlDbCode, sqlErrText, sqlSyntax, buffer, row }: DataStoreEvents['DBError']): Promise<undefined> {
    const action = await this.on_dberror?.(sqlDbCode, sqlErrText, sqlSyntax, buffer, row);
    if (action !== 2 && action !== 3)
      await this[ATTACHMENT]?.transaction.on_dberror?.(sqlDbCode, sqlErrText, sqlSyntax);
  }
}
