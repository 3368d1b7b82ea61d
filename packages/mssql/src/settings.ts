import { badDatabaseUrl, DEFAULT_POOL, mssqlDialect, type PoolOptions } from '@pbds/sql';
import { keepLoginErrors } from './failures';
import type { TediousConnection } from './tedious';

/** Each setting's names in ADO.NET, OLE DB, ODBC and JDBC, in lower case and without blanks. */
const NAMES = {
  server: ['server', 'datasource', 'address', 'addr', 'networkaddress'],
  port: ['port'],
  database: ['database', 'initialcatalog', 'databasename'],
  user: ['userid', 'uid', 'user', 'username'],
  password: ['password', 'pwd'],
  encrypt: ['encrypt', 'useencryptionfordata'],
  trust: ['trustservercertificate'],
  certificateHost: ['hostnameincertificate'],
  connectTimeout: ['connecttimeout', 'connectiontimeout', 'timeout', 'logintimeout'],
  commandTimeout: ['commandtimeout', 'querytimeout', 'generaltimeout'],
  requestTimeout: ['requesttimeout'],
  poolSize: ['maxpoolsize'],
  application: ['applicationname', 'app'],
  intent: ['applicationintent'],
  multiSubnet: ['multisubnetfailover'],
  language: ['currentlanguage', 'language'],
  quotedNames: ['quotedid'],
  ansi: ['ansinpw'],
  packetSize: ['packetsize'],
  integrated: ['integratedsecurity', 'trustedconnection'],
  authentication: ['authentication'],
  driver: ['driver'],
  // These mean nothing to this driver, and no harm comes of that.
  ignored:
    `provider multipleactiveresultsets marsconnection marsconn persistsecurityinfo pooling minpoolsize enlist wsid
    workstationid connectretrycount connectretryinterval connectionlifetime loadbalancetimeout networklibrary network net
    useprocedureforprepare useprocforprepare datatypecompatibility typesystemversion autotranslate asynchronousprocessing
    async connectionreset transactionbinding poolblockingperiod transparentnetworkipresolution ipaddresspreference
    tagwithcolumncollationwhenpossible oledbservices failoverpartner failoverpartnerspn serverspn replication regional
    description keepalive keepaliveinterval selectmethod responsebuffering sendstringparametersasunicode
    sendtimeasdatetime`.split(/\s+/),
};

/** Settings that cannot be honoured, unless they are turned off. */
const REFUSED = new Map([
  ['columnencryptionsetting', 'Column Encryption Setting'],
  ['columnencryption', 'ColumnEncryption'],
  ['attachdbfilename', 'AttachDbFilename'],
  ['initialfilename', 'Initial File Name'],
  ['extendedproperties', 'Extended Properties'],
  ['userinstance', 'User Instance'],
  ['contextconnection', 'Context Connection'],
  ['servercertificate', 'Server Certificate'],
  ['dsn', 'DSN'],
  ['filedsn', 'FileDSN'],
]);

