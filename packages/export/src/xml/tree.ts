// An XML export template as a tree: PowerBuilder's stored one, or the default.
import { propertyText, splitConditional, type XmlTemplate } from '@pbds/definition';
import { checkLimit, DataStoreError, type DataType } from '@pbds/values';
import { XmlReader } from '@pbds/xml';
import { tryCompile } from '../template/values';
import type { RowShape } from '../types';

export type Content =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'value'; readonly expression: string; readonly fallback?: string; readonly type?: DataType };

export interface Element {
  readonly kind: 'element';
  readonly name: string;
  readonly attributes: readonly (readonly [string, Content])[];
  children: XmlNode[];
  readonly band?: string;
}

/** Nodes that are written once for each row, or for each group with these keys. */
export interface Repeat {
  readonly kind: 'repeat';
  readonly groupBy?: readonly string[];
  readonly children: XmlNode[];
}

export type XmlNode =
  | Element
  | Repeat
  | Content
  | { readonly kind: 'markup'; readonly text: string }
  | { readonly kind: 'report'; readonly name: string };

export interface XmlTree {
  readonly root: Element;
  readonly standalone?: string;
  /** The comments, instructions and DOCTYPE before the root. */
  readonly prolog: readonly string[];
}

/** Any name as an XML name. */
export function xmlName(name: string): string {
  const legal = name.replace(
    /[^\w.\-\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u3001-\ud7ff]/g,
    '_',
  );
  return /^[\d.-]|^$/.test(legal) ? `_${legal}` : legal;
}

const element = (name: string, children: XmlNode[], band?: string): Element => ({
  kind: 'element',
  name: xmlName(name),
  attributes: [],
  children,
  band,
});

export function defaultTree({ fields, definition }: RowShape, rootName: string): XmlTree {
  if (definition?.style === 'composite') {
    const names = definition.controls.flatMap(({ kind, name }) => (kind === 'report' && name ? [name] : []));
    const reports = names.map((name) => element(name, [{ kind: 'report', name }]));
    return { root: element(rootName, [element(`${rootName}_row`, reports)]), prolog: [] };
  }
  const cells = fields.map(({ name, type }, column) => {
    const expression = /^[a-z_]\w*$/i.test(name) && !/^not$/i.test(name) ? name : `#${column + 1}`;
    return element(name, [{ kind: 'value', expression, type }]);
  });
  return { root: element(rootName, [element(`${rootName}_row`, cells, 'detail')]), prolog: [] };
}

function controlNamed({ definition }: RowShape, name: string) {
  return definition?.controls.find((control) => control.name?.toLowerCase() === name.toLowerCase());
}

/** The name of a text control stands for its text. */
function reference(expression: string, shape: RowShape, fallback?: string): Content {
  const compiled = tryCompile(expression, shape.scope);
  const control = compiled instanceof DataStoreError ? controlNamed(shape, expression) : undefined;
  if (control?.kind === 'text') {
    return { kind: 'literal', text: splitConditional(propertyText(control.properties, 'text') ?? '').constant };
  }
  const column = compiled instanceof DataStoreError ? undefined : compiled.column;
  return { kind: 'value', expression, fallback, type: column === undefined ? undefined : shape.fields[column]?.type };
}

/** A literal, the name of a control, or an expression after `~t`. */
function attributeContent(value: string, shape: RowShape): Content {
  const [, fallback, expression] = /^(.*?)(?:~t|\t)(.*)$/s.exec(value) ?? [];
  if (expression !== undefined) return reference(expression.trim(), shape, fallback || undefined);
  const isName =
    controlNamed(shape, value) || shape.fields.some(({ name }) => name.toLowerCase() === value.toLowerCase());
  return isName && value !== '' ? reference(value, shape) : { kind: 'literal', text: value };
}

