import * as rt from '@pbds/runtime';
import { dec, toAny } from '@pbds/runtime';
import { errorNumber, inSession, runtime } from './support';

const utf8 = (text) => rt.blob(text, 'EncodingUTF8!');

/** A function, its arguments, and its result. A decimal is compared as text. */
const CASES = [
  ['left', 'harbour', 3, 'har'],
  ['left', 'harbour', -1, ''],
  ['right', 'harbour', 50, 'harbour'],
  ['right', 'harbour', 0, ''],
  ['right', 'harbour', -2, ''],
  ['mid', 'harbour', 3, 2, 'rb'],
  ['mid', 'harbour', 8, ''],
  ['mid', 'harbour', 2, -3, ''],
  ['pos', 'banana', 'an', 3, 4],
  ['pos', 'banana', 'an', 0, 0],
  ['pos', 'banana', '', 0],
  ['lastPos', 'banana', 'an', 4, 2],
  ['lastPos', 'banana', 'b', 0, 0],
  ['replace', 'abcd', 2, 2, '$&', 'a$&d'],
  ['replace', 'abcd', 9, 1, '!', 'abcd!'],
  ['fill', '-+', 5, '-+-+-'],
  ['fill', '', 5, ''],
  ['trim', ' \ta ', '\ta'],
  ['trim', '\u00a0\ta\r\n', true, 'a'],
  ['upper', 'straße é', 'STRAßE É'],
  ['wordCap', 'nEW  yORK-city', 'New  York-city'],
  ['reverse', 'abc', 'cba'],
  ['asc', '', 0],
  ['ascA', '€', 128],
  ['charA', 128, '€'],
  ['char', 0, ''],
  ['char', 'xyz', 'x'],
  ['match', 'AB12', '^[A-Z]+[0-9]+$', true],
  ['match', 'xy', '\\.', false],
  ['integer', ' 42 ', 42],
  ['integer', '42kg', 0],
  ['integer', '-7.9', -7],
  ['long', '1,234', 1234],
  ['long', '1,23', 0],
  ['long', '1e3', 1000],
  ['long', 12_345, 4, 274_489],
  ['long', utf8('\x01\x02'), 513],
  ['longLong', '9007199254740993', 9_007_199_254_740_993n],
  ['longLong', 2 ** 32 - 1, 1, 2n ** 33n - 1n],
  ['byte', '300', 44],
  ['decOf', '24.30', '24.30'],
  ['decOf', 'abc', '0'],
  ['double', '.5', 0.5],
  ['isNumber', '', false],
  ['isNumber', 'Infinity', false],
  ['isNumber', '+1.', true],
  ['string', 2 ** 40, '1099511627776'],
  ['string', 0.1 + 0.2, '0.3'],
  ['string', dec('1.50'), '1.50'],
  ['string', dec('1234.5'), '#,##0.00', '1,234.50'],
  ['string', 2n ** 62n + 1n, '4611686018427387905'],
  ['string', null, "0;(0);'nil';'none'", 'none'],
  ['string', null, "@@;'none'", 'none'],
  ['string', '1234', '@@-@@', '12-34'],
  ['string', toAny('2024-03-01', 'date'), '3/1/2024'],
  ['string', toAny(rt.toReal(1.1), 'real'), '1.1'],
  ['string', utf8('a\0b'), 'EncodingUTF8!', 'a'],
  ['dateString', '2024-03-01 13:05:00', 'd mmm yyyy h:mm am/pm', '1 Mar 2024 1:05 pm'],
  ['dateString', '13:05:09.250000', '13:05:09'],
  ['dateString', null, "m-d-yy;'none'", 'none'],
  ['date', '2004 July 4', '2004-07-04'],
  ['date', '7/4/04 10:30', '2004-07-04'],
  ['date', 'soon', '1900-01-01'],
  ['date', 2023, 2, 29, '1900-01-01'],
  ['date', 0, 2, 29, '0000-02-29'],
  ['date', 0, 0, 0, '1900-01-01'],
  ['daysAfter', '0000-01-01', '2024-03-01', 739_311],
  ['time', '8pm', '20:00:00'],
  ['time', '2024-03-01 13:05:00.250000', '13:05:00.250000'],
  ['time', 10, 15, 45, 234, '10:15:45.000234'],
  ['time', 24, 0, 0, '00:00:00'],
  ['dateTime', '2024-03-01', '2024-03-01 00:00:00'],
  ['dateTime', '2024-03-01 09:00:00', '10:00:00', '2024-03-01 10:00:00'],
  ['isDate', 'Jan 32, 2005', false],
  ['isTime', '25:00', false],
  ['dayNumber', '2024-03-03', 1],
  ['dayName', '2024-03-04', 'Monday'],
  ['hour', '2024-03-01 13:05:09', 13],
  ['second', '13:05:09', 9],
  ['daysAfter', '2024-03-01', '2024-02-01', -29],
  ['secondsAfter', '10:00:00.900000', '10:01:01', 61],
  ['relativeDate', '2024-02-28', 2, '2024-03-01'],
  ['relativeTime', '23:59:50', 60, '23:59:59'],
  ['int', -3.2, -4],
  ['int', dec('-3.2'), -4],
  ['int', 40_000.5, 0],
  ['ceiling', dec('-4.8'), '-4'],
  ['ceiling', -0.5, 0],
  ['round', dec('9.6'), 3, '9.600'],
  ['round', 1.005, 2, '1.01'],
  ['round', 5, -1, null],
  ['truncate', dec('-9.29'), 1, '-9.2'],
  ['mod', dec('25.5'), 4, '1.5'],
  ['mod', -6, 3, 0],
  ['abs', -4n, 4n],
  ['max', 9, dec('8.2'), '9'],
  ['min', 3, 4n, 3n],
  ['sign', dec('-0.1'), -1],
  ['fact', 5, 120],
  ['intHigh', 274_489, 4],
  ['intLow', 274_489, 12_345],
  ['rgb', 255, 0, 1, 65_791],
  ['rgb', 256, 0, 0, -1],
  ['len', rt.blob('ab'), 4],
  ['isValid', toAny('text'), false],
  ['isValid', undefined, false],
  ['isValid', null, null],
  ['isNull', undefined, false],
];

