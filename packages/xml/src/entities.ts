import { checkLimit } from '@pbds/values';
import { type Fail, FORBIDDEN, NAME } from './grammar';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const IS_NAME = new RegExp(`^${NAME}$`, 'u');
const DEEPEST = 32;

/** What stands between the `&` at `at` and its `;`. */
function referenceAt(text: string, at: number): string {
  const end = text.indexOf(';', at);
  return end === -1 ? '' : text.slice(at + 1, end);
}

/** The entities of one document. External ones are never loaded, and the rest may expand only up to a limit. */
export class Entities {
  /** Whether `&#1;` and its like are taken, as they are in XML 1.1. */
  takesControls = false;
  /** Null stands for an external entity. The name of a parameter entity starts with `%`. */
  private readonly declared = new Map<string, string | null>();
  private expanded = 0;

  constructor(private readonly fail: Fail) {}

  declare(name: string, value: string | null): void {
    if (!this.declared.has(name) && !PREDEFINED.has(name)) this.declared.set(name, value);
  }

  isInternal(name: string): boolean {
    return typeof this.declared.get(name) === 'string';
  }

  /** The first reference to an entity that the document declares, whose text may hold markup. */
  firstDeclared(text: string): { at: number; name: string } | undefined {
    if (this.declared.size === 0) return undefined;
    for (let at = text.indexOf('&'); at !== -1; at = text.indexOf('&', at + 1)) {
      const name = referenceAt(text, at);
      if (this.declared.has(name)) return { at, name };
      if (!PREDEFINED.has(name) && this.character(name) === undefined) throw this.undefinedEntity(name);
    }
    return undefined;
  }

  /** Text with its references replaced. */
  decode(text: string, depth = 0): string {
    return this.replaced(text, (name) => PREDEFINED.get(name) ?? this.attribute(this.textOf(name, depth), depth + 1));
  }

  /** The value of an attribute, in which white space that is written as itself becomes a space. */
  attribute(text: string, depth = 0): string {
    if (text.includes('<')) throw this.fail('the value of an attribute cannot hold <');
    return this.decode(text.replace(depth === 0 ? /\r\n|[\t\r\n]/g : /[\t\r\n]/g, ' '), depth);
  }

  /** An entity's text as it is declared: characters are replaced now, and other entities when it is used. */
  literal(text: string): string {
    return this.replaced(text, (name) => {
      if (IS_NAME.test(name)) return `&${name};`;
      throw this.undefinedEntity(name);
    });
  }

  /** `depth` is the number of entities that are already open. */
  textOf(name: string, depth: number): string {
    const value = this.declared.get(name);
    if (value === null) throw this.fail(`&${name}; is an external entity, and those are never loaded`);
    if (value === undefined) throw this.undefinedEntity(name);
    if (depth >= DEEPEST) throw this.fail(`the entity ${name} refers to itself, or is nested too deeply`);
    this.expanded += value.length + 1;
    checkLimit('xmlEntityExpansion', this.expanded, 'The text that XML entities expand to');
    return value;
  }

  private replaced(text: string, entity: (name: string) => string): string {
    let result = '';
    let done = 0;
    for (let at = text.indexOf('&'); at !== -1; at = text.indexOf('&', done)) {
      const name = referenceAt(text, at);
      result += text.slice(done, at) + (this.character(name) ?? entity(name));
      done = at + name.length + 2;
    }
    return result + text.slice(done);
  }

  private character(reference: string): string | undefined {
    if (!/^#(\d+|x[0-9a-fA-F]+)$/.test(reference)) return undefined;
    const code = Number(reference[1] === 'x' ? `0${reference.slice(1)}` : reference.slice(1));
    const character = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
    if (!FORBIDDEN.test(character) || (this.takesControls && code > 0 && code < 32)) return character;
    throw this.fail(`&${reference.slice(0, 40)}; is not a character that XML may hold`);
  }

  private undefinedEntity(name: string): Error {
    return this.fail(/^#?[\w.:-]{1,40}$/.test(name) ? `&${name}; is not defined` : 'an & must be written &amp;');
  }
}
