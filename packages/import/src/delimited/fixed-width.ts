// Text in aligned columns, as sqlcmd, SQL*Plus and DB2 print it. The dashes under the headings show where each is.
import { isToolMessage } from '../table/tool-lines';

const MOST_TITLE_LINES = 50;
const TAB_STOP = 8;

/** Where each column starts; undefined if the text is not laid out so. */
export function columnStarts(sample: string): number[] | undefined {
  const lines = sample.split(/\r\n?|\n/, MOST_TITLE_LINES).map((line) => line.trimEnd());
  const at = lines.findIndex((line) => /^-+( +-+)+$/.test(line));
  const [headings, rule] = [lines[at - 1], lines[at] as string];
  // Dashes that are just as long as each heading are from sqlcmd -W, which aligns nothing.
  if (!headings || headings.replace(/\S/g, '-') === rule) return undefined;
  const starts = [...rule.matchAll(/-+/g)].map(({ index }) => index);
  return cutLine(headings, starts).length > 1 ? starts : undefined;
}

function withoutTabs(line: string): string {
  return line.split('\t').reduce((done, piece) => done + ' '.repeat(TAB_STOP - (done.length % TAB_STOP)) + piece);
}

/** The cells of a line, or the whole line as one if it does not keep to the columns. */
export function cutLine(given: string, starts: readonly number[]): string[] {
  const line = withoutTabs(given);
  const fits = starts.every((start) => (line[start - 1] ?? ' ') === ' ');
  if (!fits || line.trim() === '' || isToolMessage(line, true)) return [line];
  return starts.map((start, at) => line.slice(start, starts[at + 1]));
}
