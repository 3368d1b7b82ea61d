import { badDatabaseUrl, DEFAULT_POOL, type PoolOptions } from '@pbds/sql';

/** Each setting's names in ADO.NET and ODBC, in lower case and without blanks. */
const NAMES = {
  server: ['server', 'datasource', 'address', 'addr', 'networkaddress'],
  database: ['database', 'initialcatalog'],
  user: ['userid', 'uid', 'user'],
  password: ['password', 'pwd'],
  encrypt: ['encrypt'],
  trust: ['trustservercertificate'],
  certificateHost: ['hostnameincertificate'],
  connectTimeout: ['connecttimeout', 'connectiontimeout', 'timeout'],
  commandTimeout: ['commandtimeout'],
  poolSize: ['maxpoolsize'],
  application: ['applicationname', 'app'],
  intent: ['applicationintent'],
  multiSubnet: ['multisubnetfailover'],
  language: ['currentlanguage', 'language'],
  packetSize: ['packetsize'],
  integrated: ['integratedsecurity', 'trustedconnection'],
  authentication: ['authentication'],
  // These mean nothing to this driver, and no harm comes of that.
  ignored: `driver provider multipleactiveresultsets marsconnection persistsecurityinfo pooling minpoolsize enlist wsid
    workstationid connectretrycount connectretryinterval connectionlifetime loadbalancetimeout`.split(/\s+/),
};

/** `tcp:host\instance,port`. A port wins over an instance, which would need the SQL Browser service. */
function readServer(text: string | undefined) {
  const [, host, instanceName, port] = /^(?:tcp:)?([^\\,]+)(?:\\([^,]+))?(?:,\s*(\d{1,5}))?$/i.exec(text ?? '') ?? [];
  if (host === undefined || /^(np:|lpc:|\(localdb\))/i.test(host)) {
    throw badDatabaseUrl('Server must be host, host,port or host\\instance, reached over TCP');
  }
  const server = /^(\.|\(local\))$/i.test(host) ? 'localhost' : host.trim().replace(/^\[|\]$/g, '');
  return { server, address: port || !instanceName ? { port: Number(port ?? 1433) } : { instanceName } };
}

/** The configuration of an `mssql` pool. The options of `connect` win over the settings. */
export function poolConfig(settings: ReadonlyMap<string, string>, options: PoolOptions) {
  const known = Object.values(NAMES).flat();
  // The key is not shown: it may be the tail of a password that holds a semicolon.
  const unknown = [...settings.keys()].findIndex((key) => !known.includes(key));
  if (unknown >= 0) {
    throw badDatabaseUrl(`setting ${unknown + 1} has an unknown name; a value that holds ; must be in double quotes`);
  }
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
    if (value !== undefined && !/^\d{1,6}$/.test(value)) throw badDatabaseUrl(`${NAMES[name][0]} must be a number`);
    return Number(value) * unit || undefined;
  };
  if (flag('integrated')) {
    throw badDatabaseUrl(
      'Integrated Security is not available; for a Windows account give User Id=DOMAIN\\name and Password',
    );
  }
  if (!/^sql ?password$/i.test(text('authentication') ?? 'SqlPassword')) {
    throw badDatabaseUrl('for this kind of Authentication, make an mssql pool and pass mssqlDriver(pool)');
  }
  const { server, address } = readServer(text('server'));
  const [, domain, user] = /^(?:(.+)\\)?(.*)$/s.exec(text('user') ?? '') ?? [];
  const connectionTimeout = options.connectTimeout ?? number('connectTimeout', 1000) ?? DEFAULT_POOL.connectTimeout;
  return {
    server,
    user,
    domain,
    password: text('password'),
    database: text('database'),
    connectionTimeout,
    requestTimeout: options.queryTimeout ?? number('commandTimeout', 1000) ?? 0,
    validateConnection: 'socket',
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
      language: text('language'),
      packetSize: number('packetSize'),
    },
  };
}
