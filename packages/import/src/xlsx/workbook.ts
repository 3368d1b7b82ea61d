import path from 'node:path';
import { checkLimit, DataStoreError, messageOf } from '@pbds/values';
import { elementsAt, localName, readXmlTree, type XmlElement, XmlReader } from '@pbds/xml';
import { unzipSync } from 'fflate';
import { decodeFile } from '../bytes/decoding';
import { badImportFile } from '../errors';
import { type NumberStyle, numberStyle } from './numbers';

export interface SheetEntry {
  readonly name: string;
  readonly isHidden: boolean;
  readonly part: string;
}

/** Office writes characters that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** The text of the string item that was just opened: its runs, without phonetic guides. */
export function stringItem(reader: XmlReader): string {
  let text = '';
  for (const { depth } = reader; reader.nextChild(depth); ) {
    const name = localName(reader.name);
    if (name === 't') text += unescaped(reader.content());
    else if (name === 'r') text += stringItem(reader);
  }
  return text;
}

/** Stops at each element of the XML, and gives its name without a prefix. */
export function* elementNames(reader: XmlReader): Generator<string> {
  for (let token = reader.next(); token !== 'end'; token = reader.next())
    if (token === 'open') yield localName(reader.name);
}

function stylesOf(root: XmlElement): NumberStyle[] {
  const idOf = ({ attributes }: XmlElement) => Number(attributes.get('numFmtId') ?? 0);
  const formats = elementsAt(root, 'numFmts', 'numFmt');
  const codes = new Map(formats.map((format) => [idOf(format), format.attributes.get('formatCode') ?? '']));
  return elementsAt(root, 'cellXfs', 'xf').map((style) => numberStyle(idOf(style), codes.get(idOf(style))));
}

/** The parts of an .xlsx file that hold cells and say how to read them. */
export class Workbook {
  readonly sheets: SheetEntry[] = [];
  readonly strings: string[] = [];
  /** By the `s` attribute of a cell. */
  readonly styles: NumberStyle[];
  readonly is1904: boolean;
  private readonly expanded = new Map<string, number>();

  constructor(private readonly bytes: Uint8Array) {
    const main =
      this.related('', '_rels/.rels').find(({ type }) => type === 'officeDocument')?.part ?? 'xl/workbook.xml';
    const xml = main.endsWith('.xml') ? this.find(main) : undefined;
    if (xml === undefined) throw badImportFile('The file is a zip archive, but not an .xlsx workbook');
    const folder = path.posix.dirname(main);
    const links = this.related(folder, path.posix.join(folder, '_rels', `${path.posix.basename(main)}.rels`));
    const root = readXmlTree(xml);
    this.is1904 = /^(1|true)$/.test(elementsAt(root, 'workbookPr')[0]?.attributes.get('date1904') ?? '');
    for (const { attributes } of elementsAt(root, 'sheets', 'sheet')) {
      const link = links.find(({ id }) => id === attributes.get('id'));
      if (link?.type !== 'worksheet') continue;
      const isHidden = /hidden/i.test(attributes.get('state') ?? '');
      this.sheets.push({ name: attributes.get('name') ?? '', isHidden, part: link.part });
    }
    const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) => links.find(({ type }) => type === wanted));
    if (strings) this.readStrings(new XmlReader(this.part(strings.part), { isLenient: true }));
    this.styles = styles ? stylesOf(readXmlTree(this.part(styles.part))) : [];
  }

  part(name: string): string {
    const xml = this.find(name);
    if (xml === undefined) throw badImportFile(`The workbook is damaged: it lacks ${name}`);
    return xml;
  }

  private find(name: string): string | undefined {
    try {
      const bytes = this.extract(name.toLowerCase());
      return bytes && decodeFile(bytes, { encoding: 'utf-8' });
    } catch (error) {
      if (error instanceof DataStoreError) throw error;
      throw badImportFile(`The workbook is damaged or cut short: ${messageOf(error)}`);
    }
  }

  private extract(wanted: string): Uint8Array | undefined {
    let isFound = false;
    const files = unzipSync(this.bytes, {
      filter: ({ name, originalSize }) => {
        if (isFound || name.replaceAll('\\', '/').toLowerCase() !== wanted) return false;
        // fflate writes no more than the declared size, so this bounds the memory even if the size is false.
        this.expanded.set(wanted, originalSize);
        const total = [...this.expanded.values()].reduce((sum, size) => sum + size);
        checkLimit('xlsxBytes', total, 'The unpacked size of the workbook');
        isFound = true;
        return true;
      },
    });
    return Object.values(files)[0];
  }

  private related(folder: string, name: string) {
    return elementsAt(readXmlTree(this.find(name) ?? '<none/>'), 'Relationship').map(({ attributes }) => {
      const target = attributes.get('Target') ?? '';
      const part = target.startsWith('/') ? target.slice(1) : path.posix.join(folder, target);
      return { id: attributes.get('Id'), type: path.posix.basename(attributes.get('Type') ?? ''), part };
    });
  }

  /** The strings are data, and may be millions, so they are streamed. */
  private readStrings(reader: XmlReader): void {
    for (const element of elementNames(reader)) if (element === 'si') this.strings.push(stringItem(reader));
  }
}
