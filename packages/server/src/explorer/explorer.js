// Everything from the server goes into the page as text, never as HTML.
const PAGE_ROWS = 100;
const HINTS = { date: 'yyyy-mm-dd', time: 'hh:mm:ss', datetime: 'yyyy-mm-dd hh:mm:ss' };

const byId = (id) => document.getElementById(id);
const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

let dataWindows = [];
let functions = [];
let chosen;
let chosenFunction;
let offset = 0;
let retrieval = new AbortController();

async function send(route, { signal, body } = {}) {
  const token = sessionStorage.getItem('token');
  const response = await fetch(`api/${route}`, {
    signal,
    body,
    method: body === undefined ? 'GET' : 'POST',
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && { 'content-type': 'application/json' }),
    },
  });
  byId('sign-in').hidden = response.status !== 401;
  if (response.status === 401) throw new Error(token ? 'That is not the token.' : 'This server needs its token.');
  if (!response.ok) throw new Error((await response.json()).detail);
  return response;
}

const call = (route, signal) => send(`datawindows${route}`, { signal });

/** Makes an event handler that shows what goes wrong. */
const reporting = (work) => async (event) => {
  event?.preventDefault();
  byId('problem').hidden = true;
  try {
    await work();
  } catch (error) {
    if (error.name !== 'AbortError') Object.assign(byId('problem'), { hidden: false, textContent: error.message });
  }
};

/** The arguments, filter and sort in the form, as the API takes them. */
function queryOf(options) {
  const query = new URLSearchParams();
  const inputs = byId('arguments').querySelectorAll('input');
  for (const [index, { name, type }] of chosen.arguments.entries()) {
    const { value } = inputs[index];
    const items = type.endsWith('list') ? value.split(',').map((item) => item.trim()) : [value];
    for (const item of items) query.append(name, item);
  }
  for (const name of ['filter', 'sort']) if (byId(name).value.trim()) query.set(`$${name}`, byId(name).value);
  for (const [name, value] of Object.entries(options)) query.set(name, value);
  return query.toString().replaceAll('%24', '$');
}

const routeOf = (suffix, options) => `/${encodeURIComponent(chosen.name)}${suffix}?${queryOf(options)}`;

/** Puts what is shown in the address, and says which call gives the same. */
function remember(view, options) {
  const hash = `${hashOf(chosen)}?${queryOf(view)}`;
  if (hash !== location.hash) history.pushState(null, '', hash);
  const address = new URL(`api/datawindows${routeOf('', options)}`, location.href);
  const header = sessionStorage.getItem('token') ? '\nAuthorization: Bearer <your token>' : '';
  byId('request').textContent = `GET ${address}${header}`;
}

function headingOf({ name, label, alignRight }) {
  const [sortedBy, direction = 'a'] = byId('sort')
    .value.trim()
    .toLowerCase()
    .split(/[\s,]+/);
  const ariaSort = sortedBy !== name.toLowerCase() ? 'none' : direction.startsWith('d') ? 'descending' : 'ascending';
  const onclick = reporting(() => {
    byId('sort').value = `${name} ${ariaSort === 'ascending' ? 'D' : 'A'}`;
    return retrieve(0);
  });
  const content = name ? make('button', { type: 'button', title: `Sort by ${name}`, onclick }, label) : label;
  return make('th', { className: alignRight ? 'right' : '', ariaSort }, content);
}

function showPage({ columns, rows, groupTotals, totals, count, truncated }) {
  const rowOf = (texts, className = '') =>
    make(
      'tr',
      { className },
      ...texts.map((text, at) => make('td', { className: columns[at].alignRight ? 'right' : '' }, text)),
    );
  const totalsAfter = (index) =>
    groupTotals.filter(({ after }) => after === index).map(({ cells }) => rowOf(cells, 'group-total'));
  const range = count === 0 ? 'No rows' : `Rows ${offset + 1} to ${offset + rows.length} of ${count}`;
  const names = new Set(columns.map(({ name }) => name).filter(Boolean));
  Object.assign(byId('fields'), {
    hidden: false,
    textContent: `Names for the filter and sort: ${[...names].join(', ')}`,
  });
  byId('headings').replaceChildren(...columns.map(headingOf));
  byId('rows').replaceChildren(...rows.flatMap((row, index) => [rowOf(row), ...totalsAfter(index)]));
  byId('totals').textContent = totals.map(({ name, text }) => (name ? `${name}: ${text}` : text)).join(' · ');
  byId('count').textContent = truncated ? `${range}. Only the first rows were read; a download has them all.` : range;
  byId('previous').disabled = offset === 0;
  byId('next').disabled = offset + rows.length >= count;
  byId('result').hidden = false;
}

function clearResult() {
  retrieval.abort();
  retrieval = new AbortController();
  for (const id of ['result', 'report', 'busy']) byId(id).hidden = true;
  URL.revokeObjectURL(byId('pages').src);
}

/** Stops the retrieval before this one, and shows that this one is running. */
async function retrieving(route, read) {
  clearResult();
  const { signal } = retrieval;
  byId('busy').hidden = false;
  try {
    return await read(await call(route, signal));
  } finally {
    if (!signal.aborted) byId('busy').hidden = true;
  }
}

async function retrieve(from) {
  offset = from;
  const page = { $offset: offset, $limit: PAGE_ROWS };
  remember({ $offset: offset }, page);
  showPage(await retrieving(routeOf('/display', page), (response) => response.json()));
}

