import { thrownBy } from '@pbds/testing';
import { checkLimit, configureLimits, dataType, decodeText, detectUnicode, readAs, US_ENGLISH } from '@pbds/values';

const GERMAN = { ...US_ENGLISH, dateOrder: 'dmy', decimalMark: ',' };

test.each([
  ['datetime', '3/1/24', US_ENGLISH, '2024-03-01 00:00:00'],
  ['datetime', '3.1.1950 7:05', GERMAN, '1950-01-03 07:05:00'],
  ['datetime', 'Jan 1, 50', US_ENGLISH, '1950-01-01 00:00:00'],
  ['datetime', '2004 July 4 12:30 am', US_ENGLISH, '2004-07-04 00:30:00'],
  ['datetime', '1-Mar-2024 03:04:05:250000', US_ENGLISH, '2024-03-01 03:04:05.250000'],
  ['datetime', '13/1/2024', US_ENGLISH, undefined],
  ['time', '8 pm', US_ENGLISH, '20:00:00'],
  ['time', '25:00', US_ENGLISH, undefined],
  ['number', ' 1,5 ', GERMAN, '1.5'],
  ['number', '1.500', GERMAN, undefined],
  ['number', '1,500', US_ENGLISH, undefined],
])('%s %p', (type, text, locale, expected) => {
  expect(readAs(dataType(type), text, locale)).toBe(expected);
});

test('Unicode is recognised with and without a mark', () => {
  const forms = [Buffer.from('\ufeffcafé', 'utf16le'), Buffer.from('café', 'utf16le').swap16(), Buffer.from('café')];
  expect(forms.map((bytes) => decodeText(bytes, detectUnicode(bytes).encoding))).toEqual(['café', 'café', 'café']);
  expect(detectUnicode(Buffer.from('café', 'latin1'))).toBeUndefined();
});

test('bytes that the encoding lacks are refused with their place', () => {
  const error = thrownBy(() => decodeText(Buffer.from('a\ncafé', 'latin1'), 'utf-8'));
  expect(error).toMatchObject({ code: 'BAD_ENCODING', details: { line: 2, column: 4 } });
});

test('a limit can be changed, and its refusal names it', () => {
  const before = configureLimits({ xmlDepth: 2 });
  expect(() => checkLimit('xmlDepth', 3, 'The nesting')).toThrow(/xmlDepth of 2/);
  configureLimits(before);
  expect(() => checkLimit('xmlDepth', 3, 'The nesting')).not.toThrow();
  expect(() => configureLimits({ depth: 1 })).toThrow(/no limit "depth"/);
});
