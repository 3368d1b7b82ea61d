// JSON written as XML, value for value. Both directions work on the text, so no digit or key order is lost.
import { XmlReader } from '@pbds/xml';
import { notMirroredJson } from '../errors';
import { escapeAttribute, escapeXml } from '../styles';

const JSON_TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[[\]{}]|[-\w.+]+/g;
const SCALARS: Record<string, RegExp> = {
  number: /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/,
  boolean: /^(true|false)$/,
  null: /^$/,
};
const KINDS = ['object', 'array', 'string', ...Object.keys(SCALARS)];

/** The JSON must be valid. */
export function xmlFromJson(json: string): string {
  let xml = '<?xml version="1.0"?>\n';
  let name = '';
  for (const [token, quoted, colon] of json.matchAll(JSON_TOKEN)) {
    if (colon) {
      name = ` name="${escapeAttribute(JSON.parse(quoted as string))}"`;
      continue;
    }
    if (quoted) xml += `<string${name}>${escapeXml(JSON.parse(quoted))}</string>`;
    else if (token === '{' || token === '[') xml += `<${token === '{' ? 'object' : 'array'}${name}>`;
    else if (token === '}' || token === ']') xml += token === '}' ? '</object>' : '</array>';
    else if (token === 'null') xml += `<null${name}/>`;
    else xml += /^[tf]/.test(token) ? `<boolean${name}>${token}</boolean>` : `<number${name}>${token}</number>`;
    name = '';
  }
  return xml;
}

export function jsonFromXml(xml: string): string {
  const reader = new XmlReader(xml, { isLenient: true });
  const refusal = (cause: string) => notMirroredJson(reader.line, `<${reader.name}> ${cause}`);
  const open: { kind: string; count: number; text: string }[] = [];
  let json = '';
  for (let token = reader.next(); token !== 'end'; token = reader.next()) {
    const parent = open.at(-1);
    const { name } = reader;
    if (token === 'open') {
      const key = reader.attributes.get('name');
      const fits = parent === undefined || parent.kind === 'array' || (parent.kind === 'object' && key !== undefined);
      if (!fits || !KINDS.includes(name)) throw refusal('is not expected here');
      if (parent && parent.count++ > 0) json += ',';
      if (parent?.kind === 'object') json += `${JSON.stringify(key)}:`;
      json += name === 'object' ? '{' : name === 'array' ? '[' : '';
      open.push({ kind: name, count: 0, text: '' });
    } else if (token === 'close' && parent) {
      const { kind, text } = parent;
      open.pop();
      if (kind === 'string') json += JSON.stringify(text);
      else if (!(SCALARS[kind] ?? /^$/).test(text.trim())) throw refusal('holds text that it cannot');
      else json += kind === 'object' ? '}' : kind === 'array' ? ']' : text.trim() || 'null';
    } else if (token === 'text' && parent) parent.text += reader.text;
  }
  return json;
}
