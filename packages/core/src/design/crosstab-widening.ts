// Gives a dynamic crosstab's definition one set of value columns, headings and totals for each column value.
import { type Column, type Control, type Definition, property, propertyText } from '@pbds/definition';
import { splitExpressions } from '@pbds/expression';
import { quoteText } from '@pbds/srd';
import { crosstabShape, KEYS_PROPERTY } from './crosstab-cells';

export type CellKeys = readonly (string | null)[];

/** Marks a control that was made for a further column value, so that the next Retrieve can drop it. */
const GENERATED = 'crosstab.generated';
/** Keep a heading's or subtotal's text with its `@column`, which a column value has replaced. */
const DESIGNED_TEXT = 'crosstab.heading';
const DESIGNED_EXPRESSION = 'crosstab.expression';

const WORD = /"[^"]*"|'[^']*'|[\p{L}\p{N}_$#]+/gu;

/** Controls that are repeated together, once for each set of keys, and the names that get a suffix in each copy. */
interface Family {
  readonly members: readonly Control[];
  readonly names: ReadonlySet<string>;
  readonly keySets: readonly CellKeys[];
}

export function withKeys(column: Column, keys: CellKeys): Column {
  return { ...column, properties: { ...column.properties, [KEYS_PROPERTY]: keys.map((key) => key ?? []) } };
}

const headingOf = ({ properties }: Control) =>
  propertyText(properties, DESIGNED_TEXT) ?? propertyText(properties, 'text') ?? '';

const expressionOf = ({ properties, expression = '' }: Control) =>
  propertyText(properties, DESIGNED_EXPRESSION) ?? expression;

const numberOf = ({ properties }: Control, name: string) =>
  Number.parseInt(propertyText(properties, name) ?? '', 10) || 0;

const wordsOf = (control: Control) => expressionOf(control).toLowerCase().match(WORD) ?? [];

const namesOf = (items: readonly { name?: string }[]) =>
  new Set(items.flatMap(({ name }) => name?.toLowerCase() ?? []));

/** Whether a control totals or labels one of these names. */
function follows(control: Control, names: ReadonlySet<string>): boolean {
  if (control.kind === 'text') return names.has(control.name?.toLowerCase().replace(/_t$/, '') ?? '');
  return wordsOf(control).some((word) => names.has(word));
}

/** A subtotal such as `crosstabsum(1, 2, "@year")` stands once for each year. */
function subtotalFamily(
  controls: readonly Control[],
  keyName: string,
  level: number,
  keySets: readonly CellKeys[],
): Family {
  const subtotals = controls.filter((control) => wordsOf(control).some((word) => word.slice(1, -1) === keyName));
  const names = namesOf(subtotals);
  const members = controls.filter((control) => subtotals.includes(control) || follows(control, names));
  return { members, names, keySets: [...new Map(keySets.map((keys) => [keys[level], keys])).values()] };
}

function suffixed(name: string, copy: number): string {
  return copy === 0 ? name : name.replace(/(_t)?$/i, `_${copy}$1`);
}

export function widened(definition: Definition, found: readonly CellKeys[]): Definition {
  const { rowColumns, valueCount } = crosstabShape(definition);
  const keySets = found.length > 0 ? found : [[]];
  const keyNames = splitExpressions(definition.crosstab?.columns ?? '').map((name) => `@${name.trim().toLowerCase()}`);
  const values = definition.columns.slice(rowColumns, rowColumns + valueCount);
  const designed = definition.controls.filter(
    ({ properties, id = 0 }) => property(properties, GENERATED) === undefined && id <= rowColumns + valueCount,
  );
  const names = namesOf(values);
  const isOfCell = (control: Control) =>
    (control.id ?? 0) > rowColumns || headingOf(control).startsWith('@') || follows(control, names);
  const families: Family[] = [
    ...keyNames.map((keyName, level) => subtotalFamily(designed, keyName, level, keySets)),
    { members: designed.filter(isOfCell), names, keySets },
  ];
  const cells = designed.filter(({ id = 0 }) => id > rowColumns);
  const copyWidth = cells.reduce((width, control) => width + Math.max(1, numberOf(control, 'width')), 0);

  const copyOf = (control: Control, family: Family, keys: CellKeys, copy: number): Control => {
    const heading = headingOf(control);
    const key = keys[Math.max(0, keyNames.indexOf(heading.toLowerCase()))];
    const rewritten = (word: string) => {
      const value = /^["']/.test(word) ? keys[keyNames.indexOf(word.slice(1, -1).toLowerCase())] : undefined;
      if (value !== undefined) return quoteText(String(value));
      return family.names.has(word.toLowerCase()) ? suffixed(word, copy) : word;
    };
    const expression = expressionOf(control).replace(WORD, rewritten);
    return {
      ...control,
      ...(control.name && { name: suffixed(control.name, copy) }),
      ...(control.id && { id: control.id + copy * valueCount }),
      ...(expression && { expression }),
      properties: {
        ...control.properties,
        ...(heading.startsWith('@') && key !== undefined && { text: key ?? '', [DESIGNED_TEXT]: heading }),
        ...(copy === 0 && expression !== expressionOf(control) && { [DESIGNED_EXPRESSION]: expressionOf(control) }),
        ...(copy > 0 && { [GENERATED]: true, x: String(numberOf(control, 'x') + copy * copyWidth) }),
      },
    };
  };

  return {
    ...definition,
    columns: [
      ...definition.columns.slice(0, rowColumns),
      ...keySets.flatMap((keys, copy) =>
        values.map((column) => withKeys({ ...column, name: suffixed(column.name, copy) }, keys)),
      ),
    ],
    controls: designed.flatMap((control) => {
      const family = families.find(({ members }) => members.includes(control));
      return family ? family.keySets.map((keys, copy) => copyOf(control, family, keys, copy)) : control;
    }),
  };
}
