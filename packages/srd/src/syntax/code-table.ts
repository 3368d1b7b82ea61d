import type { CodeTableEntry } from '@pbds/definition';

/** Reads `display<tab>data/display<tab>data/`. A slash in a value is doubled. */
export function parseCodeTable(text: string): CodeTableEntry[] {
  const entries: CodeTableEntry[] = [];
  let display: string | undefined;
  let value = '';
  for (const [piece] of text.matchAll(/[^/\t]+|\/\/?|\t/g)) {
    if (piece === '/') {
      if (display !== undefined || value !== '') entries.push({ display: display ?? value, data: value });
      [display, value] = [undefined, ''];
    } else if (piece === '\t' && display === undefined) [display, value] = [value, ''];
    else value += piece === '//' ? '/' : piece;
  }
  // The last slash may be left out.
  if (display !== undefined || value.trim() !== '') entries.push({ display: display ?? value, data: value });
  return entries;
}

export function codeTableText(entries: readonly CodeTableEntry[]): string {
  const doubled = (value: string) => value.replaceAll('/', '//');
  return entries.map(({ display, data }) => `${doubled(display)}\t${doubled(data)}/`).join('');
}
