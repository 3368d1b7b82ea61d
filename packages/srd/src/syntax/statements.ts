// The grammar of DataWindow syntax, with no knowledge of what its statements mean.
import type { PropertyValue, Scanner } from '@pbds/definition';

/** `name=value`, with the offset of the name. A block also keeps its own attributes, for their offsets. */
export interface Attribute {
  readonly name: string;
  readonly value: PropertyValue;
  readonly offset: number;
  readonly inner?: readonly Attribute[];
}

export interface Statement {
  readonly name: string;
  readonly offset: number;
  readonly attributes: readonly Attribute[];
}

export interface SyntaxTree {
  readonly release: string;
  readonly statements: readonly Statement[];
  /** The values of `data(…)`, which has no row marks. */
  readonly data: readonly (string | null)[];
}

const BINARY_SECTION = 'Start of PowerBuilder Binary Data Section';
const TYPE_SIZE = /[ \t]{0,8}\(\s{0,8}-?\d{1,10}\s{0,8}\)/y;
/** A static crosstab numbers its headings: `crosstabdata(1)=`. */
const NAME_INDEX = /\(\d{1,9}\)(?=\s*=)/y;
const NULL = /null(?![^\s,)"'])/iy;
const BARE_DATA = /[^,)"\r\n]*/y;

export function parseSyntax(scanner: Scanner): SyntaxTree {
  const release = parseRelease(scanner);
  const statements: Statement[] = [];
  const data: (string | null)[] = [];
  while (scanner.peek() !== '' && !scanner.text.startsWith(BINARY_SECTION, scanner.offset)) {
    if (scanner.peekWord().toLowerCase() === 'data') parseData(scanner, data);
    else statements.push(parseStatement(scanner));
  }
  return { release, statements, data };
}

function parseRelease(scanner: Scanner): string {
  if (scanner.peekWord().toLowerCase() !== 'release') throw scanner.unexpected('"release", which begins a DataWindow');
  scanner.word();
  if (!/^\d+(\.\d+)*$/.test(scanner.peekWord())) throw scanner.unexpected('a release number');
  const release = scanner.word();
  scanner.expect(';', 'after the release number');
  return release;
}

export function parseStatement(scanner: Scanner): Statement {
  const name = scanner.word();
  if (name === '') throw scanner.unexpected('a statement such as column(…)');
  const offset = scanner.offset - name.length;
  scanner.expect('(', `after ${name.slice(0, 60)}`);
  return { name: name.toLowerCase(), offset, attributes: parseAttributes(scanner) };
}

/** Reads up to and including the closing parenthesis. */
function parseAttributes(scanner: Scanner): Attribute[] {
  const opening = scanner.text.lastIndexOf('(', scanner.offset - 1);
  const attributes: Attribute[] = [];
  while (!scanner.accept(')')) {
    if (scanner.peek() === '') throw scanner.fault(opening, 'this parenthesis is never closed');
    attributes.push(parseAttribute(scanner));
    scanner.accept(',');
  }
  return attributes;
}

function parseAttribute(scanner: Scanner): Attribute {
  const word = scanner.word();
  if (word === '') throw scanner.unexpected('a property or ")"');
  const offset = scanner.offset - word.length;
  const name = word.toLowerCase() + (scanner.peek() === '(' ? scanner.match(NAME_INDEX) : '');
  const hasEquals = scanner.accept('=');
  if (scanner.accept('(')) {
    if (hasEquals && !scanner.atAssignment()) return { name, offset, value: parseList(scanner) };
    const inner = scanner.nested(() => parseAttributes(scanner));
    return { name, offset, value: { block: propertiesOf(inner) }, inner };
  }
  if (!hasEquals) throw scanner.unexpected(`"=" after ${word.slice(0, 60)}`);
  return { name, offset, value: parseScalar(scanner) };
}

function parseScalar(scanner: Scanner): PropertyValue {
  if (scanner.atString()) return scanner.string();
  const start = scanner.offset;
  const word = scanner.word();
  const end = scanner.offset;
  const next = scanner.peek();
  if (next === '=') {
    // The value was left out, as in `dddw.name= dddw.lines=0`, and this word is the next name.
    scanner.offset = start;
    return { word: '' };
  }
  scanner.offset = end;
  return wordValue(next === '(' ? word + scanner.match(TYPE_SIZE).replace(/\s/g, '') : word);
}

function wordValue(word: string): PropertyValue {
  if (word === 'yes' || word === 'no') return word === 'yes';
  const number = Number(word);
  return Number.isFinite(number) && String(number) === word ? number : { word };
}

function parseList(scanner: Scanner): PropertyValue[] {
  return scanner.nested(() => {
    const items: PropertyValue[] = [];
    while (!scanner.accept(')')) {
      items.push(parseListItem(scanner));
      scanner.accept(',');
    }
    return items;
  });
}

function parseListItem(scanner: Scanner): PropertyValue {
  if (scanner.accept('(')) {
    if (!scanner.atAssignment()) return parseList(scanner);
    return { block: propertiesOf(scanner.nested(() => parseAttributes(scanner))) };
  }
  if (scanner.atAssignment()) return { block: propertiesOf([parseAttribute(scanner)]) };
  if (!scanner.atString() && scanner.peekWord() === '') throw scanner.unexpected('a value or ")"');
  return parseScalar(scanner);
}

/** Of several, the last counts: scripts append `Syntax.Data` to a syntax that may have rows of its own. */
function parseData(scanner: Scanner, values: (string | null)[]): void {
  values.length = 0;
  scanner.word();
  scanner.expect('(', 'after data');
  while (!scanner.accept(')')) {
    if (scanner.atString()) values.push(scanner.string());
    else if (scanner.match(NULL)) values.push(null);
    else {
      const bare = scanner.match(BARE_DATA).trim();
      if (bare === '') throw scanner.unexpected('a value or ")"');
      values.push(bare);
    }
    scanner.accept(',');
  }
}

/** Attributes by name. Blocks of one name are all kept; of other values, the last one counts. */
export function propertiesOf(attributes: readonly Attribute[]): Record<string, PropertyValue> {
  const properties: Record<string, PropertyValue> = {};
  let blocks: Map<string, PropertyValue[]> | undefined;
  for (const { name, value, inner } of attributes) {
    let kept = value;
    if (inner !== undefined) {
      blocks ??= new Map();
      const repeated = blocks.get(name) ?? [];
      blocks.set(name, repeated);
      if (repeated.push(value) > 1) kept = { repeated };
    }
    if (name !== '__proto__') properties[name] = kept;
    else Object.defineProperty(properties, name, { value: kept, enumerable: true, writable: true, configurable: true });
  }
  return properties;
}
