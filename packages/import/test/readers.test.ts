import { fuzzRuns, mutated, thrownBy } from '@pbds/testing';
import fc from 'fast-check';
import { decodeFile, FileDecoder } from '../src/bytes/decoding';
import { RecordSplitter, splitRecords } from '../src/delimited/records';
import { scanRecords } from '../src/delimited/scanner';
import { JsonNumber, JsonObject, readJson } from '../src/index';
import { readSpelledNumber } from '../src/spellings/numbers';

const runs = (count) => ({ seed: 6, numRuns: fuzzRuns(count) });

describe('delimited text', () => {
  test.each([
    ['"Rex"\t"Bo"', ['Rex', 'Bo']],
    ['"""Rex"""', ['"Rex"']],
    ['""Rex""', ['']],
    ['"Re"x\tb', ['Re', 'b']],
    ['"Rex\tBo"', ['Rex\tBo']],
    ['5"\t6"""', ['5"', '6"""']],
    ['"a\r\nb" \tc', ['a\r\nb', 'c']],
  ])('%j follows the quoting of PowerBuilder', (line, cells) => {
    for (const text of [line, `${line}\r\n`])
      expect([...splitRecords(text, '\t')].flatMap(({ rows }) => rows)).toEqual([cells]);
  });

  test('records and their lines do not depend on where the text is cut, or on which tokeniser reads it', () => {
    const piece = fc.string({
      unit: fc.constantFrom('a', ',', ',', '"', '""', ' ', '\n', '\r\n', '\r\n', '\r', '\ufeff'),
      maxLength: 14,
    });
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
        const splitter = new RecordSplitter(',');
        const batches = [...pieces.flatMap((text) => [...splitter.push(text)]), splitter.end()];
        const whole = scanRecords(pieces.join(''), ',', 1, true);
        expect(batches.flatMap(({ rows }) => rows)).toEqual(whole.rows);
        expect(batches.flatMap(({ lines }) => lines)).toEqual(whole.lines);
      }),
      runs(5000),
    );
  });
});

describe('JSON', () => {
  const plain = (value) => {
    if (value instanceof JsonNumber) return Number(value.text);
    if (value instanceof JsonObject)
      return Object.fromEntries(value.keys.map((key, at) => [key, plain(value.values[at])]));
    return Array.isArray(value) ? value.map(plain) : value;
  };

  test('keeps digits, key order and raw text', () => {
    const object = readJson('{"2": 12345678901234567890.10 , "1": [ 1, {"a":null} ], "__proto__": "x"}');
    expect(object.keys).toEqual(['2', '1', '__proto__']);
    expect(object.get('2').text).toBe('12345678901234567890.10');
    expect(object.rawValues()).toEqual(['12345678901234567890.10', '[ 1, {"a":null} ]', '"x"']);
  });

  test('names the place of a fault, and limits nesting', () => {
    expect(thrownBy(() => readJson('[1,\n 2,]'))).toMatchObject({ code: 'BAD_JSON', details: { line: 2, column: 4 } });
    expect(thrownBy(() => readJson('['.repeat(100_000))).code).toBe('LIMIT_EXCEEDED');
  });

  test('takes and refuses what JSON.parse does', () => {
    const samples = ['{"a":[1,-2.5e3,true,null],"b":"x\\n\\u00e9"}', '[{"a":0},{"a":{}}]'];
    const outcome = (read) => {
      try {
        return { value: read() };
      } catch (error) {
        return error.code === 'LIMIT_EXCEEDED' || error.code === 'BAD_JSON' || error.name === 'SyntaxError'
          ? 'refused'
          : error;
      }
    };
    fc.assert(
      fc.property(fc.oneof(fc.json(), mutated(samples, [...'{}[]",:\\-.e0 \n', 'null'])), (text) => {
        expect(JSON.stringify(outcome(() => plain(readJson(text))))).toBe(
          JSON.stringify(outcome(() => JSON.parse(text))),
        );
      }),
      runs(1000),
    );
  });
});

describe('encodings', () => {
  test('a character may be cut between pieces, also after much ASCII', () => {
    const bytes = Buffer.from('plain, é € 😀.');
    for (let cut = 1; cut < bytes.length; cut++) {
      const decoder = new FileDecoder({});
      expect(decoder.decode(bytes.subarray(0, cut), false) + decoder.decode(bytes.subarray(cut), true)).toBe(
        'plain, é € 😀.',
      );
    }
  });

  test('Western text is taken for windows-1252, and other code pages must be named', () => {
    expect(decodeFile(Buffer.from('Zo\xeb \x80 m\xb2 l\x92eau Gr\xf6\xdfe', 'latin1'))).toBe('Zoë € m² l’eau Größe');
    const russian = Buffer.from([0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0]);
    expect(thrownBy(() => decodeFile(russian)).details.option).toBe('encoding');
    expect(thrownBy(() => decodeFile(Buffer.from('Caf\x82 Ponts', 'latin1'))).code).toBe('AMBIGUOUS_INPUT');
    expect(decodeFile(russian, { encoding: 'windows-1251' })).toBe('Москва');
    const mixed = Buffer.concat([Buffer.from('é ü\n'), Buffer.from('é!', 'latin1')]);
    expect(thrownBy(() => decodeFile(mixed))).toMatchObject({ code: 'BAD_ENCODING', details: { line: 2 } });
  });
});

test.each([
  ['1,234.50', '.', '1234.50'],
  ['1.234,50 €', ',', '1234.50'],
  ['1\u202f234,5', ',', '1234.5'],
  ["1'234.5", '.', '1234.5'],
  ['12,34,567.8', '.', '1234567.8'],
  ['($7.25)', '.', '-7.25'],
  ['7,25-', ',', '-7.25'],
  ['\u22121e3', '.', '-1e3'],
  ['1,5', '.', undefined],
  ['1.5', ',', undefined],
  ['--1', '.', undefined],
  ['12%', '.', undefined],
])('the number %s with the mark %s is %s', (text, mark, plain) => expect(readSpelledNumber(text, mark)).toBe(plain));
