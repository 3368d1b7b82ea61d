import { checkLimit } from '@pbds/values';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const DEEPEST = 32;

function character(reference: string): string | undefined {
  if (!/^#(\d{1,8}|x[0-9a-fA-F]{1,8})$/.test(reference)) return undefined;
  const code = Number(reference[1] === 'x' ? `0${reference.slice(1)}` : reference.slice(1));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** The entities of one document. External ones are never loaded, and the rest may expand only up to a limit. */
export class Entities {
  /** Null stands for an external entity. */
  private readonly declared = new Map<string, string | null>();
  private expanded = 0;

  constructor(private readonly fail: (cause: string) => Error) {}

  declare(name: string, value: string | null): void {
    if (!this.declared.has(name)) this.declared.set(name, value);
  }

  decode(text: string, depth = 0): string {
    let decoded = '';
    let done = 0;
    for (let at = text.indexOf('&'); at !== -1; at = text.indexOf('&', done)) {
      const end = text.indexOf(';', at);
      const name = end === -1 ? '' : text.slice(at + 1, end);
      decoded += text.slice(done, at) + (PREDEFINED.get(name) ?? character(name) ?? this.expand(name, depth));
      done = end + 1;
    }
    return decoded + text.slice(done);
  }

  private expand(name: string, depth: number): string {
    const value = this.declared.get(name);
    if (value === null) throw this.fail(`&${name}; is an external entity, and those are never loaded`);
    if (value === undefined) {
      throw this.fail(/^#?\w{1,40}$/.test(name) ? `&${name}; is not defined` : 'an & must be written &amp;');
    }
    if (depth >= DEEPEST) throw this.fail(`&${name}; refers to itself, or is nested too deeply`);
    if (value.includes('<')) throw this.fail(`&${name}; holds markup, which is not supported`);
    this.expanded += value.length + 1;
    checkLimit('xmlEntityExpansion', this.expanded, 'The text that XML entities expand to');
    return this.decode(value, depth + 1);
  }
}
