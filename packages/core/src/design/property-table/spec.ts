// How the table of properties is written. A list of names is separated by blanks, and each may have `=default`.

/** A `flag` reads yes or no, and a `bit` 1 or 0. A `word` is one of a list, and a `name` is written without quotes. */
export type PropertyType = 'text' | 'name' | 'word' | 'number' | 'flag' | 'bit';

export interface PropertySpec {
  readonly type: PropertyType;
  /** What it reads when the syntax leaves it out. Describe shows empty text as `?`. */
  readonly default: string;
  /** The values of a `word`, or the names that may be given for the values of a `number`, from 0. */
  readonly words?: readonly string[];
  /** Whether it can be `value<tab>expression`, and so differ from row to row. */
  readonly varies?: boolean;
  readonly isReadOnly?: boolean;
}

export type Entries = readonly (readonly [name: string, spec: PropertySpec])[];

const listOf = (text: string) => text.trim().split(/\s+/);

const ofType =
  (type: PropertyType, usual: string) =>
  (names: string, words?: string): Entries =>
    listOf(names).map((item) => {
      const [name, given = usual] = item.split('=') as [string, string?];
      return [name, { type, default: given, words: words === undefined ? undefined : listOf(words) }];
    });

export const text = ofType('text', '');
export const name = ofType('name', '');
export const word = ofType('word', '');
export const number = ofType('number', '0');
export const flag = ofType('flag', 'no');
export const bit = ofType('bit', '0');

const marked =
  (marks: Partial<PropertySpec>) =>
  (...parts: Entries[]): Entries =>
    parts.flat().map(([key, spec]) => [key, { ...spec, ...marks }]);

export const all = marked({});
export const varying = marked({ varies: true });
export const readOnly = marked({ isReadOnly: true });

/** The same members under each of some prefixes. */
export function under(prefixes: string, ...parts: Entries[]): Entries {
  return listOf(prefixes).flatMap((prefix) => parts.flat().map(([key, spec]) => [`${prefix}.${key}`, spec] as const));
}

/** The properties of one kind of object. Of a repeated name, the last counts. */
export class PropertyTable {
  private built: { specs: ReadonlyMap<string, PropertySpec>; families: ReadonlySet<string> } | undefined;

  /** The entries are made on first use, as most programs describe few kinds of control. */
  constructor(private readonly entries: () => Entries) {}

  /** In the order of `Attributes`, which has the background and the font last. */
  get names(): string[] {
    const rank = (key: string) => `${Number(/^(background|font)\./.test(key))}${key}`;
    return [...this.index.specs.keys()].sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  }

  get(key: string): PropertySpec | undefined {
    return this.index.specs.get(key);
  }

  /** Whether there are properties under a name, as under `print.preview`. */
  hasMembers(key: string): boolean {
    return this.index.families.has(key);
  }

  private get index() {
    if (this.built === undefined) {
      const specs = new Map(this.entries());
      const prefixesOf = (key: string) => Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index));
      this.built = { specs, families: new Set([...specs.keys()].flatMap(prefixesOf)) };
    }
    return this.built;
  }
}

export const gradient = (): Entries =>
  all(
    number('brushmode transparency'),
    under('gradient', number('angle color=8421504 focus scale=100 spread=100 transparency')),
    under('gradient.repetition', number('count length=100 mode')),
  );

export const font = (): Entries =>
  under(
    'font',
    text('face'),
    number('charset escapement family height=-10 orientation pitch weight=400 width'),
    bit('italic strikethrough underline'),
  );
