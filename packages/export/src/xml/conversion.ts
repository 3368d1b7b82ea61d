// Writes a tree in the template language.
import { escapeAttribute, escapeXml } from '../styles';
import { type Content, type Element, holdsText, type XmlNode } from './tree';

export interface Spelling {
  /** Goes before each element's name, with its colon. */
  readonly prefix: string;
  readonly marksNulls: boolean;
}

/** Text that the template language leaves alone. */
export const verbatim = (text: string): string =>
  text.replace(/[{}]|@(?=\(|foreach|partial|nil)/gi, (mark) => `@('${mark}')`);

const quoted = (text: string) => `"${text.replace(/[~"]/g, '~$&')}"`;

function content(item: Content, escaped: (text: string) => string): string {
  if (item.kind === 'literal') return verbatim(escaped(item.text));
  // The quotes and parentheses in a comment would be counted when the template is read.
  const expression = item.expression.replace(/("(?:~.|[^"~])*"|'(?:~.|[^'~])*')|\/\/.*|\/\*[\s\S]*?\*\//g, '$1');
  return `@(${expression}${item.fallback === undefined ? '' : ` ?? ${quoted(item.fallback)}`})`;
}

function nodeText(node: XmlNode, spelling: Spelling, lineStart: string, groupLevel: number): string {
  switch (node.kind) {
    case 'element':
      return lineStart + elementText(node, spelling, lineStart, groupLevel);
    case 'markup':
      return lineStart + verbatim(node.text);
    case 'report':
      return `@partial(${node.name})`;
    case 'repeat': {
      const level = groupLevel + (node.groupBy ? 1 : 0);
      const source = groupLevel > 0 ? [`group${groupLevel}`] : [];
      const grouping = node.groupBy
        ? [`groupby(${quoted(node.groupBy.join(', ') || '0')} adjacent) into group${level}`]
        : [];
      const clauses = [...source, ...grouping].join(' ');
      const body = node.children.map((child) => nodeText(child, spelling, lineStart, level));
      return `@foreach${clauses && `(${clauses})`}{${body.join('')}}`;
    }
    default:
      return content(node, escapeXml);
  }
}

/** `lineStart` is the line break and indentation before the element; empty where white space would change the text. */
export function elementText(element: Element, spelling: Spelling, lineStart: string, groupLevel = 0): string {
  const { children } = element;
  const name = spelling.prefix + element.name;
  const attributes = element.attributes.map(([key, value]) => ` ${key}="${content(value, escapeAttribute)}"`).join('');
  if (children.length === 0) return `<${name}${attributes}/>`;
  const [only] = children;
  const nil =
    spelling.marksNulls && children.length === 1 && only?.kind === 'value'
      ? `@nil${content({ ...only, fallback: undefined }, escapeXml).slice(1)}`
      : '';
  const breaks = lineStart !== '' && !children.some(holdsText);
  const inner = children.map((child) => nodeText(child, spelling, breaks ? `${lineStart}  ` : '', groupLevel));
  return `<${name}${attributes}${nil}>${inner.join('')}${breaks ? lineStart : ''}</${name}>`;
}
