// XML as SaveAs and DataWindow.Data.XML write it, under the DataWindow's Export.XML properties.
import { propertyFlag, propertyText, sectionProperties, type XmlTemplate } from '@pbds/definition';
import { DataStoreError } from '@pbds/values';
import { badTemplate } from '../errors';
import { type Part, parseTemplate } from '../template/syntax';
import { tryCompile } from '../template/values';
import { partsWriter } from '../template/writer';
import type { RowShape, RowWriter } from '../types';
import { elementText, verbatim } from './conversion';
import { dtdOf, type Namespace, schemaOf } from './metadata';
import { type Content, defaultTree, type Element, repeated, storedTree, type XmlTree, xmlName } from './tree';

export interface XmlOptions {
  /** The encoding to declare, in place of the template's. */
  readonly encoding?: string;
  /** The name of the file being written, without its extension. It names the default root and external metadata. */
  readonly fileName?: string;
  /** A stored template, in place of Export.XML.UseTemplate. */
  readonly template?: string;
}

export interface XmlDocument {
  /** In the template language. */
  readonly template: string;
  readonly encoding: string;
  /** The schema or DTD that belongs in a file of its own. */
  readonly metadata?: { readonly fileName: string; readonly text: string };
}

const SCHEMA = '1';
const DTD = '2';

const settingsOf = ({ definition }: RowShape) => definition && sectionProperties(definition, 'export.xml');

export function usedTemplate(
  shape: RowShape,
  name = propertyText(settingsOf(shape), 'usetemplate'),
): XmlTemplate | undefined {
  if (!name) return undefined;
  const template = shape.definition?.xmlTemplates?.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (template === undefined) throw badTemplate(`${shape.name} has no template "${name}"`);
  return template;
}

function treeOf(shape: RowShape, options: XmlOptions): XmlTree {
  const template = usedTemplate(shape, options.template);
  const tree = template ? storedTree(template, shape) : defaultTree(shape, options.fileName ?? shape.name);
  const groups = propertyFlag(settingsOf(shape), 'headgroups', true) ? shape.definition?.groups : undefined;
  return { ...tree, root: repeated(tree.root, groups?.map(({ by }) => by) ?? []) };
}

function namespaceOf(shape: RowShape): Namespace | undefined {
  const uri = propertyText(settingsOf(shape), 'schemanamespace');
  return uri ? { uri, prefix: xmlName(propertyText(settingsOf(shape), 'schemaprefix') || 'dw') } : undefined;
}

/** The schema of a template whose root declares a default namespace has that as its target. */
function targetOf(shape: RowShape, root: Element): Namespace | undefined {
  const declared = root.attributes.find(([name]) => name === 'xmlns')?.[1];
  return namespaceOf(shape) ?? (declared?.kind === 'literal' ? { prefix: 'dw', uri: declared.text } : undefined);
}

const declaration = (encoding: string, standalone?: string) =>
  `<?xml version="1.0" encoding="${encoding}"${standalone ? ` standalone="${standalone}"` : ''}?>`;

function withAttributes(root: Element, added: Record<string, string | undefined>): Element {
  const fresh = Object.entries(added).flatMap(([name, text]) =>
    text === undefined || root.attributes.some(([own]) => own === name)
      ? []
      : [[name, { kind: 'literal', text } as Content] as const],
  );
  return { ...root, attributes: [...root.attributes, ...fresh] };
}

/** The root with its schema inside a wrapper, or with a reference to the schema's file. */
function schemaBody(shape: RowShape, root: Element, lineStart: string, location: string | undefined): string {
  const [namespace, target] = [namespaceOf(shape), targetOf(shape, root)];
  const described = withAttributes(root, {
    [`xmlns:${namespace?.prefix}`]: namespace?.uri,
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    [target ? 'xsi:schemaLocation' : 'xsi:noNamespaceSchemaLocation']:
      location && (target ? `${target.uri} ${location}` : location),
  });
  const spelling = { prefix: namespace ? `${namespace.prefix}:` : '', marksNulls: true };
  if (location) return elementText(described, spelling, lineStart);
  const wrapper = xmlName(propertyText(settingsOf(shape), 'schemaroot') || 'root');
  const inner = lineStart && `${lineStart}  `;
  const schema = schemaOf(root, target).map((line) => (inner ? inner + line : line.trim()));
  return `<${wrapper}>${verbatim(schema.join(''))}${inner}${elementText(described, spelling, inner)}${lineStart}</${wrapper}>`;
}

