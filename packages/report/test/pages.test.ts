import { compute, field, items, MARGIN, print, storeOf, text, wordsOf } from './printing';

const item = field('detail', 0, 1);
const count = (page) => page.words.filter((word) => word.startsWith('item')).length;

test('headers, footers and page numbers are on every page, and the summary follows the last row', async () => {
  const pages = await print({
    bands: { header: 40, footer: 20, summary: 20 },
    parts: [
      text('header', 0, 'Stock'),
      item,
      compute('footer', 0, "page() + '/' + pageCount()"),
      compute('summary', 0, 'count(item for all)'),
    ],
    rows: items(100),
  });
  expect(pages.map(count)).toEqual([47, 47, 6]);
  expect(pages.map(({ words }) => `${words[0]} ${words.at(-1)}`)).toEqual(['Stock 1/3', 'Stock 2/3', 'Stock 3/3']);
  expect(pages[2].at('100').top - pages[2].at('item100').top).toBeCloseTo(15);
  expect(pages[2].at('3/3').top - pages[2].at('Stock').top).toBeCloseTo(980 * 0.75);
});

test('a report with no rows has one page', async () => {
  const parts = [
    text('header', 0, 'Stock'),
    field('header', 200, 1),
    text('detail', 0, 'row'),
    compute('summary', 0, 'rowCount()'),
  ];
  expect(wordsOf(await print({ bands: { header: 20, summary: 20 }, parts }))).toEqual(['Stock 0']);
});

test('for page covers the rows of the page, in the header too, and a footer shows the last', async () => {
  const [first, second] = await print({
    bands: { header: 100, detail: 400, footer: 100 },
    parts: [
      compute('header', 0, 'sum(amount for page)'),
      field('header', 200, 1),
      compute('detail', 0, 'cumulativeSum(amount for page)'),
      field('footer', 0, 1),
    ],
    rows: items(3, (at) => ['', 10 ** at]),
  });
  expect([first.words, second.words]).toEqual([
    ['11.00', 'item1', '1.00', '11.00', 'item2'],
    ['100.00', 'item3', '100.00', 'item3'],
  ]);
});

describe('groups', () => {
  const parts = [field('header.1', 0, 2), item, compute('trailer.1', 0, "'n=' + count(item for group 1)")];
  const grouped = (rows, level, more = []) =>
    print({
      bands: { detail: 300, footer: 20 },
      levels: [{ by: 'region', ...level }],
      parts: [...parts, ...more],
      rows,
    });
  const rows = items(5, (at) => [at < 4 ? 'East' : 'West']);

  test('repeat their header unless it is suppressed', async () => {
    expect(wordsOf(await grouped(rows))).toEqual(['East item1 item2 item3', 'East item4 n=4 West item5 n=1']);
    expect(wordsOf(await grouped(rows, { 'header.suppress': true }))[1]).toBe('item4 n=4 West item5 n=1');
  });

  test('keep their last row with the trailer', async () => {
    expect(wordsOf(await grouped(rows.slice(0, 3), { 'trailer.height': 100 }))).toEqual([
      'East item1 item2',
      'East item3 n=3',
    ]);
  });

  test.each([
    [{}, ['1/1/1', '1/1/1']],
    [{ newpage: true }, ['1/2/1', '2/2/2']],
    [{ newpage: true, resetpagecount: true }, ['1/1/1', '1/1/2']],
  ])('with %j make the only pages outside a report', (level, expected) => {
    const store = storeOf({ levels: [{ by: 'region', ...level }], parts, rows });
    expect([4, 5].map((row) => store.Evaluate("page() + '/' + pageCount() + '/' + pageAbs()", row))).toEqual(expected);
  });

  test('start pages and restart their numbers', async () => {
    const numbers = compute('footer', 0, "page() + '/' + pageCount() + '/' + pageAbs()");
    const pages = await grouped(rows, { newpage: true, resetpagecount: true }, [numbers]);
    expect(pages.map(({ words }) => words.at(-1))).toEqual(['1/2/1', '2/2/2', '1/1/3']);
  });
});

