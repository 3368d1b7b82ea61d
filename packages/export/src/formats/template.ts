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
}

const DECLARATION = /^\s*<\?xml\s[^>]*>\s*/;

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
  const parts = parseTemplate(text, escaping);
  let inner: readonly Part[] | undefined;
  const writesRows = parts.some((part) => part.kind === 'loop');
  const partial = (nested: RowShape) => {
    if (escaping === 'xml' && (usedTemplate(nested) || !writesRows)) return fragmentParts(nested);
    if (escaping === 'json' && !writesRows) return plainJsonParts(nested);
    inner ??= parseTemplate(text.replace(DECLARATION, ''), escaping);
    return inner;
  };
  return partsWriter(parts, shape, { strict, partial });
}
