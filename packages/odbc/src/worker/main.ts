// The thread of one connection. ODBC's calls block, and Node's own few threads are needed for files and names.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { manager } from '../manager';
import {
  type Answer,
  type Block,
  type Commands,
  type Diagnostic,
  OdbcError,
  type Outcome,
  type Progress,
  type Reading,
  rowsIn,
  Signals,
  type WireStatement,
} from '../protocol';
import { CONNECTION, cell, ENVIRONMENT, Handle, messages, Text } from './handle';
import { Statement } from './statement';

const [ODBC_VERSION, AUTOCOMMIT, LOGIN_TIMEOUT, ISOLATION, CONNECTION_DEAD] = [200, 102, 103, 108, 1209];
const INFO = { driver: 6, dbms: 17, quote: 29, getData: 81, schemaUsage: 91 };
/** SQLGetData works in a block, and on a column that is bound. */
const READS_AGAIN = 4 | 8;
const SHORT_RESULT = 500;
const [NEXT_DRIVER, NO_PROMPT] = [1, 0];

function newEnvironment(text: Text): Handle {
  const environment = new Handle(ENVIRONMENT, undefined, text);
  environment.check(manager().SetEnvAttr(environment.pointer, ODBC_VERSION, 3, 0));
  return environment;
}

class Session implements Commands {
  private environment: Handle | undefined;
  private open: { connection: Handle; statement: Statement } | undefined;
  private running: Generator<Block, Outcome> | undefined;
  private usualLevel: number | undefined;

  drivers(): string[] {
    const text = new Text();
    const environment = newEnvironment(text);
    const [name, names] = [Buffer.alloc(1024), [] as string[]];
    for (;;) {
      const status = manager().DriversW(
        environment.pointer,
        NEXT_DRIVER,
        name.fill(0),
        511,
        cell(),
        Buffer.alloc(8192),
        4095,
        cell(),
      );
      if (status !== 0 && status !== 1) break;
      names.push(text.read(name));
    }
    environment.free();
    return names;
  }

  connect(connectionString: string, timeoutSeconds: number, reading: Reading) {
    const text = new Text(reading.isNarrow);
    this.environment = newEnvironment(text);
    const connection = new Handle(CONNECTION, this.environment, text);
    const { pointer } = connection;
    manager().SetConnectAttr(pointer, LOGIN_TIMEOUT, timeoutSeconds, 0);
    try {
      const connect = manager()[`DriverConnect${text.suffix}`];
      connection.check(connect(pointer, null, ...text.pass(connectionString), null, 0, cell(), NO_PROMPT));
    } catch (error) {
      connection.free();
      throw error;
    }
    const info = (kind: number) => {
      const memory = Buffer.alloc(256);
      manager().GetInfo(pointer, kind, memory, memory.length, cell());
      return memory;
    };
    const [dbms = '', driver = '', quote = ''] = [INFO.dbms, INFO.driver, INFO.quote].map((kind) =>
      new Text(true).read(info(kind)),
    );
    const canReadAgain = (info(INFO.getData).readUInt32LE() & READS_AGAIN) === READS_AGAIN && !reading.isUntyped;
    this.open = { connection, statement: new Statement(connection, reading, canReadAgain, new Signals(workerData)) };
    return { dbms, driver, quote: quote.trim(), hasOwners: info(INFO.schemaUsage).readUInt32LE() !== 0 };
  }

  start(statement: WireStatement) {
    for (const [attribute, value] of statement.attributes ?? []) this.set(attribute, value);
    this.running = this.opened.statement.run(statement);
    return this.next();
  }

  /** A short result goes in one answer, since each costs a change of threads. */
  next(): Progress {
    const blocks: Block[] = [];
    for (let rows = 0; rows < SHORT_RESULT; ) {
      const { done, value } = (this.running as Generator<Block, Outcome>).next();
      if (done) return { blocks, outcome: value };
      rows += rowsIn(value) + 1;
      blocks.push(value);
    }
    return { blocks };
  }

  stop(): void {
    this.running?.return({ count: 0, output: [] });
    this.running = undefined;
  }

  runAll(statements: readonly WireStatement[]) {
    const done: (Outcome & { blocks: Block[] })[] = [];
    try {
      for (const statement of statements) {
        let { blocks, outcome } = this.start(statement);
        while (outcome === undefined) {
          const more = this.next();
          blocks.push(...more.blocks);
          outcome = more.outcome;
        }
        done.push({ ...outcome, blocks });
      }
      return { done };
    } catch (error) {
      return { done, failure: this.diagnosticsOf(error) };
    }
  }

  describe(sql: string) {
    return this.opened.statement.describe(sql);
  }

  begin(level: number | undefined): void {
    if (level !== undefined) {
      const { connection } = this.opened;
      const usual = cell();
      connection.check(manager().GetConnectAttr(connection.pointer, ISOLATION, usual, 0, null));
      this.set(ISOLATION, level);
      this.usualLevel = usual.readUInt32LE();
    }
    this.set(AUTOCOMMIT, 0);
  }

  /** A commit that fails leaves the transaction open, since turning autocommit on would try it again. */
  end(commits: boolean): void {
    const { connection } = this.opened;
    connection.checkAndListen(manager().EndTran(CONNECTION, connection.pointer, commits ? 0 : 1));
    this.set(AUTOCOMMIT, 1);
    if (this.usualLevel !== undefined) this.set(ISOLATION, this.usualLevel);
    this.usualLevel = undefined;
  }

  disconnect(): void {
    this.stop();
    if (this.open) {
      const { connection, statement } = this.open;
      statement.statement.free();
      // Some drivers commit what is open when they disconnect.
      manager().EndTran(CONNECTION, connection.pointer, 1);
      manager().Disconnect(connection.pointer);
      connection.free();
    }
    this.environment?.free();
    [this.open, this.environment] = [undefined, undefined];
  }

  /** Not every driver says in its error that the connection is lost, but it can be asked. */
  diagnosticsOf(error: unknown): Diagnostic[] {
    const told =
      error instanceof OdbcError ? [...error.diagnostics] : [{ state: 'HY000', code: 0, text: String(error) }];
    const isDead = cell();
    if (this.open) manager().GetConnectAttr(this.open.connection.pointer, CONNECTION_DEAD, isDead, 0, null);
    if (isDead.readInt32LE() !== 1 || told.some(({ state }) => state.startsWith('08'))) return told;
    return [...told, { state: '08S01', code: 0, text: 'The server has closed the connection' }];
  }

  private get opened() {
    if (this.open === undefined) throw new OdbcError([{ state: '08003', code: 0, text: 'The connection is not open' }]);
    return this.open;
  }

  private set(attribute: number, value: number): void {
    const { connection } = this.opened;
    connection.check(manager().SetConnectAttr(connection.pointer, attribute, value, 0));
  }
}

const session = new Session();
const port = parentPort as MessagePort;

port.on('message', ([command, ...list]: [keyof Commands, ...unknown[]]) => {
  let answer: Answer;
  try {
    answer = { result: Reflect.apply(session[command], session, list), messages };
  } catch (error) {
    answer = { failure: session.diagnosticsOf(error), messages };
  }
  port.postMessage(answer);
  messages.length = 0;
});
