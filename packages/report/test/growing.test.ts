import { fuzzRuns } from '@pbds/testing';
import fc from 'fast-check';
import { compute, field, GROWING, items, nested, print, text, wordsOf } from './printing';

const grows = { 'height.autosize': true };
const words = (length, start = 'w') => Array.from({ length }, (_, at) => `${start}${at}`);

test('text grows its row, moves what is under it, and rowHeight() knows', async () => {
  const [page] = await print({
    bands: { detail: { ...GROWING, height: 40 } },
    parts: [
      field('detail', 0, 1, grows),
      text('detail', 0, 'under', { y: 20 }),
      compute('detail', 300, "'h' + rowHeight()"),
    ],
    rows: [['one\r\ntwo\r\nthree'], ['next']],
  });
  expect(page.words).toEqual(['one', 'h72', 'two', 'three', 'under', 'next', 'h40', 'under']);
  expect(page.at('next').top - page.at('one').top).toBeCloseTo(72 * 0.75);
});

test('an empty line of an address is closed up, and words slide left', async () => {
  const slides = { ...grows, slideup: 'directlyabove' };
  const [page] = await print({
    columns: ['first char(9)', 'last char(9)', 'street char(9)', 'city char(9)'],
    bands: { detail: { ...GROWING, height: 60 } },
    parts: [
      field('detail', 0, 1),
      field('detail', 154, 2, { slideleft: true }),
      field('detail', 0, 3, { ...slides, y: 20 }),
      field('detail', 0, 4, { ...slides, y: 40 }),
    ],
    rows: [
      ['Aa', 'Bb', null, 'Cc'],
      ['Dd', 'Ee', 'Ff', 'Gg'],
    ],
  });
  const drop = (word) => (page.at(word).top - page.at('Aa').top) / 0.75;
  expect(['Cc', 'Dd', 'Ff', 'Gg'].map(drop).map(Math.round)).toEqual([20, 40, 60, 80]);
  expect(page.at('Bb').left - page.at('Aa').right).toBeCloseTo(3);
});

test('a row that does not fit moves whole, and one taller than a page is split between lines', async () => {
  const [short, tall] = [words(40, 'a'), words(100, 'b')];
  const pages = await print({
    bands: { detail: GROWING },
    parts: [field('detail', 0, 1, grows)],
    rows: [short, short, tall].map((each) => [each.join('\n')]),
  });
  expect(Array.from(pages, (page) => page.words)).toEqual([short, short, tall.slice(0, 62), tall.slice(62)]);
});

test('a form taller than a page goes on to the next', async () => {
  const parts = [
    text('detail', 0, 'top'),
    text('detail', 0, 'astride', { y: 990 }),
    text('detail', 0, 'end', { y: 1400 }),
  ];
  expect(wordsOf(await print({ bands: { detail: 1500 }, parts, rows: items(1) }))).toEqual(['top', 'astride end']);
});

describe('nested reports', () => {
  const part = (name, length) => ({
    name,
    bands: { header: 20, detail: 300, footer: 20 },
    parts: [text('header', 0, name), field('detail', 0, 1), text('footer', 0, 'foot')],
    rows: items(length),
  });
  const composite = (first, second) =>
    print(
      {
        style: 'composite',
        bands: { detail: { ...GROWING, height: 40 } },
        parts: [nested('one', 'd_a', first), nested('two', 'd_b', { y: 20, ...second })],
      },
      { children: [part('d_a', 4), part('d_b', 1)] },
    );

  test('run over pages with their headers, and the next follows', async () => {
    expect(wordsOf(await composite())).toEqual(['d_a item1 item2 item3 foot', 'd_a item4 foot d_b item1 foot']);
  });

  test.each([
    [{}, { newpage: true }],
    [{ trail_footer: false }, {}],
  ])('start a page after %j and with %j', async (first, second) => {
    expect(wordsOf(await composite(first, second)).slice(1)).toEqual(['d_a item4 foot', 'd_b item1 foot']);
  });

  test('stay side by side when their boxes overlap a little', async () => {
    const [page] = await composite({ width: 310, height: 300 }, { x: 300, width: 300 });
    expect(page.at('d_b').top - page.at('d_a').top).toBeCloseTo(15);
  });

  test('say when a fixed box cuts their rows, or they are missing', async () => {
    const parts = [
      nested('one', 'd_a', { 'height.autosize': false, height: 400 }),
      nested('two', 'd_gone', { y: 400 }),
    ];
    const pages = await print({ bands: { detail: 500 }, parts, rows: items(1) }, { children: [part('d_a', 4)] });
    expect(wordsOf(pages)).toEqual(['d_a item1 foot']);
    expect(pages.notes.toSorted()).toEqual([
      'Rows were cut to fit the report one of d_test',
      'The report two of d_test shows d_gone, which is not in the library',
    ]);
  });
});

test.each(Array.from({ length: fuzzRuns(25) }, (_, at) => at + 1))(
  'every word is printed once, in order and inside the margins: seed %i',
  async (seed) => {
    const numbers = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 200 });
    const random = () => numbers.pop() / 1000;
    const upTo = (most) => Math.floor(random() * (most + 1));
    const rowsOf = (start, length) => {
      const rowsInAGroup = 1 + upTo(3);
      return Array.from({ length }, (_, at) => [
        words(1 + upTo(random() < 0.1 ? 300 : 12), `${start}${at}x`).join(' '),
        `R${Math.floor(at / rowsInAGroup)}`,
      ]);
    };
    const layout = (name, rows, more = []) => ({
      name,
      bands: {
        header: upTo(100),
        footer: 20 + upTo(80),
        summary: upTo(300),
        detail: { ...GROWING, height: 40 + upTo(100) },
      },
      levels: [{ by: 'region', 'header.height': upTo(120), 'trailer.height': upTo(200), newpage: random() < 0.3 }],
      parts: [field('detail', 0, 1, { ...grows, width: 90 + upTo(300) }), ...more],
      rows,
    });
    const [outer, inner] = [rowsOf('o', 1 + upTo(8)), rowsOf('i', upTo(5))];
    const more = [nested('inner', 'd_inner', { y: 20 }), compute('footer', 500, "'P' + page() + '/' + pageCount()")];
    const pages = await print(layout('d_outer', outer, more), { children: [layout('d_inner', inner)] });
    const expected = outer.flatMap((row) => [row, ...inner]).flatMap(([each]) => each.split(' '));
    expect(pages.flatMap((page) => page.words.slice(0, -1))).toEqual(expected);
    expect(pages.map((page) => page.words.at(-1))).toEqual(pages.map((_, at) => `P${at + 1}/${pages.length}`));
  },
);
