// The lines that sqlcmd, psql, SQL*Plus and DB2's command line print around their rows.
import { cellText, type Row } from './source';

const COUNT = /^(\(\d+ rows?(\(s\))?( affected)?\)|(\d+|no) (rows?|record\(s\)) selected\.?|\\\.)$/;
/** These could be values, unless the file is known to be a tool's. The first is a count in another language. */
const CHATTER = /^(\(\d+ ?\p{L}[\p{L}() ]*\)$|SQL> |Completion time: )/u;

/** The dashes under the headings. */
export function isRule(row: Row | undefined): boolean {
  if (row === undefined || !row.every((cell) => /^[-+=:| ]*$/.test(cellText(cell)))) return false;
  return row.some((cell) => /--|==/.test(cellText(cell)));
}

/** Such as `(2 rows affected)`. */
export function isToolMessage(line: string, hasRule: boolean): boolean {
  const text = line.trim();
  return COUNT.test(text) || (hasRule && CHATTER.test(text));
}
