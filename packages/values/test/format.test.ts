import { expectCodedOrFine, fuzzRuns, mutated } from '@pbds/testing';
import { Decimal, dataType, formatEditMask, formatValue, US_ENGLISH } from '@pbds/values';
import fc from 'fast-check';

const CASES = [
  ['number', 1234567.895, '#,##0.00', '1,234,567.90'],
  ['number', -0.001, '0.00', '0.00'],
  ['number', -12, '$0;[red]($0)', '($12)'],
  ['number', -12, '[Currency]', '($12.00)'],
  ['number', 0, "0;-0;'nil';none", 'nil'],
  ['number', null, '0;-0;0;none', 'none'],
  ['number', null, '0', ''],
  ['number', 0, '###.##', '.'],
  ['number', 5551234, '(000) ###-####', '(000) 555-1234'],
  ['number', 0.125, '0.0#%', '12.5%'],
  ['number', 99999, '0.00E+00', '1.00E+05'],
  ['number', 3, '\\#0\\;', '#3;'],
  ['number', 3, '[bogus]0', ''],
  ['decimal(4)', new Decimal('0.5'), '[General]', '0.5000'],
  ['decimal(2)', new Decimal('12345678901234567890.12'), '#,##0.0', '12,345,678,901,234,567,890.1'],
  ['char(9)', 'abcdef', '@@-@@', 'ab-cd'],
  ['char(9)', 'abc', '[general]', 'abc'],
  ['char(9)', null, '@;n/a', 'n/a'],
  ['date', '2024-03-05', '[LongDate]', 'Tuesday, March 5, 2024'],
  ['date', '2024-03-05', 'DD-mmm-YY jjj', '05-Mar-24 065'],
  ['time', '00:07:09.250000', 'h:mm:ss.ff am/pm', '12:07:09.25 am'],
  ['datetime', '2024-03-05 14:07:00', "mm/dd h'h'mm", '03/05 14h07'],
  ['datetime', '2024-03-05 14:07:00', '', '3/5/2024 14:07:00'],
];

test.each(CASES)('%s %s under %j', (type, value, mask, expected) => {
  expect(formatValue(value, dataType(type), mask)).toBe(expected);
});

test('masks are written the US way and shown the local way', () => {
  const locale = { ...US_ENGLISH, decimalMark: ',', thousandsSeparator: '.', currencySymbol: '€' };
  expect(formatValue(1234.5, dataType('number'), '#,##0.00 $', locale)).toBe('1.234,50 €');
});

test('an edit mask has places of its own', () => {
  expect(formatEditMask('abC12', dataType('char(9)'), '!x^-##')).toBe('Abc-12');
});

test('a damaged mask gives text or a coded error', () => {
  const masks = mutated(
    CASES.map((item) => item[2]),
    [...'[]\\\'";.,0#%', 'E+0', 'mm'],
  );
  const formats = (mask, [type, value]) => expectCodedOrFine(() => formatValue(value, dataType(type), mask));
  fc.assert(fc.property(masks, fc.constantFrom(...CASES), formats), { seed: 4, numRuns: fuzzRuns(1000) });
});
