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

/** DataWindows by name, in any letter case, and the global functions that their expressions call. */
export class Library {
  /** The files that could not be read. Opening one of their DataWindows throws its error. */
  readonly errors: DataStoreError[] = [];
  /** @internal */
  environment: Environment;
  /** @internal Rises when a function is registered. */
  functionsVersion = 0;
  private readonly definitions = new Map<string, Definition>();
  private readonly functions = new Map<string, GlobalFunction>();

  constructor(definitions: Iterable<Definition> = [], options: LibraryOptions = {}) {
    if (options.encoding !== undefined) checkEncoding(options.encoding);
    const { clock, locale, encoding, printing } = options;
    checkPrintOptions(printing ?? {});
    this.environment = { clock, locale, encoding, printing };
    for (const definition of definitions) this.add(definition);
    for (const [name, call] of Object.entries(options.functions ?? {})) this.registerFunction(name, call);
  }

  /** Adds a DataWindow, in place of any of the same name. */
  add(definition: Definition): this {
    this.definitions.set(checkedDefinition(definition).name.toLowerCase(), definition);
    return this;
  }

  names(): string[] {
    return [...this.definitions.values()].map((definition) => definition.name).sort();
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  find(name: string): Definition | undefined {
    return this.definitions.get(name.toLowerCase());
  }

  /** As `find`, but throws if the DataWindow is missing or its file is broken. */
  get(name: string): Definition {
    const definition = this.find(name);
    if (definition !== undefined) return definition;
    const wanted = name.toLowerCase();
    const broken = this.errors.find((error) => String(error.details.dataWindow).toLowerCase() === wanted);
    const near = this.names().filter((other) => other.toLowerCase().includes(wanted));
    const hint = near.length > 0 ? `did you mean ${near.slice(0, 3).join(' or ')}?` : 'it is not in the library';
    throw broken ?? dataWindowNotFound(name, hint);
  }

  /** Makes a global function callable from expressions. One that waits is called once for each set of arguments. */
  registerFunction(name: string, call: ScopedFunction): this {
    if (typeof call !== 'function') throw invalidArgument(`The global function ${name} is not a function`);
    this.functions.set(name.toLowerCase(), call as GlobalFunction);
    this.functionsVersion++;
    return this;
  }

  /** Sets how the reports of this library are printed, in place of its option `printing`. */
  usePrinter(printing: Printer): this {
    checkPrintOptions(printing);
    this.environment = { ...this.environment, printing };
    return this;
  }

  globalFunction(name: string): GlobalFunction | undefined {
    return this.functions.get(name.toLowerCase());
  }
}

/**
 * Loads `.json`, `.srd`, `.pbl`, `.pbt`, `.pbw`, `.pbproj` and `.pbsln` files, or folders of them.
 * The first of a repeated name wins.
 * A broken DataWindow does not stop the rest: see `Library.errors`.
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