/** The browser's own viewer shows the PDF. The frame is new each time, or it would add to the history. */
async function showReport() {
  const asPdf = { $format: 'pdf' };
  remember(asPdf, asPdf);
  const read = async (response) => [await response.blob(), response.headers.get('x-print-notice') ?? ''];
  const [pdf, notice] = await retrieving(routeOf('', asPdf), read);
  byId('notice').textContent = decodeURIComponent(notice);
  byId('pages').replaceWith(Object.assign(byId('pages').cloneNode(), { src: URL.createObjectURL(pdf) }));
  byId('report').hidden = false;
}

/** Fetched, not linked, so that the token stays out of the URL. */
async function download() {
  const response = await call(routeOf('', { $format: byId('format').value, $download: true }));
  save(await response.blob(), /filename="(.*)"/.exec(response.headers.get('content-disposition'))[1]);
}

function save(blob, name) {
  const link = make('a', { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function showSql() {
  if (!byId('statement').open || chosen === undefined) return;
  const wanted = chosen;
  const { sql, parameters } = await (await call(`/${encodeURIComponent(wanted.name)}/sql`)).json();
  const note = parameters.length > 0 ? `\n-- Parameters: ${parameters.join(', ')}` : '';
  if (wanted === chosen)
    byId('sql').textContent = sql ? sql.trimEnd() + note : 'This DataWindow has an external source.';
}

/** The answer is shown as it came, since parsing it would round long numbers. */
async function callFunction() {
  const wanted = chosenFunction;
  byId('answer').textContent = '';
  const text = await (await send(wanted.route, { body: byId('body').value })).text();
  if (wanted === chosenFunction) byId('answer').textContent = text;
}

function showFunction({ name, signatures, example }) {
  byId('function').textContent = name;
  byId('signatures').textContent = signatures.join('\n');
  byId('body').value = JSON.stringify(example, null, 2);
  byId('answer').textContent = '';
}

const hashOf = ({ name }) => `#${encodeURIComponent(name)}`;

function showNames() {
  const wanted = byId('search').value.trim().toLowerCase();
  const link = (each) =>
    make('a', { href: hashOf(each), ariaCurrent: String(each === (chosen ?? chosenFunction)) }, each.name);
  const items = (all) =>
    all.filter(({ name }) => name.toLowerCase().includes(wanted)).map((each) => make('li', {}, link(each)));
  byId('names').replaceChildren(...items(dataWindows));
  byId('functions').replaceChildren(...items(functions));
  byId('functions-title').hidden = functions.length === 0;
}

function argumentField({ name, type }, value) {
  const placeholder = type.endsWith('list') ? 'values, with commas' : (HINTS[type] ?? '');
  return make('label', {}, `${name} (${type})`, make('input', { placeholder, value, spellcheck: false }));
}

async function choose() {
  clearResult();
  const [place, search] = location.hash.split(/\?(.*)/s);
  const asked = new URLSearchParams(search);
  chosen = dataWindows.find((each) => hashOf(each) === place);
  chosenFunction = functions.find((each) => hashOf(each) === place);
  showNames();
  byId('welcome').hidden = (chosen ?? chosenFunction) !== undefined;
  byId('called').hidden = chosenFunction === undefined;
  if (chosenFunction !== undefined) showFunction(chosenFunction);
  byId('chosen').hidden = chosen === undefined;
  if (chosen === undefined) return;
  byId('name').textContent = chosen.name;
  byId('comment').textContent = chosen.comment ?? '';
  byId('arguments').replaceChildren(
    ...chosen.arguments.map((each) => argumentField(each, asked.getAll(each.name).join(', '))),
  );
  byId('sql').textContent = '';
  byId('request').textContent = 'Retrieve to see the call that gives the same rows.';
  byId('fields').hidden = true;
  for (const name of ['filter', 'sort']) byId(name).value = asked.get(`$${name}`) ?? '';
  if (asked.get('$format') === 'pdf') await showReport();
  else if (search !== undefined) await retrieve(Number(asked.get('$offset')) || 0);
  await showSql();
}

/** Fetched, since a link would go without the token. */
async function showOpenApi() {
  save(await (await send('../openapi.json')).blob(), 'openapi.json');
}

async function start() {
  dataWindows = await (await call('')).json();
  functions = (await (await send('objects')).json()).map(({ object, name, ...more }) => ({
    ...more,
    name: `${object}.${name}`,
    route: `objects/${encodeURIComponent(object)}/${encodeURIComponent(name)}`,
  }));
  await choose();
}

function signIn() {
  sessionStorage.setItem('token', byId('token').value.trim());
  return start();
}

byId('search').addEventListener('input', showNames);
byId('sign-in').addEventListener('submit', reporting(signIn));
byId('query').addEventListener(
  'submit',
  reporting(() => retrieve(0)),
);
byId('previous').addEventListener(
  'click',
  reporting(() => retrieve(Math.max(0, offset - PAGE_ROWS))),
);
byId('next').addEventListener(
  'click',
  reporting(() => retrieve(offset + PAGE_ROWS)),
);
byId('call').addEventListener('submit', reporting(callFunction));
byId('print').addEventListener('click', reporting(showReport));
byId('openapi').addEventListener('click', reporting(showOpenApi));
byId('download').addEventListener('click', reporting(download));
byId('statement').addEventListener('toggle', reporting(showSql));
window.addEventListener('hashchange', reporting(choose));
reporting(start)();
