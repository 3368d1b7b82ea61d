const TOKEN = /\\([a-z]+)(-?\d+)? ?|\\'([\da-f]{2})|\\(.)|[{}]|[^\\{}\r\n]+/gis;
const HIDDEN_GROUPS = new Set(['fonttbl', 'colortbl', 'stylesheet', 'info', 'pict', 'header', 'footer', '*']);
const CHARACTERS = new Map(Object.entries({ par: '\r\n', line: '\r\n', tab: '\t', '~': '\u00a0' }));

/** The plain text of RTF. Anything else is returned as it is. */
export function stripRtf(source: string): string {
  if (!source.startsWith('{\\rtf')) return source;
  const ansi = new TextDecoder('windows-1252');
  let text = '';
  let depth = 0;
  let hiddenFrom = Number.POSITIVE_INFINITY;
  // A \u character is followed by a stand-in for old readers.
  let standIn = 0;
  for (const [token, word, number, hex, symbol] of source.matchAll(TOKEN)) {
    const control = word ?? symbol;
    if (token === '{') depth++;
    else if (token === '}') hiddenFrom = --depth < hiddenFrom ? Number.POSITIVE_INFINITY : hiddenFrom;
    else if (depth >= hiddenFrom) continue;
    else if (control === undefined) text += (hex ? ansi.decode(Buffer.from(hex, 'hex')) : token).slice(standIn);
    else if (HIDDEN_GROUPS.has(control)) hiddenFrom = depth;
    else if (control === 'u') text += String.fromCharCode(Number(number));
    else text += CHARACTERS.get(control) ?? ('\\{}'.includes(control) ? control : '');
    standIn = control === 'u' ? 1 : 0;
  }
  return text.replace(/\r\n$/, '');
}
