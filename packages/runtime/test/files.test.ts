import fs from 'node:fs';
import path from 'node:path';
import * as rt from '@pbds/runtime';
import { fileClose, fileOpen, fileReadEx, fileWriteEx, ref } from '@pbds/runtime';
import { fuzzRuns, scratchFolder } from '@pbds/testing';
import fc from 'fast-check';
import { inSession } from './support';

function inFolder(files, work) {
  const folder = scratchFolder(files);
  return inSession(() => work((name) => fs.readFileSync(path.join(folder, name))), { folder });
}

async function linesOf(name) {
  const [handle, line, lines] = [await fileOpen(name), ref(''), []];
  while ((await fileReadEx(handle, line)) >= 0) lines.push(line.value);
  await fileClose(handle);
  return lines;
}

test('lines end at CR, LF or both, and the codes tell an empty line from the end', () =>
  inFolder({ 'a.txt': Buffer.from('caf\xe9\r\n\nb\rc', 'latin1') }, async () => {
    const [handle, line, seen] = [await fileOpen('a.txt'), ref(''), []];
    for (let count = 0; count < 5; count++) seen.push([await rt.fileRead(handle, line), line.value]);
    expect(seen).toEqual([
      [4, 'café'],
      [0, ''],
      [1, 'b'],
      [1, 'c'],
      [-100, ''],
    ]);
    expect([await fileWriteEx(handle, 'x'), await fileClose(handle), await fileClose(handle)]).toEqual([-1, 1, -1]);
  }));

test('lines come back as they were written, in every encoding and across read-ahead', () =>
  inFolder({}, () => {
    const line = fc
      .tuple(fc.constantFrom('', 'a', 'é€'), fc.constantFrom(1, 2, 32_767, 65_535))
      .map(([text, times]) => text.repeat(times));
    const encoding = fc.constantFrom('EncodingANSI!', 'EncodingUTF8!', 'EncodingUTF16LE!', 'EncodingUTF16BE!');
    const property = fc.asyncProperty(fc.array(line, { maxLength: 4 }), encoding, async (lines, written) => {
      const handle = await fileOpen('a.txt', 'LineMode!', 'Write!', 'Shared!', 'Replace!', written);
      for (const text of lines) await fileWriteEx(handle, text);
      await fileClose(handle);
      expect([await rt.fileEncoding('a.txt'), await linesOf('a.txt')]).toEqual([written, lines]);
    });
    return fc.assert(property, { seed: 15, numRuns: fuzzRuns(25) });
  }));

test("appending keeps the file's encoding, and another encoding is refused", () =>
  inFolder({ 'a.txt': Buffer.from('\ufeffé\r\n', 'utf16le') }, async () => {
    expect(await fileOpen('a.txt', 'LineMode!', 'Write!', 'Shared!', 'Append!', 'EncodingUTF8!')).toBe(-1);
    expect(await rt.fileWrite(await fileOpen('a.txt', 'LineMode!', 'Write!'), 'ñ')).toBe(2);
    expect(await linesOf('a.txt')).toEqual(['é', 'ñ']);
    const text = await fileOpen('a.txt', 'TextMode!');
    expect([await rt.fileSeek(text, 2), await rt.fileSeek(text, -2, 'FromEnd!')]).toEqual([2, 10]);
  }));

test('each mode takes its own types, and FileRead stops at 32,765 bytes', () =>
  inFolder({ 'a.bin': Buffer.alloc(40_000, 1) }, async (read) => {
    const [handle, data] = [await fileOpen('a.bin', 'StreamMode!'), ref(null)];
    expect(await fileReadEx(handle, ref(''))).toBe(-1);
    expect([await rt.fileReadBlob(handle, data), await rt.fileReadBlobEx(handle, data, 5)]).toEqual([32_765, 5]);
    expect([await rt.fileReadBlobEx(handle, data), await rt.fileReadBlobEx(handle, data)]).toEqual([7230, -100]);
    const out = await fileOpen('b.bin', 'StreamMode!', 'Write!', 'Shared!', 'Replace!');
    await fileWriteEx(out, Uint8Array.of(1, 2, 3, 4), 3);
    await rt.fileSeek(out, 1);
    await fileWriteEx(out, Uint8Array.of(9));
    expect([await fileWriteEx(out, 'text'), ...read('b.bin')]).toEqual([-1, 1, 9, 3]);
  }));

test("folders are the session's own, and names may have backslashes", () =>
  inFolder({ 'a.txt': 'a', 'b.txt': 'bb' }, async () => {
    const before = process.cwd();
    expect([
      await rt.createDirectory('sub'),
      await rt.createDirectory('sub'),
      await fileOpen('sub'),
      await fileOpen(''),
    ]).toEqual([1, -1, -1, -1]);
    expect([
      await rt.fileCopy('none', 'x'),
      await rt.fileCopy('a.txt', 'b.txt'),
      await rt.fileMove('a.txt', 'b.txt'),
    ]).toEqual([-1, -2, -2]);
    expect([
      await rt.fileMove('b.txt', 'sub\\c.txt'),
      await rt.fileExists('b.txt'),
      await rt.changeDirectory('sub'),
    ]).toEqual([1, false, 1]);
    expect([await rt.fileLength('c.txt'), await rt.fileLength('none'), await rt.fileDelete('c.txt')]).toEqual([
      2,
      -1,
      true,
    ]);
    expect([await rt.removeDirectory('.'), path.basename(rt.getCurrentDirectory()), process.cwd()]).toEqual([
      -1,
      'sub',
      before,
    ]);
  }));

const INI = '; top\r\n[Db]\r\n Name = "caf\xe9 \x81"\r\nport=x\r\n\r\n[ other ]\r\nport=7\r\n';

test('INI files are read in any case, and a write keeps every other byte', () =>
  inFolder({ 'a.ini': Buffer.from(INI, 'latin1') }, async (read) => {
    expect((await rt.profileString('a.ini', 'DB', 'name', '?')).slice(0, 5)).toBe('café ');
    const ports = await Promise.all(
      ['db', 'other', 'none'].map((section) => rt.profileInt('a.ini', section, 'PORT', 3)),
    );
    expect(ports).toEqual([3, 7, 3]);
    const changes = [
      ['db', 'PORT', '1'],
      ['db', 'user', 'é'],
      ['new', 'a', 'b'],
      ['db', 'x', 'a\n[b]'],
    ];
    expect(await Promise.all(changes.map((change) => rt.setProfileString('a.ini', ...change)))).toEqual([1, 1, 1, -1]);
    expect(read('a.ini').toString('latin1')).toBe(`${INI.replace('port=x', 'port=1\r\nuser=\xe9')}[new]\r\na=b\r\n`);
    expect([
      await rt.setProfileString('none.ini', 'a', 'b', 'c'),
      await rt.profileString('none.ini', 'a', 'b', '?'),
    ]).toEqual([-1, '?']);
  }));

test.each([
  ['\ufeff', 'utf16le', '\n'],
  ['\ufeff', 'utf8', '\r\n'],
  ['', 'utf8', '\r'],
])('an INI file keeps its mark %j, its encoding %s and its line ends %j', (mark, encoding, end) =>
  inFolder({ 'a.ini': Buffer.from(mark + ['[a]', 'b=中', ''].join(end), encoding) }, async (read) => {
    expect(await rt.profileString('a.ini', 'a', 'b', '')).toBe('中');
    await rt.setProfileString('a.ini', 'a', 'c', '中');
    expect(read('a.ini').toString(encoding)).toBe(mark + ['[a]', 'b=中', 'c=中', ''].join(end));
  }),
);
