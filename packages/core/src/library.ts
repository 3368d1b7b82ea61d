import { type Definition, parseDefinition } from '@pbds/definition';
import type { DataContext } from '@pbds/sql';
import { readDefinitions } from '@pbds/srd';
import {
  type Clock,
  checkEncoding,
  checkPrintOptions,
  type DataStoreError,
  type InputValue,
  invalidArgument,
  type Locale,
  type PrintOptions,
  type Value,
} from '@pbds/values';
import { dataWindowNotFound } from './errors';

/** The `this` of a global function. */
export interface FunctionScope {
  /** The database of the store whose expression is calling. SQL that is run on it is part of the caller's transaction. */
  readonly db: DataContext | undefined;
}

/** A function of the application that expressions may call. It may be asynchronous. */
export type GlobalFunction = (...args: Value[]) => InputValue | PromiseLike<InputValue>;

/** A global function that may use its `this`. */
export type ScopedFunction = (this: FunctionScope, ...args: Value[]) => ReturnType<GlobalFunction>;

/** What PowerBuilder takes from the machine. */
export interface Environment {
  /** For Today(), Now() and `today` as an initial value. The default is the machine's local time. */
  readonly clock?: Clock;
  /** Changes to the default, US English. */
  readonly locale?: Partial<Locale>;
  /** The code page that "ANSI" means to SaveAs and ImportFile, such as `cp949`. The default is windows-1252. */
  readonly encoding?: string;
  /** How reports are printed, and where Print sends them. */
  readonly printing?: Printer;
}

/** What Print hands over. */
export interface PrintJob {
  readonly dataObject: string;
  /** The DataWindow's Print.DocumentName, Print.PrinterName and Print.Copies. */
  readonly documentName: string;
  readonly printerName: string;
  readonly copies: number;
  readonly pdf: Buffer;
}

export interface Printer extends PrintOptions {
  /** Print waits for it, and fails if it throws. */
  readonly onPrint?: (job: PrintJob) => unknown;
  /** Told what could not be printed as it was designed. */
  readonly onNotice?: (message: string) => void;
}

export interface LibraryOptions extends Environment {
  /** Global functions that expressions call, by name. */
  readonly functions?: Readonly<Record<string, ScopedFunction>>;
}

export interface LoadOptions extends LibraryOptions {
  /** The code page of ANSI sources, which is otherwise guessed, and of the ANSI files that stores read and write. */
  readonly encoding?: string;
  readonly onWarning?: (message: string) => void;
}

const checked = new WeakSet<Definition>();

/** Checks a definition that a caller supplied, once. */
export function checkedDefinition(definition: Definition): Definition {
  if (!checked.has(definition)) {
    parseDefinition(definition);
    checked.add(definition);
  }
  return definition;
}

/** Spares a definition that the readers of files gave, and so have checked, the loading of zod for a second check. */
export function trustedDefinition(definition: Definition): Definition {
  checked.add(definition);
  return definition;
}

/**
 * DataWindows by name, in any letter case, and the global functions that their expressions call.
 * @sharedParam name - The DataWindow's name, in any letter case.
 */
export class Library {
  /**
   * The errors of the files that could not be read. Opening one of their DataWindows throws its error.
   * @example
   * library.errors.map((error) => error.message); // => []
   */
  readonly errors: DataStoreError[] = [];
  /** @internal */
  environment: Environment;
  /** @internal Rises when a function is registered. */
  functionsVersion = 0;
  private readonly definitions = new Map<string, Definition>();
  private readonly functions = new Map<string, GlobalFunction>();

  /**
   * Makes a library of definitions that you hold.
   * @param definitions - The [definitions](docs/definition-format.md).
   * @param options - The [options of a library](docs/api.md#opening-a-store).
   * @example
   * new Library([library.get('d_orders')]).names(); // => [ 'd_orders' ]
   */
  constructor(definitions: Iterable<Definition> = [], options: LibraryOptions = {}) {
    if (options.encoding !== undefined) checkEncoding(options.encoding);
    const { clock, locale, encoding, printing } = options;
    checkPrintOptions(printing ?? {});
    this.environment = { clock, locale, encoding, printing };
    for (const definition of definitions) this.add(definition);
    for (const [name, call] of Object.entries(options.functions ?? {})) this.registerFunction(name, call);
  }

  /**
   * Adds a DataWindow, in place of any of the same name.
   * @param definition - Its definition.
   * @example
   * library.add({ ...library.get('d_orders'), name: 'd_old_orders' }).has('d_old_orders'); // => true
   */
  add(definition: Definition): this {
    this.definitions.set(checkedDefinition(definition).name.toLowerCase(), definition);
    return this;
  }

