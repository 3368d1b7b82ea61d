// The functions of the system's ODBC driver manager.
import { failureOf } from './protocol';

const LIBRARIES: Partial<Record<NodeJS.Platform, string[]>> = {
  win32: ['odbc32.dll'],
  darwin: ['libodbc.2.dylib', '/opt/homebrew/lib/libodbc.2.dylib', '/usr/local/lib/libodbc.2.dylib'],
};

const NO_MANAGER = `there is no ODBC driver manager. Install unixODBC (apt-get install unixodbc, dnf install unixODBC or
brew install unixodbc) and the ODBC driver of your database, or set PBDS_ODBC_LIBRARY to the path of libodbc`;

/** A letter for each argument: pointer, short, int, and the integer as wide as a pointer. */
const TYPES = { p: 'void *', s: 'int16', i: 'int32', l: 'intptr' } as const;
const SIGNATURES = {
  AllocHandle: 'spp',
  BindCol: 'pssplp',
  BindParameter: 'psssslsplp',
  Cancel: 'p',
  ColAttribute: 'psspspp',
  ColAttributeW: 'psspspp',
  DescribeCol: 'pspsppppp',
  DescribeColW: 'pspsppppp',
  Disconnect: 'p',
  DriverConnect: 'pppspsps',
  DriverConnectW: 'pppspsps',
  DriversW: 'pspsppsp',
  EndTran: 'sps',
  ExecDirect: 'ppi',
  ExecDirectW: 'ppi',
  Fetch: 'p',
  FreeHandle: 'sp',
  FreeStmt: 'ps',
  GetConnectAttr: 'pipip',
  GetData: 'pssplp',
  GetDiagRec: 'spspppsp',
  GetDiagRecW: 'spspppsp',
  GetInfo: 'pspsp',
  GetStmtAttr: 'pipip',
  MoreResults: 'p',
  NumResultCols: 'pp',
  Prepare: 'ppi',
  PrepareW: 'ppi',
  PrimaryKeys: 'ppspsps',
  PrimaryKeysW: 'ppspsps',
  RowCount: 'pp',
  SetConnectAttr: 'pili',
  SetDescFieldW: 'psspi',
  SetEnvAttr: 'pili',
  SetPos: 'plss',
  SetStmtAttr: 'pili',
} as const;

type Argument = number | bigint | ArrayBufferView | null;

export interface OdbcFunction {
  (...list: Argument[]): number;
  async(...list: [...Argument[], (error: unknown) => void]): void;
}

export type Manager = Record<keyof typeof SIGNATURES, OdbcFunction> & {
  addressOf(memory: ArrayBufferView): bigint;
  /** Kept, since the library is unloaded once nothing refers to it. */
  readonly library: object;
};

let loaded: Manager | undefined;

export function manager(): Manager {
  if (loaded) return loaded;
  const koffi: typeof import('koffi') = require('koffi');
  const given = process.env.PBDS_ODBC_LIBRARY;
  for (const file of given
    ? [given]
    : (LIBRARIES[process.platform] ?? ['libodbc.so.2', 'libodbc.so.1', 'libodbc.so'])) {
    let library: ReturnType<typeof koffi.load>;
    try {
      library = koffi.load(file);
    } catch {
      continue;
    }
    const functions = Object.entries(SIGNATURES).map(([name, letters]) => {
      const types = [...letters].map((letter) => TYPES[letter as keyof typeof TYPES]);
      return [name, library.func('__stdcall', `SQL${name}`, 'int16', types)];
    });
    loaded = { ...Object.fromEntries(functions), addressOf: koffi.address, library } as Manager;
    return loaded;
  }
  throw failureOf('IM003', NO_MANAGER.replace('\n', ' '));
}
