import path from 'node:path';
import { convertSrd, readDefinitions } from '@pbds/srd';
import { fuzzRuns, pblFile, scratchFile, scratchFolder, srdText } from '@pbds/testing';
import fc from 'fast-check';

const marked = (mark) =>
  srdText(`column=(type=char(9) name=a initial="${mark}" )`, 'text(band=header font.charset="134" )');
const library = (mark, ...names) => pblFile(names.map((name) => ({ file: `${name}.srd`, source: marked(mark) })));
const target = (list) => `Save Format v3.0(19990112)\r\nappname "app";\r\nLibList "${list}";\r\ntype "pb";`;

async function read(paths) {
  const [warnings, errors] = [[], []];
  const found = await readDefinitions(paths, {
    onWarning: (text) => warnings.push(text),
    onError: (error) => errors.push(error),
  });
  const marks = found.map(({ definition }) => `${definition.name}:${definition.columns[0].initial}`);
  return { found, marks, warnings, errors };
}

test.each(['utf16le', 'gbk'])('every DataWindow of a %s library is read, and nothing else', async (encoding) => {
  const long = '客户名称'.repeat(300);
  const names = Array.from({ length: 10 }, (_, index) => `d_${index}`);
  const objects = [
    { file: 'w_main.srw', source: 'forward' },
    { file: 'd_0.dwo', source: 'compiled' },
    ...names.map((name) => ({ file: `${name}.srd`, source: `${marked(long)}\0`, comment: '订单\r\nrelease 1;' })),
  ];
  const { found, marks, errors, warnings } = await read(scratchFile('app.pbl', pblFile(objects, encoding)));
  expect(errors).toEqual([]);
  expect(marks).toEqual(names.map((name) => `${name}:${long}`));
  expect(found[0].definition.comment).toBe('订单\r\nrelease 1;');
  expect(warnings).toHaveLength(encoding === 'gbk' ? 1 : 0);
});

test('a workspace is followed through Windows paths in any case, and the first of a name wins', async () => {
  const folder = scratchFolder({
    'all.pbw': '@begin Unchecked\r\n 0 "off.pbt";\r\n@end;\r\n@begin Targets\r\n 0 "APP\\\\App.PBT";\r\n@end;',
    'app/app.pbt': target('Z.pbl;..\\\\Common\\\\a.PBL;C:\\\\old\\\\lib\\\\far.pbl;kept.pbl;tools.pbd;'),
    'app/z.pbl': library('z', 'd_both'),
    'common/A.pbl': library('a', 'D_Both', 'd_common'),
    'app/lib/far.pbl': library('far', 'd_far'),
    'ws_objects/app/kept.pbl.src/d_kept.srd': marked('export'),
  });
  for (const start of [path.join(folder, 'all.pbw'), folder]) {
    const { marks, warnings, errors } = await read(start);
    expect(marks).toEqual(['d_both:z', 'd_common:a', 'd_far:far', 'd_kept:export']);
    expect(warnings).toEqual([expect.stringContaining('tools.pbd'), expect.stringMatching(/D_Both .*A\.pbl.*z\.pbl/)]);
    expect(errors).toEqual([]);
  }
});

test('a missing library is an error in a named target, and a warning in one that lies in a folder', async () => {
  const folder = scratchFolder({ 'app.pbt': target('gone.pbl;a.pbl'), 'a.pbl': library('a', 'd_a') });
  const named = await read(path.join(folder, 'app.pbt'));
  expect(named).toMatchObject({ marks: ['d_a:a'], errors: [{ code: 'BAD_LIBRARY_LIST' }], warnings: [] });
  expect(await read(folder)).toMatchObject({
    marks: ['d_a:a'],
    errors: [],
    warnings: [expect.stringContaining('gone.pbl')],
  });
});

test('a folder gives definitions and sources, and passes over other files', async () => {
  const folder = scratchFolder({
    'a/D_One.SRD': marked('1'),
    'b/two.json': `\ufeff${JSON.stringify(convertSrd(marked('2'), { name: 'd_two' }))}`,
    'package.json': '{"name":"x"}',
    'tsconfig.json': '// not JSON',
    'node_modules/d_three.srd': marked('3'),
  });
  expect(await read(folder)).toMatchObject({ marks: ['D_One:1', 'd_two:2'], errors: [] });
  const { errors } = await read(['package.json', 'none.srd'].map((name) => path.join(folder, name)));
  expect(errors.map(({ code }) => code).sort()).toEqual(['BAD_DEFINITION', 'FILE_UNREADABLE']);
});

test('a broken DataWindow is reported by name and keeps its place; the rest are read', async () => {
  const folder = scratchFolder({
    'a.pbl': pblFile([{ file: 'd_bad.srd', source: 'release 9;\r\ntable(' }]),
    'b.pbl': library('b', 'd_bad', 'd_good'),
    'c.pbl': 'not a library',
    'd_cut.json': '{"formatVersion": 1, "na',
  });
  const { marks, errors } = await read(folder);
  expect(marks).toEqual(['d_good:b']);
  expect(errors).toMatchObject([
    { code: 'SRD_SYNTAX', details: { file: path.join(folder, 'a.pbl'), dataWindow: 'd_bad', line: 3 } },
    { code: 'PBL_DAMAGED', details: { file: path.join(folder, 'c.pbl') } },
    { code: 'BAD_DEFINITION', details: { dataWindow: 'd_cut' } },
  ]);
  await expect(readDefinitions(folder)).rejects.toMatchObject({ code: 'SRD_SYNTAX' });
});

test('links that lead in a circle are refused', async () => {
  const [inTree, inChain] = [library('a', 'd_a'), library('a', 'd_a')];
  inTree.writeUInt32LE(1536, 1536 + 4);
  const block = inChain.indexOf('DAT*');
  inChain.writeUInt32LE(block, block + 4);
  const { errors } = await read(scratchFolder({ 'a.pbl': inTree, 'b.pbl': inChain }));
  expect(errors.map(({ message }) => message)).toEqual(
    ['NOD', 'DAT'].map((tag) => expect.stringContaining(`${tag}* block is linked twice`)),
  );
});

test('a damaged library never hangs or throws: it gives DataWindows or coded errors', async () => {
  const whole = library('a', 'd_a', 'd_b', 'd_c', 'd_d');
  const tags = [...whole.toString('latin1').matchAll(/(NOD|ENT|DAT)\*/g)].map(({ index }) => index);
  const edits = fc.array(fc.tuple(fc.constantFrom(...tags), fc.nat(30), fc.nat(255)), { maxLength: 4 });
  const property = fc.asyncProperty(
    edits,
    fc.oneof(fc.constant(whole.length), fc.nat(whole.length)),
    async (changes, length) => {
      const bytes = Buffer.from(whole);
      for (const [tag, offset, value] of changes) bytes[tag + offset] = value;
      const { errors } = await read(scratchFile('a.pbl', bytes.subarray(0, length)));
      for (const { code } of errors) expect(['PBL_DAMAGED', 'SRD_SYNTAX']).toContain(code);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: fuzzRuns(150) });
});
