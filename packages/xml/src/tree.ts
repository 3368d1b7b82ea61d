import { messageOf } from '@pbds/values';
import { badXml } from './errors';
import { withPlainLineEnds } from './grammar';
import { localName, XmlReader } from './reader';

/** Names of elements and attributes are without their prefixes, and declarations of namespaces are left out. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  /** The text directly inside it. */
  readonly text: string;
}

/** A node as fast-xml-parser gives it when it keeps the order: its content under its name, and its attributes. */
type ParsedNode = Record<string, ParsedNode[]> & { ':@'?: Record<string, string>; '#text'?: string };

const PARSING = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  cdataPropName: '#cdata',
  ignorePiTags: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
};

function parsed(xml: string): ParsedNode[] {
  // Most programs never read such a document, and should not wait for the parser to load.
  const { XMLParser }: typeof import('fast-xml-parser') = require('fast-xml-parser');
  try {
    return new XMLParser(PARSING).parse(xml);
  } catch (error) {
    throw badXml(xml, 0, messageOf(error));
  }
}

/**
 * The root of a small document, such as a project file. fast-xml-parser builds the tree. It passes much that is not
 * well formed, so the streaming reader checks the text first, and resolves its entities.
 */
export function readXmlTree(xml: string): XmlElement {
  const reader = new XmlReader(xml, { isLenient: true });
  let rootAt = xml.startsWith('\ufeff') ? 1 : 0;
  while (reader.next() !== 'open') rootAt += reader.raw.length;
  reader.content();
  if (reader.nextChild(0)) throw badXml(xml, rootAt, `<${reader.name}> comes twice as the root element`);
  const { entities } = reader;

  function elementOf(name: string, nodes: ParsedNode[], given: Record<string, string> = {}): XmlElement {
    const attributes = new Map<string, string>();
    for (const [key, value] of Object.entries(given)) {
      if (!/^@xmlns(:|$)/.test(key)) attributes.set(localName(key.slice(1)), entities.attribute(value));
    }
    const children: XmlElement[] = [];
    let text = '';
    for (const node of nodes) {
      const key = Object.keys(node).find((each) => each !== ':@') as string;
      if (key === '#text') text += entities.decode(node[key] ?? '');
      else if (key === '#cdata') text += node[key]?.[0]?.['#text'] ?? '';
      else children.push(elementOf(localName(key), node[key] ?? [], node[':@']));
    }
    return { name, attributes, children, text };
  }
  return elementOf('', parsed(withPlainLineEnds(xml.slice(rootAt)))).children[0] as XmlElement;
}

/** The elements that are reached from `parent` through children of these names. */
export function elementsAt(parent: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [parent],
  );
}