  /**
   * Lists the DataWindows.
   * @returns Their names, sorted.
   * @example
   * library.names(); // => [ 'd_customers', 'd_invoice', … ]
   */
  names(): string[] {
    return [...this.definitions.values()].map((definition) => definition.name).sort();
  }

  /**
   * Tells whether the library has a DataWindow.
   * @returns True or false.
   * @example
   * library.has('D_Orders'); // => true
   */
  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /**
   * Looks a DataWindow up.
   * @returns Its definition, or undefined.
   * @example
   * library.find('d_nothing'); // => undefined
   */
  find(name: string): Definition | undefined {
    return this.definitions.get(name.toLowerCase());
  }

  /**
   * Looks a DataWindow up, and throws if it is missing or its file is broken.
   * @returns Its definition.
   * @example
   * library.get('d_orders').update.table; // => 'orders'
   */
  get(name: string): Definition {
    const definition = this.find(name);
    if (definition !== undefined) return definition;
    const wanted = name.toLowerCase();
    const broken = this.errors.find((error) => String(error.details.dataWindow).toLowerCase() === wanted);
    const near = this.names().filter((other) => other.toLowerCase().includes(wanted));
    const hint = near.length > 0 ? `did you mean ${near.slice(0, 3).join(' or ')}?` : 'it is not in the library';
    throw broken ?? dataWindowNotFound(name, hint);
  }

  /**
   * Makes a global function callable from expressions.
   * @param name - The name that expressions call it by, in any letter case.
   * @param call - The function, which gets [values](docs/api.md#values) and gives one. It [may be
   *   asynchronous](docs/api.md#global-functions-that-wait).
   * @example
   * library.registerFunction('f_discount', (amount) => amount.times('0.9'));
   * orders.Evaluate('f_discount(amount)', 1); // => 103.95
   */
  registerFunction(name: string, call: ScopedFunction): this {
    if (typeof call !== 'function') throw invalidArgument(`The global function ${name} is not a function`);
    this.functions.set(name.toLowerCase(), call as GlobalFunction);
    this.functionsVersion++;
    return this;
  }

  /**
   * Sets how the library's reports are printed, in place of its option `printing`.
   * @param printing - The [options of printing](docs/reports.md#options).
   * @example
   * const printed = [];
   * library.usePrinter({ paper: 'a4', onPrint: (job) => printed.push(job.dataObject) });
   * await orders.Print();
   * printed; // => [ 'd_orders' ]
   */
  usePrinter(printing: Printer): this {
    checkPrintOptions(printing);
    this.environment = { ...this.environment, printing };
    return this;
  }

  /**
   * Looks a registered function up.
   * @param name - The function's name, in any letter case.
   * @returns The function, or undefined.
   * @example
   * library.registerFunction('f_rate', () => 20).globalFunction('F_Rate')(); // => 20
   */
  globalFunction(name: string): GlobalFunction | undefined {
    return this.functions.get(name.toLowerCase());
  }
}

/**
 * Loads DataWindows. The first of a repeated name wins. A broken one does not stop the rest, and is listed in the
 * library's `errors`.
 * @param paths - A `.json`, `.srd`, `.pbl`, `.pbt`, `.pbw`, `.pbproj` or `.pbsln` file, a folder of them, or an array
 *   of those.
 * @param options - The [options of a library](docs/api.md#opening-a-store), and `onWarning`, which takes each warning's
 *   text.
 * @returns The Library.
 * @example
 * const shop = await loadLibrary('shop/shop.pbw', { locale: { decimalMark: ',', thousandsSeparator: '.' } });
 * shop.names().length; // => 6
 */
export async function loadLibrary(paths: string | readonly string[], options: LoadOptions = {}): Promise<Library> {
  const library = new Library([], options);
  const onError = (error: DataStoreError) => {
    if (error.details.dataWindow === undefined || error.code === 'FILE_UNREADABLE') throw error;
    library.errors.push(error);
    options.onWarning?.(error.message);
  };
  const { encoding, onWarning } = options;
  for (const { definition } of await readDefinitions([paths].flat(), { encoding, onWarning, onError })) {
    library.add(trustedDefinition(definition));
  }
  return library;
}

/** The library that `connect` attached to a DataContext. */
export function libraryOf(context: DataContext): Library | undefined {
  return 'library' in context && context.library instanceof Library ? context.library : undefined;
}
