import { invalidArgument } from '@pbds/values';
import { JSON_VALUE } from '../styles';
import { type Escape, escapeOfTemplate } from '../template/surroundings';
import { type Part, parseTemplate } from '../template/syntax';
import { partsWriter } from '../template/writer';
import type { RowShape, RowWriter } from '../types';
import { fragmentParts, usedTemplate } from '../xml/document';

export interface TemplateOptions {
  /** How values are escaped. The default is `json` for a template that starts as JSON does, and otherwise `xml`. */
  readonly escape?: Escape;
  /** Throw when an expression fails and has no default, in place of writing the expression itself. */
  readonly strict?: boolean;
  /** Is told, once each, of an expression that is written as it stands, and of escaping that may not be wanted. */
  readonly onNotice?: (message: string) => void;
}

const DECLARATION = /^\s*<\?xml\s[^>]*>\s*/;
const ESCAPED_TEXT = 'The template has no tags, but its values are escaped for XML; for plain text, set escape to none';

function plainJsonParts({ fields }: RowShape): Part[] {
  const members = fields.flatMap(({ name }, column): Part[] => [
    { kind: 'text', text: `${column === 0 ? '' : ','}${JSON.stringify(name.toLowerCase())}:` },
    { kind: 'value', expression: `#${column + 1}`, fallback: undefined, style: JSON_VALUE },
  ]);
  const enclosed = (open: string, inner: Part[], close: string): Part[] => [
    { kind: 'text', text: open },
    ...inner,
    { kind: 'text', text: close },
  ];
  return enclosed('[', [{ kind: 'loop', separator: ',', body: enclosed('{', members, '}') }], ']');
}

/** The same parts, which call `onEscape` when they change a value. */
function watched(parts: readonly Part[], onEscape: () => void): Part[] {
  return parts.map((part) => {
    if (part.kind === 'loop') return { ...part, body: watched(part.body, onEscape) };
    if (part.kind !== 'value') return part;
    const spell = (text: string) => {
      const spelled = part.style.spell(text);
      if (spelled !== text) onEscape();
      return spelled;
    };
    return { ...part, style: { ...part.style, spell } };
  });
}

/** A writer for a template. A declared XML encoding is replaced by `encoding`, where that is given. */
export function templateWriter(
  template: string,
  shape: RowShape,
  options: TemplateOptions & { encoding?: string } = {},
): RowWriter {
  if (typeof template !== 'string') throw invalidArgument('A template is a string');
  const { encoding, strict } = options;
  const bare = template.replace(/^\ufeff/, '');
  const text = encoding ? bare.replace(/^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/, `$1${encoding}`) : bare;
  const escaping = options.escape ?? escapeOfTemplate(text);
  if (!['xml', 'json', 'none'].includes(escaping)) throw invalidArgument('The option escape is xml, json or none');
  const told = new Set<string>();
  const tell = (subject: string, message: string) => told.size < told.add(subject).size && options.onNotice?.(message);
  const isPlainText = options.escape === undefined && escaping === 'xml' && !/<[\p{L}_?!@]/u.test(text);
  const parsed = parseTemplate(text, escaping);
  const parts = isPlainText ? watched(parsed, () => tell('', ESCAPED_TEXT)) : parsed;
  let inner: readonly Part[] | undefined;
  const writesRows = parts.some((part) => part.kind === 'loop');
  const partial = (nested: RowShape) => {
    if (escaping === 'xml' && (usedTemplate(nested) || !writesRows)) return fragmentParts(nested);
    if (escaping === 'json' && !writesRows) return plainJsonParts(nested);
    inner ??= parseTemplate(text.replace(DECLARATION, ''), escaping);
    return inner;
  };
  const onFailure = (expression: string, { message }: Error) =>
    tell(expression, `The template's @(${expression}) is written as it stands, which strict would refuse: ${message}`);
  return partsWriter(parts, shape, { strict, partial, onFailure });
}