function checkKeys(settings: ReadonlyMap<string, string>): void {
  const known = Object.values(NAMES).flat();
  const keys = [...settings.keys()];
  keys.forEach((key, at) => {
    if (known.includes(key) || (REFUSED.has(key) && /^(disabled|false|no|0|"*)$/i.test(settings.get(key) ?? '')))
      return;
    if (REFUSED.has(key)) {
      throw badDatabaseUrl(
        `${REFUSED.get(key)} cannot be honoured here; connect through ODBC, with odbc: before its string`,
      );
    }
    // A key that follows the password is not shown: it may be the tail of one that holds a semicolon.
    if (!keys.slice(0, at).some((earlier) => NAMES.password.includes(earlier)))
      throw badDatabaseUrl(`there is no setting ${key}`);
    throw badDatabaseUrl(`setting ${at + 1} has an unknown name; a value that holds ; must be in double quotes`);
  });
}

function readerOf(settings: ReadonlyMap<string, string>) {
  const text = (name: keyof typeof NAMES) =>
    NAMES[name].map((key) => settings.get(key)).find((value) => value !== undefined);
  const flag = (name: keyof typeof NAMES, otherwise = false) => {
    const value = text(name);
    if (value === undefined) return otherwise;
    if (/^(false|no|0|optional)$/i.test(value)) return false;
    if (/^(true|yes|1|mandatory|sspi|)$/i.test(value)) return true;
    throw badDatabaseUrl(`${NAMES[name][0]} must be true or false`);
  };
  const number = (name: keyof typeof NAMES, unit = 1) => {
    const value = text(name);
    const pattern = name === 'requestTimeout' ? /^\d{1,9}$/ : /^\d{1,6}$/;
    if (value !== undefined && !pattern.test(value)) throw badDatabaseUrl(`${NAMES[name][0]} must be a number`);
    return Number(value) * unit || undefined;
  };
  return { text, flag, number };
}

/** If the settings ask for Windows authentication, which only ODBC has: the same in its words, and as options. */
export function integratedSettings(settings: ReadonlyMap<string, string>) {
  const { text, flag, number } = readerOf(settings);
  if (!flag('integrated')) return undefined;
  checkKeys(settings);
  const yesOrNo = (name: keyof typeof NAMES) => (text(name) === undefined ? undefined : flag(name) ? 'Yes' : 'No');
  if (text('server') === undefined) throw badDatabaseUrl('it names no Server');
  const odbc = {
    Driver: text('driver'),
    Server: [text('server'), text('port')].filter(Boolean).join(','),
    Database: text('database'),
    Trusted_Connection: 'Yes',
    Encrypt: text('encrypt')?.toLowerCase() === 'strict' ? 'Strict' : (yesOrNo('encrypt') ?? 'Yes'),
    TrustServerCertificate: yesOrNo('trust'),
    HostNameInCertificate: text('certificateHost'),
    APP: text('application') ?? 'pb-datastore',
    ApplicationIntent: text('intent'),
    MultiSubnetFailover: yesOrNo('multiSubnet'),
    Language: text('language'),
    QuotedId: yesOrNo('quotedNames'),
    AnsiNPW: yesOrNo('ansi'),
  };
  const queryTimeout = number('commandTimeout', 1000) ?? number('requestTimeout');
  return {
    odbc,
    options: { poolSize: number('poolSize'), connectTimeout: number('connectTimeout', 1000), queryTimeout },
  };
}

/** `tcp:host\instance,port`. A port wins over an instance, which would need the SQL Browser service. */
function readServer(text: string | undefined) {
  const [, host, instanceName, port] = /^(?:tcp:)?([^\\,]+)(?:\\([^,]+))?(?:,\s*(\d{1,5}))?$/i.exec(text ?? '') ?? [];
  if (host === undefined || /^(np:|lpc:|\(localdb\))/i.test(host)) {
    throw badDatabaseUrl('Server must be host, host,port or host\\instance, reached over TCP');
  }
  const server = /^(\.|\(local\))$/i.test(host) ? 'localhost' : host.trim().replace(/^\[|\]$/g, '');
  return { server, address: port || !instanceName ? { port: Number(port ?? 1433) } : { instanceName } };
}

/** Adds to what tedious sends after the login and after each reset. */
function prepare(connection: TediousConnection, language: string | undefined): void {
  keepLoginErrors(connection);
  const databases: { home?: string; current?: string } = {};
  connection.on('databaseChange', (name: string) => {
    databases.home ??= name;
    databases.current = name;
  });
  const initial = connection.getInitialSql();
  connection.getInitialSql = () => {
    const { home = '', current = '' } = databases;
    // Babelfish stays in the other database after a reset. tedious would write a language's name without quotes.
    const more = [
      home !== current && `use ${mssqlDialect.quote(home)}`,
      language && `set language ${mssqlDialect.literal(language)}`,
    ];
    return [initial, ...more].filter(Boolean).join('\n');
  };
}

/** The configuration of an `mssql` pool. The options of `connect` win over the settings. */
export function poolConfig(settings: ReadonlyMap<string, string>, options: PoolOptions) {
  checkKeys(settings);
  const { text, flag, number } = readerOf(settings);
  if (flag('integrated')) throw badDatabaseUrl('Integrated Security is available only through ODBC');
  if (!/^(sql ?password|notspecified)$/i.test(text('authentication') ?? 'SqlPassword')) {
    throw badDatabaseUrl('for this kind of Authentication, make an mssql pool and pass mssqlDriver(pool)');
  }
  const { server, address } = readServer(text('server')?.concat(text('port') ? `,${text('port')}` : ''));
  const language = text('language');
  const isAnsi = flag('ansi', true);
  const [, domain, user] = /^(?:(.+)\\)?(.*)$/s.exec(text('user') ?? '') ?? [];
  const connectionTimeout = options.connectTimeout ?? number('connectTimeout', 1000) ?? DEFAULT_POOL.connectTimeout;
  return {
    server,
    user,
    domain,
    password: text('password'),
    database: text('database'),
    connectionTimeout,
    requestTimeout: options.queryTimeout ?? number('commandTimeout', 1000) ?? number('requestTimeout') ?? 0,
    validateConnection: 'socket',
    beforeConnect: (connection: TediousConnection) => prepare(connection, language),
    pool: {
      max: options.poolSize ?? number('poolSize') ?? DEFAULT_POOL.poolSize,
      acquireTimeoutMillis: connectionTimeout,
    },
    options: {
      ...address,
      encrypt: text('encrypt')?.toLowerCase() === 'strict' ? 'strict' : flag('encrypt', true),
      trustServerCertificate: flag('trust'),
      serverName: text('certificateHost'),
      appName: text('application') ?? 'pb-datastore',
      readOnlyIntent: text('intent')?.toLowerCase() === 'readonly',
      multiSubnetFailover: flag('multiSubnet'),
      // With these left alone, a session takes the language of its login, and the order of dates that goes with it.
      language: null,
      dateFormat: null,
      datefirst: null,
      enableQuotedIdentifier: flag('quotedNames', true),
      ...(!isAnsi && {
        enableAnsiNull: false,
        enableAnsiPadding: false,
        enableAnsiWarnings: false,
        enableConcatNullYieldsNull: false,
      }),
      packetSize: number('packetSize'),
    },
  };
}