const PLAIN = { prefix: '', marksNulls: false };

export function xmlDocument(shape: RowShape, options: XmlOptions = {}): XmlDocument {
  const settings = settingsOf(shape);
  const { root, standalone = 'no', prolog } = treeOf(shape, options);
  const encoding =
    options.encoding ?? (propertyText(usedTemplate(shape, options.template)?.properties, 'encoding') || 'UTF-16LE');
  const type = propertyText(settings, 'metadatatype');
  const isExternal = options.fileName !== undefined && propertyFlag(settings, 'savemetadata');
  const fileName = `${options.fileName}.${type === DTD ? 'dtd' : 'xsd'}`;
  const location = isExternal ? encodeURIComponent(fileName) : undefined;
  const lineStart = propertyFlag(settings, 'includewhitespace') ? '\n' : '';
  const lines = prolog.filter((text) => type !== DTD || !text.startsWith('<!DOCTYPE'));
  if (type === DTD) lines.push(`<!DOCTYPE ${root.name} ${location ? `SYSTEM "${location}"` : `[${dtdOf(root)}]`}>`);
  const head = declaration(encoding, type !== DTD ? standalone : isExternal ? undefined : 'yes');
  const body = type === SCHEMA ? schemaBody(shape, root, lineStart, location) : elementText(root, PLAIN, lineStart);
  const template = `${head}\n\n${lines.map((line) => `${verbatim(line)}\n`).join('')}${body}\n`;
  if (!isExternal || (type !== DTD && type !== SCHEMA)) return { template, encoding };
  const text = type === DTD ? dtdOf(root) : `\n${schemaOf(root, targetOf(shape, root)).join('\n')}\n`;
  return { template, encoding, metadata: { fileName, text: declaration(encoding) + text } };
}

/** Why every XML export of the DataWindow must fail, if its template in use is missing or names what is not there. */
export function xmlTemplateFault(shape: RowShape): string | undefined {
  try {
    return templateValues(shape).find((compiled) => compiled instanceof DataStoreError)?.message;
  } catch (error) {
    if (error instanceof DataStoreError) return error.message;
    throw error;
  }
}

/** The global functions that the template in use calls. */
export function xmlTemplateFunctions(shape: RowShape): string[] {
  return templateValues(shape).flatMap((compiled) =>
    compiled instanceof DataStoreError ? [] : compiled.globalFunctions,
  );
}

/** The expressions of the template in use, compiled. */
function templateValues(shape: RowShape): ReturnType<typeof tryCompile>[] {
  const valuesIn = (parts: readonly Part[]): ReturnType<typeof tryCompile>[] =>
    parts.flatMap((part) => {
      if (part.kind === 'loop') return valuesIn(part.body);
      return part.kind === 'value' && part.fallback === undefined ? [tryCompile(part.expression, shape.scope)] : [];
    });
  return usedTemplate(shape) ? valuesIn(parseTemplate(xmlDocument(shape).template, 'xml')) : [];
}

export const xmlDtd = (shape: RowShape): string => dtdOf(treeOf(shape, {}).root);

export function xmlSchema(shape: RowShape): string {
  const { root } = treeOf(shape, {});
  return `${schemaOf(root, targetOf(shape, root)).join('\n')}\n`;
}

const fragments = new WeakMap<object, readonly Part[]>();

/** A nested report's own export, without declaration or metadata. */
export function fragmentParts(shape: RowShape): readonly Part[] {
  const parts = fragments.get(shape.scope) ?? parseTemplate(elementText(treeOf(shape, {}).root, PLAIN, ''), 'xml');
  fragments.set(shape.scope, parts);
  return parts;
}

export function xmlWriter(shape: RowShape, options: XmlOptions = {}): RowWriter {
  return partsWriter(parseTemplate(xmlDocument(shape, options).template, 'xml'), shape, {
    strict: true,
    partial: fragmentParts,
  });
}
