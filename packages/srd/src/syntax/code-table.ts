import type { CodeTableEntry } from '@pbds/definition';

/** Reads `display<tab>data/display<tab>data/`. A display value may hold slashes. */
export function parseCodeTable(text: string): CodeTableEntry[] {
  const entries: CodeTableEntry[] = [];
  const [first = '', ...pieces] = text.split('\t');
  if (pieces.length === 0) return first.split('/').flatMap((item) => (item ? [{ display: item, data: item }] : []));
  let display = first;
  pieces.forEach((piece, index) => {
    const end = index === pieces.length - 1 ? piece.replace(/\/\s*$/, '').length : endOfData(piece, display);
    entries.push({ display, data: piece.slice(0, end) });
    display = piece.slice(end + 1);
  });
  return entries;
}

/** The syntax has no escape for a slash, so data ends at the first one, unless it repeats its display value. */
function endOfData(piece: string, display: string): number {
  if (display !== '' && piece.startsWith(`${display}/`)) return display.length;
  const slash = piece.indexOf('/');
  return slash === -1 ? piece.length : slash;
}

export function codeTableText(entries: readonly CodeTableEntry[]): string {
  return entries.map(({ display, data }) => `${display}\t${data}/`).join('');
}
