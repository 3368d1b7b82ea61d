import { type DataContext, DataStore as LibraryStore } from '@pbds/api';
import { designOf } from '@pbds/core';
import { DataStoreError } from '@pbds/values';
import { context } from '../base/context';
import type { Dec } from '../base/dec';
import { fromLibrary } from '../calls/library-values';
import { pathOf } from '../functions/file-names';
import { eventScript, type Handle, isLive, LIFE, NonVisualObject } from '../objects/power-object';
import { LINK, Link } from '../sql/link';
import { Transaction } from '../sql/transaction';
import { fromAny } from '../variables/convert';
import type { Ref } from '../variables/list';
import type { Text, Whole } from '../variables/nulls';
import { unboxed } from '../variables/types';
import { columnType } from './column-types';
import { type Column, type Delegated, PLAIN, WITH_AWAITED_FORM, WITHOUT_EFFECT } from './delegated';
import { callStore, callStoreAsync } from './library-calls';

export const ATTACHMENT = Symbol('attachment');

/** `isShared` is SetTransObject. SetTrans connects, commits and disconnects for each call. */
interface Attachment {
  readonly transaction: Transaction;
  readonly isShared: boolean;
}

const PROFILE = ['DBMS', 'Database', 'ServerName', 'LogID', 'LogPass', 'UserID', 'DBPass', 'DBParm', 'Lock'] as const;

function copyProfile(from: Transaction, to: Transaction): Transaction {
  for (const name of PROFILE) to[name] = from[name];
  return to;
}

function newStore(): LibraryStore {
  const { library, locale, clock } = context();
  return new LibraryStore(undefined, library, { locale, clock });
}

const children = new WeakMap<LibraryStore, DataWindowChild>();

export interface StoreObject extends Delegated {}

/** What a DataStore and a DataWindowChild have in common. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the loops below define the interface's methods
export class StoreObject extends NonVisualObject {
  static override readonly systemName: string = 'DataStore';
  static override readonly signatures: readonly string[] = [
    'integer GetChild(string name, ref datawindowchild child)',
    'long GetFullState(ref blob state)',
    'long GetChanges(ref blob changes)',
    'integer SaveNativePDFToBlob(ref blob data)',
    'integer Create(string syntax, ref string error)',
    'integer FindRequired(dwbuffer buffer, ref long row, ref integer column, ref string name, boolean updateonly)',
  ];

  /** @internal */
  [ATTACHMENT]: Attachment | undefined;

  /** `store` is the library's DataStore, for hand-written code. */
  constructor(readonly store: LibraryStore = newStore()) {
    super();
  }

  GetItemDecimal(row: Whole, column: Column, buffer?: Text, original?: boolean | null): Dec | null {
    return withScale(this.store, column, callStore(this.store, 'GetItemDecimal', [row, column, buffer, original]));
  }

  async GetItemDecimalAsync(row: Whole, column: Column, buffer?: Text, original?: boolean | null): Promise<Dec | null> {
    return withScale(
      this.store,
      column,
      await callStoreAsync(this.store, 'GetItemDecimal', [row, column, buffer, original]),
    );
  }

  Create(syntax: Text, error?: Ref<Text>): Whole {
    const code = callStore(this.store, 'Create', [syntax, error]) as Whole;
    if (code === 1) this[ATTACHMENT] = undefined;
    return code;
  }

  GetChild(name: Text, child: Ref<Handle<DataWindowChild>>): Whole {
    if (name === null) return null;
    const store = this.store.GetChild(name);
    if (store === null) return -1;
    child.value = children.get(store) ?? new DataWindowChild(store);
    child.value[LIFE] = 'constructed';
    child.value[ATTACHMENT] ??= this[ATTACHMENT];
    children.set(store, child.value);
    return 1;
  }

  SetTransObject(transaction: Handle<Transaction>): Whole {
    if (!isLive(transaction)) return transaction === null ? null : -1;
    if (!hasDataWindow(this.store)) return -1;
    this[ATTACHMENT] = { transaction, isShared: true };
    const { database } = transaction[LINK];
    return database ? this.store.SetTransObject(database) : this.store.ResetTransObject();
  }

  SetTrans(transaction: Handle<Transaction>): Whole {
    if (!isLive(transaction)) return transaction === null ? null : -1;
    if (!hasDataWindow(this.store)) return -1;
    this[ATTACHMENT] = { transaction: copyProfile(transaction, new Transaction()), isShared: false };
    return this.store.ResetTransObject();
  }

  GetTrans(transaction: Handle<Transaction>): Whole {
    const own = this[ATTACHMENT];
    if (!isLive(transaction) || own === undefined || own.isShared) return transaction === null ? null : -1;
    copyProfile(own.transaction, transaction);
    return 1;
  }

  ResetTransObject(): Whole {
    this[ATTACHMENT] = undefined;
    return this.store.ResetTransObject();
  }

  Retrieve(...args: unknown[]): Promise<Whole> {
    return onDatabase(this, 'Retrieve', args);
  }

  Update(accept: boolean | null = true, reset: boolean | null = true): Promise<Whole> {
    return onDatabase(this, 'Update', [accept, reset]);
  }

  ReselectRow(row: Whole): Promise<Whole> {
    return onDatabase(this, 'ReselectRow', [row]);
  }

  /** A file name, or a type and a file name; then the bounds. */
  ImportFile(first: Text, ...args: (Text | Whole)[]): Promise<Whole> {
    return onFile(this.store, 'ImportFile', [first, ...args], typeof args[0] === 'string' ? 1 : 0);
  }

  SaveAs(file: Text, type: Text, headings: boolean | null, encoding?: Text): Promise<Whole> {
    return onFile(this.store, 'SaveAs', [file, type, headings, encoding]);
  }

  /** There are no dialogs, so PowerBuilder's two arguments have no effect. */
  Print(...dialogs: (boolean | null)[]): Promise<Whole> {
    return callStoreAsync(this.store, 'Print', dialogs, true) as Promise<Whole>;
  }

  SaveNativePDFToBlob(data: Ref<Uint8Array | null>): Promise<Whole> {
    return this.store.SaveNativePDFToBlob(data);
  }

  SaveDisplayedDataAs(file: Text, type: Text, encoding?: Text): Promise<Whole> {
    return onFile(this.store, 'SaveDisplayedDataAs', [file, type, encoding]);
  }

  SaveAsAscii(file: Text, ...layout: (Text | boolean)[]): Promise<Whole> {
    return onFile(this.store, 'SaveAsAscii', [file, ...layout]);
  }

  SaveAsFormattedText(file: Text, ...layout: unknown[]): Promise<Whole> {
    return onFile(this.store, 'SaveAsFormattedText', [file, ...layout]);
  }

  /** Gives the column's last place in the tab order. */
  SetTabOrder(column: Column, order: Whole): Whole {
    const given = unboxed(column);
    if (given === null || order === null) return null;
    if (order < 0 || order > 32_767) return -1;
    const property = `${typeof given === 'string' ? '' : '#'}${given}.TabSequence`;
    const before = Number(this.store.Describe(property));
    if (this.store.Modify(`${property}=${order}`) !== '') return -1;
    return before === 32_766 || Number.isNaN(before) ? 0 : before;
  }

  /** Makes the nearest row current. PowerBuilder gives 1, although its manual promises the row's number. */
  ScrollToRow(row: Whole): Whole {
    return this.SetRow(nearest(this.store, row));
  }

  ScrollToRowAsync(row: Whole): Promise<Whole> {
    return this.SetRowAsync(nearest(this.store, row));
  }

  ScrollNextRow(): Whole {
    return reached(this.store, this.ScrollToRow(this.store.GetRow() + 1));
  }

  async ScrollNextRowAsync(): Promise<Whole> {
    return reached(this.store, await this.ScrollToRowAsync(this.store.GetRow() + 1));
  }

  ScrollPriorRow(): Whole {
    return reached(this.store, this.ScrollToRow(this.store.GetRow() - 1));
  }

  async ScrollPriorRowAsync(): Promise<Whole> {
    return reached(this.store, await this.ScrollToRowAsync(this.store.GetRow() - 1));
  }

  toJSON(): unknown {
    return this.store.toJSON();
  }
}