export function storedTree(template: XmlTemplate, shape: RowShape): XmlTree {
  checkLimit('templateLength', template.xml.length, 'The length of the template');
  const top = element('top', []);
  const open = [top];
  const reader = new XmlReader(template.xml, { isLenient: true });
  for (let token = reader.next(); token !== 'end'; token = reader.next()) {
    const { children } = open.at(-1) as Element;
    const { name, attributes, raw } = reader;
    if (token === 'close') open.pop();
    else if (token === 'open') {
      const child: Element = {
        kind: 'element',
        name,
        attributes: [...attributes]
          .filter(([key]) => key !== '__pbband')
          .map(([key, value]) => [key, attributeContent(value, shape)] as const),
        children: [],
        band: attributes.get('__pbband')?.toLowerCase(),
      };
      children.push(child);
      open.push(child);
    } else if (raw.startsWith('<')) children.push({ kind: 'markup', text: raw });
    else if (token === 'text' && reader.text.trim() !== '') {
      const text = reader.text.trim();
      children.push(
        controlNamed(shape, text)?.kind === 'report' ? { kind: 'report', name: text } : reference(text, shape),
      );
    }
  }
  const at = top.children.findIndex((node) => node.kind === 'element');
  const before = top.children.slice(0, at).map((node) => ('text' in node ? node.text : ''));
  const declaration = before.find((text) => /^<\?xml\s/.test(text));
  return {
    root: top.children[at] as Element,
    standalone: /standalone\s*=\s*["'](yes|no)/.exec(declaration ?? '')?.[1],
    prolog: before.filter((text) => text !== declaration),
  };
}

const isMarked = (node: XmlNode, band: string) => node.kind === 'element' && node.band === band;

function countMarks(node: XmlNode, band: string): number {
  const inside = 'children' in node ? node.children.reduce((sum, child) => sum + countMarks(child, band), 0) : 0;
  return inside + Number(isMarked(node, band));
}

/** A marked element repeats together with the siblings that follow it. */
function withRepeats(nodes: readonly XmlNode[], groups: readonly (readonly string[])[]): XmlNode[] {
  const at = nodes.findIndex((node) => isMarked(node, 'detail') || (groups.length > 0 && isMarked(node, 'group')));
  const before = (at < 0 ? nodes : nodes.slice(0, at)).map((node) =>
    node.kind === 'element' ? { ...node, children: withRepeats(node.children, groups) } : node,
  );
  const marked = nodes[at] as Element | undefined;
  if (marked === undefined) return before;
  if (marked.band === 'detail') return [...before, { kind: 'repeat', children: nodes.slice(at) }];
  const children = withRepeats([{ ...marked, band: undefined }, ...nodes.slice(at + 1)], groups.slice(1));
  return [...before, { kind: 'repeat', groupBy: groups[0], children }];
}

/** Turns the `__pbband` marks into repeats. The first group has no mark: its header is all that follows the root. */
export function repeated(root: Element, groups: readonly (readonly string[])[]): Element {
  const { children } = root;
  if (root.band === 'detail') return { ...root, children: [{ kind: 'repeat', children }] };
  const last = children.findIndex((node) => countMarks(node, 'detail') > 0);
  const hasHeader = last >= 0 && !isMarked(children[0] as XmlNode, 'detail');
  if (!hasHeader || groups.length <= countMarks(root, 'group'))
    return { ...root, children: withRepeats(children, groups) };
  const end = children.some((node) => node.kind === 'element' && node.band) ? children.length : last + 1;
  const inner = withRepeats(children.slice(0, end), groups.slice(1));
  return { ...root, children: [{ kind: 'repeat', groupBy: groups[0], children: inner }, ...children.slice(end)] };
}

/** Whether a node writes character data into its parent. */
export function holdsText(node: XmlNode): boolean {
  if (node.kind === 'repeat') return node.children.some(holdsText);
  return node.kind === 'markup' ? node.text.startsWith('<![') : node.kind !== 'element';
}
