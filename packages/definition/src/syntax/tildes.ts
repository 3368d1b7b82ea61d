const CONTROL_CHARACTERS = new Map(Object.entries({ t: '\t', r: '\r', n: '\n', v: '\v', f: '\f', b: '\b' }));
const ESCAPE = /~(h[0-9a-fA-F]{2}|o[0-3][0-7]{2}|[01]\d\d|2[0-4]\d|25[0-5]|[\s\S])/g;

function escaped(code: string): string {
  if (code.length === 1) return CONTROL_CHARACTERS.get(code) ?? code;
  const radix = code[0] === 'h' ? 16 : code[0] === 'o' ? 8 : 10;
  return String.fromCharCode(Number.parseInt(radix === 10 ? code : code.slice(1), radix));
}

/** Undoes one level of tilde escapes. */
export function unescapeTildes(text: string): string {
  return text.includes('~') ? text.replace(ESCAPE, (_, code: string) => escaped(code)) : text;
}

/** Text as a string of the syntax, in double quotes. Line breaks stay as they are, as PowerBuilder leaves them. */
export function quoteText(text: string): string {
  // The last alternative keeps text that looks like a hex run from being read as one.
  return `"${text.replace(/[~"\t]|(?<=\$)\$(?=HEX\d)/g, (found) => (found === '\t' ? '~t' : `~${found}`))}"`;
}
