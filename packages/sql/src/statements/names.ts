import type { Dialect } from '../dialects/dialect';

const PART = /"((?:[^"]|"")*)"|\[((?:[^\]]|\]\])*)\]|`([^`]*)`/y;

export interface NamePart {
  readonly name: string;
  readonly quoted: boolean;
}

/** The parts of a dotted name, without their quotes. */
export function nameParts(text: string): NamePart[] {
  const parts: NamePart[] = [];
  const name = text.trim();
  for (let at = 0; at <= name.length; at++) {
    PART.lastIndex = at;
    const match = PART.exec(name);
    if (match && (name[PART.lastIndex] ?? '.') === '.') {
      const inner = match[1]?.replaceAll('""', '"') ?? match[2]?.replaceAll(']]', ']') ?? match[3];
      parts.push({ name: inner as string, quoted: true });
      at = PART.lastIndex;
    } else {
      const dot = name.indexOf('.', at);
      const end = dot < 0 ? name.length : dot;
      parts.push({ name: name.slice(at, end).trim(), quoted: false });
      at = end;
    }
  }
  return parts;
}

function spell({ name, quoted }: NamePart, dialect: Dialect): string {
  return quoted ? dialect.quote(name) : dialect.identifier(name);
}

/** A table's or procedure's name from a definition, safe to put in SQL. */
export function tableName(text: string, dialect: Dialect): string {
  const parts = nameParts(text).slice(dialect.hasOwners ? 0 : -1);
  // An empty part is the default owner, as in `sales..orders`.
  return parts.map((part) => (part.name === '' && parts.length > 2 ? '' : spell(part, dialect))).join('.');
}

/** A column's own name, without its quotes. */
export function columnPart(text: string): NamePart {
  const parts = nameParts(text);
  return parts.length === 1 ? (parts[0] as NamePart) : { name: text, quoted: false };
}

/** A column's name from a definition, safe to put in SQL. */
export function columnName(text: string, dialect: Dialect): string {
  return spell(columnPart(text), dialect);
}

/** A procedure's name without the `;1` that PowerBuilder writes after it, and that number. */
export function procedureParts(text: string): { name: string; group: number } {
  const match = /;\s*(\d+)\s*$/.exec(text);
  return { name: text.slice(0, match?.index).trim(), group: Number(match?.[1] ?? 1) };
}