test('each function gives what the PowerScript Reference says', () => {
  for (const [name, ...args] of CASES) {
    const expected = args.pop();
    const result = runtime[name](...args);
    expect([name, ...args, result instanceof rt.Dec ? String(result) : result]).toEqual([name, ...args, expected]);
  }
});

test('a number outside the range of a function is a runtime error', () => {
  expect([() => rt.sqrt(-2), () => rt.log(0), () => rt.asin(2), () => rt.fact(1e9)].map(errorNumber)).toEqual([
    5, 5, 5, 25,
  ]);
});

test("the locale, the clock and the code page are the session's", () => {
  const locale = { decimalMark: ',', thousandsSeparator: '.', dateOrder: 'dmy' };
  return inSession(
    () => {
      expect([rt.string(dec('1.5')), rt.double('1.234,5'), rt.date('1/3/2024')]).toEqual(['1,5', 1234.5, '2024-03-01']);
      expect([rt.today(), rt.now()]).toEqual(['2024-03-01', '13:05:00.250000']);
      expect([rt.lenA('a中文'), rt.posA('a中文', '文'), rt.midA('a中文', 2, 2)]).toEqual([5, 4, '中']);
    },
    { locale, codePage: 'gbk', clock: () => '2024-03-01 13:05:00.25' },
  );
});

test('BlobEdit writes what the conversions read back, and never changes a shared blob', () => {
  const original = new Uint8Array(40);
  const data = rt.ref(original);
  const values = [toAny(-2, 'integer'), toAny(2.5), toAny('2024-03-01', 'date'), toAny(dec('1.50'))];
  const starts = [1];
  for (const value of values) starts.push(rt.blobEdit(data, starts.at(-1), value));
  const read = [rt.integer, rt.double, rt.date, rt.decOf].map((as, at) =>
    String(as(rt.blobMid(data.value, starts[at]))),
  );
  expect(read).toEqual(['-2', '2.5', '2024-03-01', '1.50']);
  expect([rt.blobEdit(data, 1, toAny('ZZZ'), 'EncodingANSI!'), rt.blobEdit(data, 40, toAny(1))]).toEqual([5, null]);
  expect([rt.setByte(data, 41, 1), rt.setByte(data, 1, 7), rt.byte(data.value), original[0]]).toEqual([-1, 1, 7, 0]);
  expect([...rt.blob(rt.getByteArray(utf8('ab')))]).toEqual([97, 98]);
});

test('RtlMoveMemory copies the bytes of one variable over those of another', () => {
  const [unsigned, data, wide] = [rt.ref(0), rt.ref(new Uint8Array(8)), rt.ref(0n)];
  rt.moveMemory(rt.refAs('ulong', unsigned), toAny(-2), 4);
  rt.moveMemory(rt.refAs('blob', data), toAny(unsigned.value, 'ulong'), 2);
  rt.moveMemory(rt.refAs('longlong', wide), toAny(data.value), 8);
  expect([unsigned.value, wide.value]).toEqual([2 ** 32 - 2, 65_534n]);
  expect(errorNumber(() => rt.moveMemory(rt.refAs('ulong', unsigned), toAny(1n), 8))).toBe(21);
});

test('Randomize repeats a sequence within its range', () =>
  inSession(() => {
    const draw = () => rt.randomize(4) || Array.from({ length: 200 }, () => rt.rand(6));
    expect(draw()).toEqual(draw());
    expect([...new Set(draw())].sort()).toEqual([1, 2, 3, 4, 5, 6]);
  }));

test('coders and digests', () => {
  const [coder, crypter] = [new rt.CoderObject(), new rt.CrypterObject()];
  expect([coder.Base64Encode(utf8('a?>')), coder.Base64UrlEncode(utf8('a?>')), coder.UrlEncode(utf8('é &'))]).toEqual([
    'YT8+',
    'YT8-',
    '%C3%A9%20%26',
  ]);
  expect([rt.string(coder.UrlDecode('%C3%A9%20x'), 'EncodingUTF8!'), rt.len(coder.HexDecode('zz'))]).toEqual([
    'é x',
    0,
  ]);
  const digests = [
    crypter.MD5(utf8('abc')),
    crypter.SHA('SHA3_256!', utf8('abc')),
    crypter.HMAC('HMACSHA1!', utf8(''), utf8('')),
  ];
  expect(digests.map((digest) => coder.HexEncode(digest).slice(0, 8))).toEqual(['90015098', '3a985da7', 'fbdb1d1b']);
});
