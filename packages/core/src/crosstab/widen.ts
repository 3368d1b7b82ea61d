// Gives a dynamic crosstab's definition one set of value columns, headings and totals for each column value.
import { type Column, type Control, type Definition, property, propertyText } from '@pbds/definition';
import { splitExpressions } from '@pbds/expression';
import { crosstabShape, KEYS_PROPERTY } from './cells';

export type CellKeys = readonly (string | null)[];

/** Marks a control that was made for a further column value, so that the next Retrieve can drop it. */
const GENERATED = 'crosstab.generated';
/** Keeps a heading's `@column` text, which the column value has replaced. */
const HEADING = 'crosstab.heading';

const WORD = /"[^"]*"|'[^']*'|[\p{L}\p{N}_$#]+/gu;

export function withKeys(column: Column, keys: CellKeys): Column {
  return { ...column, properties: { ...column.properties, [KEYS_PROPERTY]: keys.map((key) => key ?? []) } };
}

const headingOf = ({ properties }: Control) =>
  propertyText(properties, HEADING) ?? propertyText(properties, 'text') ?? '';

/** The controls that are repeated with the value columns, and all the names that get a suffix. */
function repeatedParts(controls: readonly Control[], values: readonly Column[], rowColumns: number) {
  const names = new Set(values.map(({ name }) => name.toLowerCase()));
  const usesValue = (text = '') => text.match(WORD)?.some((word) => names.has(word.toLowerCase())) ?? false;
  const repeated = controls.filter((control) => {
    if (control.kind === 'column') return (control.id ?? 0) > rowColumns;
    if (control.kind === 'compute') return usesValue(control.expression);
    const labelsValue = names.has(control.name?.toLowerCase().replace(/_t$/, '') ?? '');
    return control.kind === 'text' && (headingOf(control).startsWith('@') || labelsValue);
  });
  return { repeated, names };
}

function suffixed(name: string, copy: number): string {
  return copy === 0 ? name : name.replace(/(_t)?$/i, `_${copy}$1`);
}

export function widened(definition: Definition, keySets: readonly CellKeys[]): Definition {
  const { rowColumns, valueCount } = crosstabShape(definition);
  const keyNames = splitExpressions(definition.crosstab?.columns ?? '').map((name) => `@${name.trim().toLowerCase()}`);
  const values = definition.columns.slice(rowColumns, rowColumns + valueCount);
  const designed = definition.controls.filter(
    ({ properties, id = 0 }) => property(properties, GENERATED) === undefined && id <= rowColumns + valueCount,
  );
  const { repeated, names } = repeatedParts(designed, values, rowColumns);

  const copyOf = (control: Control, keys: CellKeys, copy: number): Control => {
    const heading = headingOf(control);
    const key = keys[Math.max(0, keyNames.indexOf(heading.toLowerCase()))];
    const renamed = (word: string) => (names.has(word.toLowerCase()) ? suffixed(word, copy) : word);
    return {
      ...control,
      ...(control.name && { name: suffixed(control.name, copy) }),
      ...(control.id && { id: control.id + copy * valueCount }),
      ...(control.expression && { expression: control.expression.replace(WORD, renamed) }),
      properties: {
        ...control.properties,
        ...(heading.startsWith('@') && key !== undefined && { text: key ?? '', [HEADING]: heading }),
        ...(copy > 0 && { [GENERATED]: true }),
      },
    };
  };

  const sets = keySets.length > 0 ? keySets : [[]];
  const [first = [], ...further] = sets;
  return {
    ...definition,
    columns: [
      ...definition.columns.slice(0, rowColumns),
      ...sets.flatMap((keys, copy) =>
        values.map((column) => withKeys({ ...column, name: suffixed(column.name, copy) }, keys)),
      ),
    ],
    controls: [
      ...designed.map((control) => (repeated.includes(control) ? copyOf(control, first, 0) : control)),
      ...further.flatMap((keys, index) => repeated.map((control) => copyOf(control, keys, index + 1))),
    ],
  };
}
