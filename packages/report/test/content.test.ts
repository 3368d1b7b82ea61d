import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '@pbds/testing';
import { encode } from 'bmp-ts';
import { GifWriter } from 'omggif';
import { PNG } from 'pngjs';
import { compute, control, field, items, MARGIN, pagesOf, print, readBytes, storeOf, text, wordsOf } from './printing';

const one = (value, more = {}, options = {}) =>
  print({ parts: [field('detail', 0, 1, { width: 700, ...more })], rows: [[value]] }, options);
const BLOCK = { 'font.height': -72, width: 90, height: 110, 'font.weight': 700 };

test('formats, code tables, masks, passwords and property expressions are obeyed', async () => {
  const store = storeOf({
    parts: [
      field('detail', 0, 3, { format: "0\tif(amount < 0, '0.0;(0.0)', '0.000')" }),
      field('detail', 150, 2, { 'edit.codetable': true }),
      field('detail', 300, 1, { 'edit.password': true }),
      text('detail', 450, 'a\t"<" + item + ">"', { visible: '1\tif(amount < 0, 1, 0)' }),
      text('detail', 600, '&Save R && D'),
    ],
    rows: [
      ['ab', 'E', -2],
      ['c', 'W', 3],
    ],
  });
  store.Modify('region.Values="East~tE/West~tW/"');
  expect(wordsOf(await pagesOf(store))).toEqual(['(2.0) East ** <ab> Save R & D 3.000 West * Save R & D']);
});

test('text starts, ends or is centred on its box', async () => {
  const at = async (alignment) => (await one('AVATAR', { alignment, width: 400 }))[0].at('AVATAR');
  const [left, right, centre] = [await at(0), await at(1), await at(2)];
  expect([left.left, right.right, (centre.left + centre.right) / 2].map(Math.round)).toEqual([
    MARGIN,
    MARGIN + 300,
    MARGIN + 150,
  ]);
});

test('a number is never cut, and text that is cut is told', async () => {
  const pages = await print({
    parts: [field('detail', 0, 3, { width: 40 }), field('detail', 200, 1, { width: 40 })],
    rows: [['iiiiiiiiiiiiiiiiiiiiiiiiiiiiii', '', 123456789]],
  });
  expect(pages[0].words).toEqual(['123456789.00', 'i'.repeat(13)]);
  expect(pages[0].at('123456789.00').right).toBeCloseTo(MARGIN + 30, 1);
  expect(pages.notes).toEqual(['Text was cut to fit c1 of d_test']);
});

test('colours come from properties, expressions, formats and bands', async () => {
  const [page] = await print({
    bands: { header: { height: 20, color: 0xff00ff }, detail: 120 },
    parts: [
      text('detail', 0, '', { 'background.mode': 2, 'background.color': '0\trgb(0, 128, 255)' }),
      control('rectangle', 'detail', 200, { 'brush.hatch': 6, 'brush.color': 0x04000000 }),
      text('detail', 400, '', { 'background.mode': 2, 'background.color': 0x20000000 }),
      compute('detail', 600, 'amount', { ...BLOCK, format: "0;[red]'I'" }),
    ],
    rows: [['', '', -1]],
  });
  const places = [
    [5, 5],
    [5, 25],
    [205, 25],
    [405, 25],
    [613, 80],
  ];
  expect(places.map(([x, y]) => page.color(x, y))).toEqual(['ff00ff', '0080ff', 'f0f0f0', 'ffffff', 'ff0000']);
});

