import { type DataStoreError, invalidArgument, showValue } from '@pbds/values';
import type { BufferName } from '../enums';
import { notApplicable } from '../errors';
import type { Steps } from '../steps';
import type { Pace } from './pace';

/** The column that an item event is about. */
export interface ItemEvent {
  readonly row: number;
  /** PowerBuilder's `dwo`, with the two properties that handlers read. */
  readonly dwo: { readonly name: string; readonly id: number };
  /** The column's name. */
  readonly column: string;
  /** The text that was entered or imported. */
  readonly data: string;
}

/** Each event's arguments. A handler's result is PowerBuilder's action code; no result means 0. */
export interface DataStoreEvents {
  /** 1 cancels, 2 appends to the rows that are there. */
  RetrieveStart: Record<string, never>;
  /** 1 stops fetching. */
  RetrieveRow: { readonly row: number };
  RetrieveEnd: { readonly rowCount: number };
  /** 1 cancels. */
  UpdateStart: Record<string, never>;
  UpdateEnd: { readonly rowsInserted: number; readonly rowsUpdated: number; readonly rowsDeleted: number };
  /** 1 stops, 2 skips this statement. */
  SQLPreview: {
    readonly request: 'PreviewFunctionRetrieve!' | 'PreviewFunctionReselectRow!' | 'PreviewFunctionUpdate!';
    readonly sqlType: 'PreviewSelect!' | 'PreviewInsert!' | 'PreviewDelete!' | 'PreviewUpdate!';
    readonly sqlSyntax: string;
    readonly buffer: BufferName;
    readonly row: number;
  };
  DBError: {
    readonly sqlDbCode: number;
    readonly sqlErrText: string;
    readonly sqlSyntax: string;
    readonly buffer: BufferName;
    readonly row: number;
    readonly error: DataStoreError;
  };
  /** 1 rejects and fires ItemError, 2 rejects and moves on. */
  ItemChanged: ItemEvent;
  /** 0 and 1 reject, 2 accepts, 3 rejects and moves on. */
  ItemError: ItemEvent & { readonly message: string };
}

export type EventName = keyof DataStoreEvents;

// biome-ignore lint/suspicious/noConfusingVoidType: a handler may give no action code
type ActionCode = number | undefined | void;

/** A handler may be asynchronous. The methods that are awaited wait for it. */
export type EventHandler<Name extends EventName> = (event: DataStoreEvents[Name]) => ActionCode | PromiseLike<unknown>;

const EVENT_NAMES: readonly EventName[] = [
  'RetrieveStart',
  'RetrieveRow',
  'RetrieveEnd',
  'UpdateStart',
  'UpdateEnd',
  'SQLPreview',
  'DBError',
  'ItemChanged',
  'ItemError',
];

function eventName(given: string): EventName {
  const name = EVENT_NAMES.find((known) => known.toLowerCase() === String(given).toLowerCase());
  if (name === undefined)
    throw invalidArgument(`${showValue(given)} is not one of the events ${EVENT_NAMES.join(', ')}`);
  return name;
}

const thrownByHandlers = new WeakSet<object>();

/** Such an error is the program's own, and never becomes a return code or a failure of the database. */
export function isFromHandler(error: unknown): boolean {
  return thrownByHandlers.has(error as object);
}

export class Events {
  private readonly handlers: { [name in EventName]?: readonly ((event: never) => unknown)[] } = {};
  private previewed: string | undefined;

  /** The statement of the SQLPreview event that is running. */
  get previewedSql(): string | undefined {
    return this.previewed;
  }

  add<Name extends EventName>(given: Name, handler: EventHandler<Name>): void {
    const name = eventName(given);
    if (typeof handler !== 'function')
      throw invalidArgument(`The ${name} handler is ${showValue(handler)}, not a function`);
    this.handlers[name] = [...(this.handlers[name] ?? []), handler];
  }

  remove<Name extends EventName>(given: Name, handler: EventHandler<Name>): void {
    const name = eventName(given);
    this.handlers[name] = this.handlers[name]?.filter((other) => other !== handler);
  }

  /** Lets a caller skip building arguments that nobody will read. */
  has(name: EventName): boolean {
    return Boolean(this.handlers[name]?.length);
  }

  /** Runs the handlers one after another, and gives the last action code that one returned. */
  *fire<Name extends EventName>(name: Name, event: DataStoreEvents[Name], pace: Pace): Steps<number> {
    let action = 0;
    try {
      for (const handler of this.handlers[name] ?? []) {
        const result = yield* pace.handle(name, () => (handler as EventHandler<Name>)(event));
        if (typeof result === 'number') action = result;
      }
    } catch (error) {
      if (typeof error === 'object' && error !== null) thrownByHandlers.add(error);
      throw error;
    }
    return action;
  }

  /** Fires SQLPreview, and gives its action code and the statement as the handlers left it. */
  *preview(event: DataStoreEvents['SQLPreview'], pace: Pace): Steps<{ action: number; sql: string }> {
    const outer = this.previewed;
    this.previewed = event.sqlSyntax;
    try {
      const action = yield* this.fire('SQLPreview', event, pace);
      return { action, sql: this.previewed };
    } finally {
      this.previewed = outer;
    }
  }

  replacePreviewedSql(sql: string): void {
    if (this.previewed === undefined) throw notApplicable('SetSQLPreview works only in an SQLPreview handler');
    this.previewed = sql;
  }
}
