// The second argument of SyntaxFromSQL: `Style(Type=Grid) Column(Font.Face='Tahoma') Group(1) Title('Orders')`.
import { invalidArgument, showValue } from '@pbds/values';
import { Scanner } from './scanner';

type Settings = Map<string, string>;

export interface Presentation {
  /** The `name=value` items of each keyword, by lower-case name. */
  readonly style: Settings;
  readonly datawindow: Settings;
  readonly column: Settings;
  readonly text: Settings;
  /** The columns, counted from 1, that each level of groups breaks on, and its flags. */
  readonly groups: { readonly columns: number[]; readonly flags: Settings }[];
  title?: string;
}

export const badPresentation = (cause: string) => invalidArgument(`The presentation cannot be used: ${cause}`);

/** The items up to the closing parenthesis. One with no equals sign has no value. */
function itemsOf(scanner: Scanner, keyword: string): [name: string, value?: string][] {
  const items: [string, string?][] = [];
  while (scanner.match(/[\s,]*\)/y) === undefined) {
    scanner.match(/[\s,]*/y);
    const name = scanner.quoted() ?? scanner.path();
    const hasValue = scanner.match(/\s*=\s*/y) !== undefined;
    const value = hasValue ? (scanner.quoted() ?? scanner.match(/[^\s,()'"]+/y)) : undefined;
    if (name === undefined || (hasValue && value === undefined))
      throw badPresentation(`${keyword}(…) is not well formed`);
    items.push([name, value]);
  }
  return items;
}

export function parsePresentation(text: string): Presentation {
  const found: Presentation = {
    style: new Map(),
    datawindow: new Map(),
    column: new Map(),
    text: new Map(),
    groups: [],
  };
  for (const scanner = new Scanner(text); scanner.match(/[\s,;]*$/y) === undefined; ) {
    const rest = text.slice(scanner.at).trim();
    const keyword = scanner
      .match(/[\s,;]*(style|datawindow|column|text|group|title)\s*\(/iy)
      ?.replace(/\W/g, '')
      .toLowerCase();
    if (keyword === undefined)
      throw badPresentation(`${showValue(rest)} does not start with Style, DataWindow, Column, Text, Group or Title`);
    const items = itemsOf(scanner, keyword);
    if (keyword === 'title') found.title = items.map(([name]) => name).join(' ');
    else if (keyword === 'group') {
      const isColumn = ([name]: [string, string?]) => /^\d+$/.test(name);
      const flags = items
        .filter((item) => !isColumn(item))
        .map(([name, value = 'yes']) => [name.toLowerCase(), value] as const);
      found.groups.push({ columns: items.filter(isColumn).map(([name]) => Number(name)), flags: new Map(flags) });
    } else {
      for (const [name, value] of items) {
        if (value === undefined) throw badPresentation(`${name} in ${keyword}(…) has no value`);
        found[keyword as 'style'].set(name.toLowerCase(), value);
      }
    }
  }
  return found;
}
