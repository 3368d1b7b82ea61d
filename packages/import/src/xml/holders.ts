import { isSchema, localName, type XmlReader } from '@pbds/xml';
import type { ColumnNames } from '../table/headings';
import { type Cell, TypedCell } from '../table/source';

/** An element that could be a row, with the values of its attributes and of its children that hold only text. */
export interface Holder {
  readonly path: string;
  readonly line: number;
  readonly keys: string[];
  readonly cells: Cell[];
  /** Whether its text is also a value of its parent, so that only its attributes are its own. */
  isValue: boolean;
  /** Whether it has text between its children. */
  hasLooseText: boolean;
}

const isMarkup = (attribute: string) =>
  /^(xmlns|xml:|xsi:|diffgr:|msdata:)/.test(attribute) || localName(attribute) === 'nil';

const MARKED_UP = new TypedCell('error', 'it holds elements, not only text', '<…>');

/** The holders in the order of their ends, and the paths at which there are empty elements. */
export function holdersOf(reader: XmlReader, names: ColumnNames): { holders: Holder[]; emptyAt: Set<string> } {
  const holders: Holder[] = [];
  const emptyAt = new Set<string>();
  const open: Holder[] = [];
  const isColumn = (key: string) => names.find(key) !== -1;
  let [text, isLeaf] = ['', false];

  function closeLeaf(element: Holder, name: string, parent: Holder | undefined): void {
    // Database tools write <field name="id">7</field>.
    const nameAt = /^(field|column|col|cell)$/i.test(name) && !isColumn(name) ? element.keys.indexOf('name') : -1;
    const key = nameAt === -1 ? name : (element.cells.splice(nameAt, 1)[0] as string);
    if (nameAt !== -1) element.keys.splice(nameAt, 1);
    // Text on lines of its own was indented by a formatter.
    const cell = reader.isNil || text.trim() === '' ? '' : /^\n[ \t]/.test(text) ? text.trim() : text;
    const hasAttributes = element.keys.length > 0;
    element.isValue = !hasAttributes || nameAt !== -1 || cell !== '' || isColumn(name);
    if (element.isValue) {
      parent?.keys.push(key);
      parent?.cells.push(cell);
      if (hasAttributes) {
        element.keys.push(key);
        element.cells.push(cell);
      } else if (cell === '') emptyAt.add(element.path);
    }
    element.hasLooseText = parent === undefined && !hasAttributes && cell !== '';
    if (hasAttributes || element.hasLooseText) holders.push(element);
  }

  for (let token = reader.next(); token !== 'end'; token = reader.next()) {
    const current = open.at(-1);
    if (token === 'text') text += reader.text;
    if (token !== 'open' && token !== 'close') continue;
    if (current !== undefined && !(token === 'close' && isLeaf) && text.trim() !== '') current.hasLooseText = true;
    const name = localName(reader.name);
    if (token === 'open' && isSchema(reader)) reader.content();
    else if (token === 'open') {
      const own = reader.attributes.size === 0 ? [] : [...reader.attributes].filter(([key]) => !isMarkup(key));
      const [keys, cells] = [own.map(([key]) => localName(key)), own.map(([, value]) => value)];
      const path = `${current?.path ?? ''}/${name}`;
      open.push({ path, line: reader.line, keys, cells, isValue: false, hasLooseText: false });
      isLeaf = true;
    } else {
      const element = open.pop() as Holder;
      const parent = open.at(-1);
      if (isLeaf) closeLeaf(element, name, parent);
      else if (parent !== undefined && isColumn(name) && (element.hasLooseText || !element.keys.some(isColumn))) {
        parent.keys.push(name);
        parent.cells.push(MARKED_UP);
      } else if (element.keys.length > 0 || element.hasLooseText) holders.push(element);
      isLeaf = false;
    }
    text = '';
  }
  return { holders, emptyAt };
}
