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

function routeOf(suffix, options) {
  const query = new URLSearchParams(options);
  const inputs = byId('arguments').querySelectorAll('input');
  for (const [index, { name, type }] of chosen.arguments.entries()) {
    const { value } = inputs[index];
    const items = type.endsWith('list') ? value.split(',').map((item) => item.trim()) : [value];
    for (const item of items) query.append(name, item);
  }
  for (const name of ['filter', 'sort']) if (byId(name).value.trim()) query.set(`$${name}`, byId(name).value);
  return `/${encodeURIComponent(chosen.name)}${suffix}?${query}`;
}

function showPage({ columns, rows, totals, count, truncated }) {
  const cell = (tag, text, index) => make(tag, { className: columns[index].alignRight ? 'right' : '' }, text);
  const range = count === 0 ? 'No rows' : `Rows ${offset + 1} to ${offset + rows.length} of ${count}`;
  byId('headings').replaceChildren(...columns.map(({ label }, index) => cell('th', label, index)));
  byId('rows').replaceChildren(...rows.map((row) => make('tr', {}, ...row.map((text, at) => cell('td', text, at)))));
  byId('totals').textContent = totals.map(({ name, text }) => (name ? `${name}: ${text}` : text)).join(' · ');
  byId('count').textContent = truncated ? `${range}. Only the first rows were read; a download has them all.` : range;
  byId('previous').disabled = offset === 0;
  byId('next').disabled = offset + rows.length >= count;
  byId('result').hidden = false;
}

function clearResult() {
  retrieval.abort();
  retrieval = new AbortController();
  byId('result').hidden = true;
}

async function retrieve(from) {
  clearResult();
  offset = from;
  const response = await call(routeOf('/display', { $offset: offset, $limit: PAGE_ROWS }), retrieval.signal);
  showPage(await response.json());
}

/** Fetched, not linked, so that the token stays out of the URL. */
async function download() {
  const response = await call(routeOf('', { $format: byId('format').value, $download: true }));
  const name = /filename="(.*)"/.exec(response.headers.get('content-disposition'))[1];
  const link = make('a', { href: URL.createObjectURL(await response.blob()), download: name });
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

function argumentField({ name, type }) {
  const placeholder = type.endsWith('list') ? 'values, with commas' : (HINTS[type] ?? '');
  return make('label', {}, `${name} (${type})`, make('input', { placeholder, spellcheck: false }));
}

async function choose() {
  clearResult();
  chosen = dataWindows.find((each) => hashOf(each) === location.hash);
  chosenFunction = functions.find((each) => hashOf(each) === location.hash);
  showNames();
  byId('welcome').hidden = (chosen ?? chosenFunction) !== undefined;
  byId('called').hidden = chosenFunction === undefined;
  if (chosenFunction !== undefined) showFunction(chosenFunction);
  byId('chosen').hidden = chosen === undefined;
  if (chosen === undefined) return;
  byId('name').textContent = chosen.name;
  byId('comment').textContent = chosen.comment ?? '';
  byId('arguments').replaceChildren(...chosen.arguments.map(argumentField));
  byId('sql').textContent = '';
  for (const name of ['filter', 'sort']) byId(name).value = '';
  await showSql();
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
byId('download').addEventListener('click', reporting(download));
byId('statement').addEventListener('toggle', reporting(showSql));
window.addEventListener('hashchange', reporting(choose));
reporting(start)();
