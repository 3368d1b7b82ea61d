// What passes at the login, seen from a mock of the server on loopback.
import { once } from 'node:events';
import net from 'node:net';
import { connect } from '@pbds/api';

const [BATCH, RPC, LOGIN, PRELOGIN] = [1, 3, 16, 18];

const short = (number) => Buffer.from(Uint16Array.of(number).buffer);
const token = (kind, ...parts) => Buffer.concat([Buffer.of(kind), short(Buffer.concat(parts).length), ...parts]);
const done = (status) => Buffer.from([0xfd, status, 0, ...Array(10).fill(0)]);

function errorToken([number, text, procedure = '']) {
  const place = [Buffer.of(0, procedure.length), Buffer.from(procedure, 'utf16le'), Buffer.of(7, 0, 0, 0)];
  return token(
    0xaa,
    Buffer.from(Int32Array.of(number).buffer),
    Buffer.of(1, 16),
    short(text.length),
    Buffer.from(text, 'utf16le'),
    ...place,
  );
}

/** The version, and that there is no encryption. */
const PRELOGIN_ANSWER = Buffer.from([0, 0, 11, 0, 6, 1, 0, 17, 0, 1, 0xff, 16, 0, 0, 0, 0, 0, 2]);
/** Latin1_General, whose code page is 1252. */
const COLLATION = token(0xe3, Buffer.of(7, 5, 0x09, 0x04, 0xd0, 0x00, 0x34, 0));
const LOGIN_ACK = token(0xad, Buffer.of(1, 0x74, 0, 0, 4, 0, 16, 0, 0, 0));

const servers = [];
afterEach(() => Promise.all(servers.splice(0).map((close) => close())));

async function mock({ loginErrors = [], errors = [], keys = '' } = {}) {
  const [requests, sockets] = [[], []];
  const answerTo = (kind, packet) => {
    if (kind === PRELOGIN) {
      // The pool tries one connection before it makes the one that is used.
      requests.length = 0;
      return [PRELOGIN_ANSWER];
    }
    if (kind === LOGIN)
      return loginErrors.length > 0 ? [...loginErrors.map(errorToken), done(2)] : [COLLATION, LOGIN_ACK, done(0)];
    const texts = [0, 1].map((shift) => packet.subarray(shift).toString('utf16le'));
    requests.push({ kind, text: texts.join(), isReset: (packet[1] & 8) !== 0 });
    return texts[0].includes('fails') ? [...errors.map(errorToken), done(2)] : [done(0)];
  };
  const server = net.createServer((socket) => {
    sockets.push(socket.on('error', () => {}));
    socket.on('data', (packet) => {
      const body = Buffer.concat(answerTo(packet[0], packet));
      socket.write(Buffer.concat([Buffer.of(4, 1, (body.length + 8) >> 8, (body.length + 8) & 255, 0, 0, 1, 0), body]));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const opening = connect(`Server=127.0.0.1,${server.address().port};User Id=ann;Password=x;Encrypt=false;${keys}`, {
    poolSize: 1,
  });
  servers.push(async () => {
    await opening.then(
      (db) => db.close(),
      () => {},
    );
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { opening, requests };
}

test("a session keeps its login's language and order of dates", async () => {
  const { opening, requests } = await mock();
  await opening;
  expect(requests[0].text).toContain('set quoted_identifier on');
  expect(requests[0].text).not.toMatch(/language|dateformat|datefirst/);
});

test('a language is quoted, and is set again after a reset', async () => {
  const { opening, requests } = await mock({ keys: 'Language=British English;QuotedId=No' });
  const db = await opening;
  await db.sql.execute('set rowcount 1');
  await db.sql.execute('select 1');
  await db.sql.execute('select 2');
  const settings = expect.stringMatching(/quoted_identifier off[\s\S]*set language 'British English'/);
  expect(requests).toMatchObject([
    { text: settings },
    { isReset: false },
    { text: settings, isReset: true },
    { isReset: false },
    { isReset: false },
  ]);
});

test('text that the code page holds goes as varchar, and a temporary table is made outside sp_executesql', async () => {
  const { opening, requests } = await mock();
  const db = await opening;
  await db.sql.execute('select 1 where a = @a and b = @b', 'Muñoz', '名');
  await db.sql.execute('select id into #w from t where id > @a', 1);
  expect(requests.slice(1, 3)).toMatchObject([
    { kind: RPC, text: expect.stringContaining('@p1 varchar(8000), @p2 nvarchar(4000)') },
    { kind: BATCH, text: expect.stringContaining('DECLARE @p1 int = 1; select id into #w') },
  ]);
});

test.each([
  [[[40_613, 'Database is not currently available.']], 40_613, true],
  [
    [
      [4060, 'Cannot open database "shpo".'],
      [18_456, 'Login failed.'],
    ],
    4060,
    false,
  ],
])('the refusal %j keeps its cause', async (loginErrors, sqlDbCode, transient) => {
  const { opening } = await mock({ loginErrors });
  const message = expect.stringContaining(loginErrors[0][1]);
  await expect(opening).rejects.toMatchObject({
    code: 'CONNECTION_FAILED',
    message,
    details: { sqlDbCode, transient },
  });
});

test('every error of a procedure is told, with its place', async () => {
  const { opening } = await mock({
    errors: [
      [50_000, 'First', 'p_save'],
      [50_001, 'Second', 'p_save'],
    ],
  });
  await expect((await opening).sql.execute('exec fails')).rejects.toMatchObject({
    message: 'First (p_save, line 7)\nSecond (p_save, line 7)',
    details: { sqlDbCode: 50_000, sqlErrText: 'First', errors: [{ procedure: 'p_save', line: 7 }, { code: 50_001 }] },
  });
});