export class DataWindowChild extends StoreObject {
  static override readonly systemName: string = 'DataWindowChild';
}

function define(name: string, run: (store: LibraryStore, args: unknown[]) => unknown): void {
  const value = function (this: StoreObject, ...args: unknown[]) {
    return run(this.store, args);
  };
  Object.defineProperty(StoreObject.prototype, name, { value, writable: true, configurable: true });
}

for (const name of [...PLAIN, ...WITH_AWAITED_FORM]) define(name, (store, args) => callStore(store, name, args));
for (const name of WITH_AWAITED_FORM) define(`${name}Async`, (store, args) => callStoreAsync(store, name, args));
for (const name of WITHOUT_EFFECT) define(name, () => 1);

const hasDataWindow = (store: LibraryStore) => !designOf(store).isBlank;

const nearest = (store: LibraryStore, row: Whole) =>
  row === null ? null : Math.max(1, Math.min(row, store.RowCount()));

const reached = (store: LibraryStore, code: Whole) => (code === 1 ? store.GetRow() : code);

function withScale(store: LibraryStore, column: Column, value: unknown): Dec | null {
  if (value === null) return null;
  const given = unboxed(column);
  return fromAny(fromLibrary(value, columnType(store, typeof given === 'string' ? given : Number(given))), 'decimal');
}

/** PowerBuilder would ask for an empty file name in a dialog. */
async function onFile(store: LibraryStore, method: string, args: unknown[], at = 0): Promise<Whole> {
  const file = args[at];
  const placed = typeof file === 'string' && file !== '' ? args.with(at, pathOf(file)) : args;
  return (await callStoreAsync(store, method, placed, true)) as Whole;
}

async function onDatabase(object: StoreObject, method: string, args: readonly unknown[]): Promise<Whole> {
  const { store } = object;
  const { transaction, isShared } = object[ATTACHMENT] ?? {};
  const run = async (database?: DataContext) => {
    if (database && database !== store.GetTrans()) store.SetTransObject(database);
    return (await callStoreAsync(store, method, [...args, { signal: context().options.signal }], true)) as Whole;
  };
  if (transaction === undefined) return run();
  const link = isShared ? transaction[LINK] : new Link(transaction);
  let database: DataContext;
  try {
    if (!isShared) await link.open();
    database = await link.ready();
  } catch (error) {
    await notConnected(object, error);
    return -1;
  }
  if (isShared) return run(database);
  link.autoCommit = true;
  try {
    return await run(database);
  } finally {
    await link.release(true);
  }
}

async function notConnected(object: StoreObject, error: unknown): Promise<void> {
  if (!(error instanceof DataStoreError)) throw error;
  const { sqlDbCode = -1, sqlErrText = error.message } = error.details;
  await eventScript(object, 'dberror')?.call(object, sqlDbCode, sqlErrText, '', 'Primary!', 0);
}
