// The DTD and the XML Schema of a template's output.
import type { DataType } from '@pbds/values';
import { escapeAttribute } from '../styles';
import { type Element, holdsText, type XmlNode } from './tree';

export interface Namespace {
  readonly prefix: string;
  readonly uri: string;
}

type Particle = string | readonly Particle[];

/** What the elements of one name may hold, wherever they stand. */
interface Declaration {
  /** The child elements in order. A nested list repeats. */
  particles: readonly Particle[];
  hasText: boolean;
  /** A nested report writes elements that are not known here. */
  isOpen: boolean;
  type: string;
  readonly attributes: Set<string>;
}

const INTEGER_TYPES = new Map([
  ['ulong', 'xs:unsignedInt'],
  ['longlong', 'xs:integer'],
]);

/** A datetime is written with a blank, which xs:dateTime does not allow. */
function schemaType(type: DataType | undefined): string {
  if (type === undefined || type.kind === 'datetime') return 'xs:string';
  if (type.kind === 'integer') return INTEGER_TYPES.get(type.name) ?? 'xs:int';
  return type.kind === 'blob' ? 'xs:base64Binary' : `xs:${type.kind}`;
}

const particlesOf = (nodes: readonly XmlNode[]): Particle[] =>
  nodes.flatMap((node): Particle[] => {
    const inner = node.kind === 'repeat' ? particlesOf(node.children) : [];
    return node.kind === 'element' ? [node.name] : inner.length > 0 ? [inner] : [];
  });
const unrolled = (nodes: readonly XmlNode[]): XmlNode[] =>
  nodes.flatMap((node) => (node.kind === 'repeat' ? unrolled(node.children) : [node]));
const namesIn = (particle: Particle): string[] =>
  typeof particle === 'string' ? [particle] : particle.flatMap(namesIn);

/** Any of the names, in any order: for content that one sequence cannot describe without ambiguity. */
const isLoose = ({ particles, hasText }: Declaration) => {
  const names = namesIn(particles);
  return names.length > 0 && (hasText || new Set(names).size < names.length);
};

function declarations(element: Element, all = new Map<string, Declaration>()): Map<string, Declaration> {
  const nodes = unrolled(element.children);
  const [only] = element.children;
  const found: Declaration = {
    particles: particlesOf(element.children),
    hasText: nodes.some(holdsText),
    isOpen: nodes.some((node) => node.kind === 'report'),
    type: schemaType(element.children.length === 1 && only?.kind === 'value' ? only.type : undefined),
    attributes: new Set(),
  };
  const known = all.get(element.name) ?? found;
  all.set(element.name, known);
  if (JSON.stringify(known.particles) !== JSON.stringify(found.particles)) {
    const names = namesIn([known.particles, found.particles]);
    known.particles = [...names, ...names];
  }
  if (known.type !== found.type) known.type = 'xs:string';
  known.hasText ||= found.hasText;
  known.isOpen ||= found.isOpen;
  for (const [name] of element.attributes) known.attributes.add(name);
  for (const node of nodes) if (node.kind === 'element') declarations(node, all);
  return all;
}

function dtdParticle(particle: Particle): string {
  if (typeof particle === 'string') return particle;
  const [only] = particle;
  return particle.length === 1 && typeof only === 'string' ? `${only}*` : `(${particle.map(dtdParticle).join(', ')})*`;
}

function dtdContent(declaration: Declaration): string {
  const { particles, isOpen } = declaration;
  if (isOpen) return 'ANY';
  if (isLoose(declaration)) return `(#PCDATA | ${[...new Set(namesIn(particles))].join(' | ')})*`;
  return particles.length === 0 ? '(#PCDATA)' : `(${particles.map(dtdParticle).join(', ')})`;
}

export function dtdOf(root: Element): string {
  return Array.from(declarations(root), ([name, declaration]) => {
    const attributes = [...declaration.attributes].map(
      (attribute) => `<!ATTLIST ${name} ${attribute} CDATA #IMPLIED>\n`,
    );
    return `<!ELEMENT ${name} ${dtdContent(declaration)}>\n${attributes.join('')}`;
  }).join('');
}

const ANY_NUMBER = ' maxOccurs="unbounded" minOccurs="0"';

/** Lines, with the inner ones indented. */
const tag = (name: string, attributes: string, inner: readonly string[] = []): string[] =>
  inner.length === 0
    ? [`<xs:${name}${attributes}/>`]
    : [`<xs:${name}${attributes}>`, ...inner.map((line) => `  ${line}`), `</xs:${name}>`];

function schemaElement(name: string, declaration: Declaration, prefix: string): string[] {
  const { particles, isOpen, hasText, type } = declaration;
  const reference = (child: string, occurs = '') => tag('element', ` ref="${prefix}${child}"${occurs}`);
  const particle = (item: Particle): string[] => {
    if (typeof item === 'string') return reference(item);
    return item.length === 1 && typeof item[0] === 'string'
      ? reference(item[0], ANY_NUMBER)
      : tag('sequence', ANY_NUMBER, item.flatMap(particle));
  };
  const named = [...declaration.attributes].filter((attribute) => !/^xmlns$|:/.test(attribute));
  const attributes = named.flatMap((attribute) => tag('attribute', ` name="${attribute}" type="xs:string"`));
  if (isOpen) return tag('element', ` name="${name}"`);
  if (particles.length === 0) {
    if (attributes.length === 0) return tag('element', ` name="${name}" type="${type}" nillable="true"`);
    const content = tag('simpleContent', '', tag('extension', ` base="${type}"`, attributes));
    return tag('element', ` name="${name}" nillable="true"`, tag('complexType', '', content));
  }
  const content = isLoose(declaration)
    ? tag(
        'choice',
        ANY_NUMBER,
        [...new Set(namesIn(particles))].flatMap((child) => reference(child)),
      )
    : tag('sequence', '', particles.flatMap(particle));
  return tag(
    'element',
    ` name="${name}"${hasText ? ' nillable="true"' : ''}`,
    tag('complexType', hasText ? ' mixed="true"' : '', [...content, ...attributes]),
  );
}

/** The lines of the schema. */
export function schemaOf(root: Element, namespace: Namespace | undefined): string[] {
  const uri = namespace && escapeAttribute(namespace.uri);
  const target = namespace ? ` xmlns:${namespace.prefix}="${uri}" targetNamespace="${uri}"` : '';
  const forms = ' elementFormDefault="qualified" attributeFormDefault="unqualified"';
  const prefix = namespace ? `${namespace.prefix}:` : '';
  const elements = [...declarations(root)].flatMap(([name, declaration]) => schemaElement(name, declaration, prefix));
  return tag('schema', ` xmlns:xs="http://www.w3.org/2001/XMLSchema"${target}${forms}`, elements);
}