describe('letters', () => {
  test.each(['Arial', 'Times New Roman', 'Courier New', 'Tahoma'])(
    'Latin, Greek and Cyrillic need no font in %s',
    async (face) => {
      const words = 'Łódź Ελλάδα Привет Việt €5 (a\\b) office';
      const pages = await one(words, { 'font.face': face, 'font.weight': 700, 'font.italic': 1 });
      expect([...wordsOf(pages), ...pages.notes]).toEqual([words]);
    },
  );

  test('what no font has is told, and fails a strict report with no file left', async () => {
    const store = storeOf({ parts: [field('detail', 0, 1)], rows: [['a서울b']] });
    expect(wordsOf(await pagesOf(store))).toEqual(['a??b']);
    expect(store.lastError).toMatchObject({
      code: 'PRINT_INCOMPLETE',
      message: expect.stringContaining('서 (U+C11C), 울 (U+C6B8)'),
    });
    const folder = scratchFolder();
    expect(
      await store.SaveAs(path.join(folder, 'a.pdf'), 'PDF!', true, { printing: { strict: true, machineFonts: false } }),
    ).toBe(-1);
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  const CJK = '/usr/share/fonts/truetype/wqy';
  (fs.existsSync(CJK) || process.env.PBDS_REQUIRE_SERVERS === '1' ? test : test.skip)(
    "Korean, Chinese and Japanese use the user's fonts or the machine's",
    async () => {
      for (const printing of [{ fonts: [CJK] }, { machineFonts: true }]) {
        const pages = await one('서울 北京 とうきょう', { 'font.face': '굴림체 ' }, { printing });
        expect([...wordsOf(pages), ...pages.notes]).toEqual(['서울 北京 とうきょう']);
      }
    },
  );
});

describe('pictures', () => {
  const outside = scratchFolder();
  const folder = path.join(outside, 'pictures');
  const red = Buffer.from([255, 0, 0, 255]);
  const gif = Buffer.alloc(100);
  const writer = new GifWriter(gif, 1, 1, { palette: [0xff0000, 0] });
  writer.addFrame(0, 0, 1, 1, [0]);
  fs.mkdirSync(folder);
  const files = {
    'pictures/a.png': PNG.sync.write({ width: 1, height: 1, data: red }),
    'pictures/a.gif': gif.subarray(0, writer.end()),
    'pictures/A.bmp': encode({ width: 1, height: 1, bitPP: 24, data: Buffer.from([255, 0, 0, 255]) }).data,
    'pictures/broken.jpg': Buffer.from([0xff, 0xd8, 1, 2]),
    'secret.png': PNG.sync.write({ width: 1, height: 1, data: red }),
  };
  for (const [name, bytes] of Object.entries(files)) fs.writeFileSync(path.join(outside, name), bytes);
  const shown = (name) => one(name, { bitmapname: true }, { printing: { pictures: [folder] } });

  test.each(['a.png', 'C:\\Art\\A.GIF', 'a.bmp'])('%s is found and drawn', async (name) => {
    const pages = await shown(name);
    expect([pages[0].color(50, 8), ...pages.notes]).toEqual(['ff0000']);
  });

  test.each(['../secret.png', path.join(outside, 'secret.png'), 'broken.jpg'])(
    'one that cannot be had is told (%#)',
    async (name) => {
      const pages = await shown(name);
      expect([pages[0].color(50, 8), ...pages.notes]).toEqual([
        'ffffff',
        expect.stringMatching(/^The picture .*(is not in|cannot be read)/),
      ]);
    },
  );
});

describe('graphs', () => {
  const graph = (graphtype, more = {}) => {
    const properties = {
      graphtype,
      width: 600,
      height: 400,
      title: 'Sales',
      category: 'region',
      values: 'sum(amount for graph)',
      ...more,
    };
    const rows = [
      ['a', 'West', 10],
      ['a', 'East', 20],
      ['b', 'West', 50],
    ];
    return print({ bands: { summary: 400, detail: 0 }, parts: [control('graph', 'summary', 0, properties)], rows });
  };

  test('columns are as tall as their sums', async () => {
    const [page] = await graph(7);
    expect(page.words).toEqual(['Sales', '60', '40', '20', '0', 'East', 'West']);
    const colorAt = (category, tick, by) =>
      page.color(
        Math.round((page.at(category).left - MARGIN) / 0.75),
        Math.round((page.at(tick).top - MARGIN) / 0.75) + by,
      );
    expect([colorAt('East', '20', -8), colorAt('East', '20', 16), colorAt('West', '60', 16)]).toEqual([
      'ffffff',
      '3b6fb6',
      '3b6fb6',
    ]);
  });

  test('a pie has its shares', async () => {
    expect((await graph(17, { legend: 4 }))[0].words.toSorted()).toEqual(['25.0%', '75.0%', 'East', 'Sales', 'West']);
  });

  test.each([
    [1, '50'],
    [2, '50'],
    [5, '60'],
    [12, '50'],
  ])('type %i with series reaches %s', async (type, top) => {
    const [page] = await graph(type, { series: 'item', legend: 4 });
    const ticks = page.words.map(Number).filter(Number.isFinite);
    expect([Math.max(...ticks), ...page.words.slice(-2)]).toEqual([Number(top), 'a', 'b']);
  });
});

describe('global functions', () => {
  const description = { parts: [{ ...compute('detail', 0, 'f_name(item)'), name: 'who' }], rows: items(2) };

  test('that wait are awaited', async () => {
    expect(wordsOf(await print(description, { functions: { f_name: async (item) => item.toUpperCase() } }))).toEqual([
      'ITEM1 ITEM2',
    ]);
  });

  test('that are missing are marked on the page and told', async () => {
    const pages = await print(description);
    expect([...wordsOf(pages), ...pages.notes]).toEqual([
      '#missing #missing',
      expect.stringMatching(/f_name.*who of d_test/),
    ]);
  });

  test('that fail end the report, and the error says where', async () => {
    const f_name = () => {
      throw new Error('no such person');
    };
    await expect(print(description, { functions: { f_name } })).rejects.toThrow(
      /who of d_test at row 1.*no such person/,
    );
  });
});

test('Print hands the PDF to the hook, and fails with none or with one that throws', async () => {
  const description = {
    properties: { 'print.copies': 2, 'print.documentname': 'Stock' },
    parts: [field('detail', 0, 1)],
    rows: items(1),
  };
  const jobs = [];
  expect(await storeOf(description, { printing: { paper: 'legal', onPrint: (job) => jobs.push(job) } }).Print()).toBe(
    1,
  );
  expect(jobs).toMatchObject([{ dataObject: 'd_test', documentName: 'Stock', copies: 2 }]);
  expect(readBytes(jobs[0].pdf)).toMatchObject([{ height: 1008, words: ['item1'] }]);
  const [bare, jammed] = [
    storeOf(description),
    storeOf(description, { printing: { onPrint: () => Promise.reject(new Error('jam')) } }),
  ];
  expect([await bare.Print(), bare.lastError.code, await jammed.Print(), jammed.lastError.code]).toEqual([
    -1,
    'NOT_APPLICABLE',
    -1,
    'PRINT_FAILED',
  ]);
  const blob = { value: null };
  expect([await bare.SaveNativePDFToBlob(blob), ...wordsOf(readBytes(blob.value))]).toEqual([1, 'item1']);
});

test('a paper or folder that does not exist is refused', async () => {
  await expect(one('a', {}, { printing: { paper: 'a9' } })).rejects.toThrow('The paper a9 is not known');
  await expect(one('a', {}, { printing: { fonts: ['no-such-folder'] } })).rejects.toThrow(
    'no-such-folder does not exist',
  );
});