test('a suppressed repeat shows again on a new page', async () => {
  const pages = await print({
    bands: { detail: 330 },
    parts: [field('detail', 0, 2)],
    sections: [{ name: 'sparse', properties: { names: 'region' } }],
    rows: items(5, (at) => [at < 1 ? 'East' : 'West']),
  });
  expect(wordsOf(pages)).toEqual(['East West', 'West']);
});

test.each([
  [{}, {}, [612, 792]],
  [{}, { paper: 'a4', landscape: true }, [842, 595]],
  [{ 'print.paper.size': 5, 'print.orientation': 2 }, { paper: 'a4', landscape: true }, [612, 1008]],
  [{ 'print.paper.size': 256, 'print.custompage.width': 127, 'print.custompage.length': 254 }, {}, [360, 720]],
])('the paper of %j under %j', async (properties, printing, size) => {
  const [page] = await print({ parts: [], properties }, { printing });
  expect([page.width, page.height].map(Math.round)).toEqual(size);
});

test.each([
  [0, 1280, 210],
  [1, 280, 210],
  [2, 1000, 72],
  [3, 2540, 72],
])('units=%i puts %i at %i points', async (units, x, points) => {
  const properties = { units, 'print.margin.left': 0 };
  const [page] = await print({
    properties,
    bands: { header: 900 },
    parts: [text('header', x, 'x', { width: 900, height: 400 })],
  });
  expect(page.at('x').left).toBeCloseTo(points, 1);
});

describe('a report that is too wide', () => {
  const wide = {
    parts: [
      item,
      field('detail', 700, 2, { alignment: 1 }),
      compute('detail', 900, "pageAcross() + 'of' + pageCountAcross()"),
    ],
    rows: [['bolt', 'East']],
  };

  test('goes on to another page between its controls', async () => {
    expect(wordsOf(await print(wide))).toEqual(['bolt', 'East 2of2']);
  });

  test('can be fitted', async () => {
    const pages = await print(wide, { printing: { fitToWidth: true } });
    expect(wordsOf(pages)).toEqual(['bolt East 1of1']);
    expect(pages[0].at('East').right).toBeCloseTo(MARGIN + (850 * 576) / 1050, 0);
  });

  test('makes no page for a box that is only partly used', async () => {
    expect(wordsOf(await print({ parts: [field('detail', 700, 1, { width: 400 })], rows: [['bolt']] }))).toEqual([
      'bolt',
    ]);
  });
});

test('a grid closes the gap of a hidden column, and has lines', async () => {
  const parts = [1, 2, 3].flatMap((id) => [
    text('header', id * 152 - 150, `h${id}`),
    field('detail', id * 152 - 150, id, { visible: id === 2 ? '1\t0' : '1' }),
  ]);
  const [page] = await print({ style: 'grid', bands: { header: 20 }, parts, rows: [['bolt', 'East', 5]] });
  expect(page.words).toEqual(['h1', 'h3', 'bolt', '5.00']);
  expect(page.at('5.00').left - page.at('bolt').left).toBeCloseTo(152 * 0.75);
  expect([page.color(151, 30), page.color(152, 30)]).not.toEqual(['ffffff', 'ffffff']);
});

test('labels go across or down', async () => {
  const properties = { 'label.width': 200, 'label.height': 100, 'label.columns': 2, 'label.rows': 2 };
  const labels = (more) =>
    print({ style: 'label', properties: { ...properties, ...more }, parts: [item], rows: items(5) });
  expect(wordsOf(await labels())).toEqual(['item1 item2 item3 item4', 'item5']);
  expect(wordsOf(await labels({ 'label.topdown': true }))).toEqual(['item1 item3 item2 item4', 'item5']);
});

test('N-up shows rows side by side, and newspaper columns fill one after the other', async () => {
  const [nUp] = await print({
    properties: { rows_per_detail: 2 },
    parts: [item, field('detail', 300, 1, { row_in_detail: 2 })],
    rows: items(3),
  });
  expect(nUp.words).toEqual(['item1', 'item2', 'item3']);
  expect(nUp.at('item2').top).toBe(nUp.at('item1').top);
  const properties = { 'print.columns': 2, 'print.columns.width': 300 };
  expect(wordsOf(await print({ properties, bands: { detail: 500 }, parts: [item], rows: items(5) }))).toEqual([
    'item1 item3 item2 item4',
    'item5',
  ]);
});
