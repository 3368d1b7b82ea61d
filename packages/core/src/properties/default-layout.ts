// Where SyntaxFromSQL puts the columns and their labels.
import type { Column, Control, Definition, Group, Style } from '@pbds/definition';
import { dataType, isNumeric } from '@pbds/values';
import { badPresentation, type Presentation } from './presentation';

const TYPES = new Map<string, Style>([
  ['tabular', 'tabular'],
  ['form', 'tabular'],
  ['group', 'tabular'],
  ['grid', 'grid'],
  ['label', 'label'],
]);

const MEASURES =
  'detail_bottom_margin detail_top_margin header_bottom_margin header_top_margin horizontal_spread left_margin vertical_size vertical_spread'.split(
    ' ',
  );

/** How many of each kind of Units make one PowerBuilder unit, across and down, at 96 pixels an inch. */
const SCALES = [
  [1, 1],
  [7 / 32, 1 / 4],
  [7000 / 32 / 96, 1000 / 4 / 96],
  [(2540 * 7) / 32 / 96, 2540 / 4 / 96],
] as const;

const [WIDTH, LINE_HEIGHT, SPREAD, MARGIN] = [380, 64, 20, 4];

function checkStyle({ style }: Presentation): string {
  for (const [name, value] of style) {
    if (name === 'type' || name === 'report') continue;
    if (!MEASURES.includes(name)) throw badPresentation(`Style has no ${name}`);
    if (!/^\d+$/.test(value)) throw badPresentation(`${name} is "${value}", which is no whole number`);
  }
  const type = style.get('type')?.toLowerCase() ?? 'tabular';
  if (!TYPES.has(type))
    throw badPresentation(`the type is ${type}, and only ${[...TYPES.keys()].join(', ')} can be made`);
  return type;
}

function groupsOf({ groups }: Presentation, columns: readonly Column[]): Group[] {
  return groups.map(({ columns: numbers, flags }, at) => {
    const by = numbers.flatMap((number) => columns[number - 1]?.name ?? []);
    if (by.length === 0 || by.length < numbers.length)
      throw badPresentation(`a group needs columns from 1 to ${columns.length}`);
    const unknown = [...flags.keys()].find((name) => name !== 'newpage' && name !== 'resetpagecount');
    if (unknown !== undefined) throw badPresentation(`Group has no ${unknown}`);
    const own = Object.fromEntries([...flags].map(([name, value]) => [name, /^(yes|true|1)$/i.test(value)]));
    return { level: at + 1, by, properties: { 'header.height': 0, 'trailer.height': 0, ...own } };
  });
}

export function defaultLayout(
  columns: readonly Column[],
  presentation: Presentation,
): Pick<Definition, 'style' | 'groups' | 'controls' | 'sections'> {
  const { style, datawindow, title } = presentation;
  const type = checkStyle(presentation);
  const [across, down] = SCALES[Number(datawindow.get('units') ?? 0)] ?? SCALES[0];
  const measure = (name: string, usual: number) => Number(style.get(name) ?? Math.round(usual));
  const [width, height] = [Math.round(WIDTH * across), Math.round(LINE_HEIGHT * down)];
  const [left, spread] = [measure('left_margin', 0), measure('horizontal_spread', SPREAD * across)];
  const [headerTop, detailTop] = [
    measure('header_top_margin', MARGIN * down),
    measure('detail_top_margin', MARGIN * down),
  ];
  const isReport = /^(yes|true|1)$/i.test(style.get('report') ?? '');
  const isStacked = type === 'form' || type === 'label';
  const lineStep = height + measure('vertical_spread', 2 * MARGIN * down);
  // A form that is given a height goes on in a further column.
  const perColumn = style.has('vertical_size')
    ? Math.max(1, Math.floor(measure('vertical_size', 0) / lineStep))
    : columns.length;
  const titleHeight = title === undefined ? 0 : lineStep;
  const box = (x: number, y: number, wide = width) => ({
    x: String(x),
    y: String(y),
    height: String(height),
    width: String(wide),
  });

  const controls = columns.flatMap(({ name, type: columnType }, index): Control[] => {
    const label = name.replaceAll('_', ' ').replace(/(^| )\p{L}/gu, (letter) => letter.toUpperCase());
    const x = left + (isStacked ? 2 * Math.floor(index / perColumn) : index) * (width + spread);
    const y = detailTop + (isStacked ? (index % perColumn) * lineStep : 0);
    const entry = {
      tabsequence: isReport ? 32_766 : 10 * (index + 1),
      format: '[general]',
      alignment: isNumeric(dataType(columnType)) ? '1' : '0',
    };
    const column = {
      kind: 'column',
      name,
      band: 'detail',
      id: index + 1,
      properties: { ...entry, ...box(type === 'form' ? x + width + spread : x, y) },
    };
    const place =
      type === 'form'
        ? { band: 'detail', properties: { text: `${label}:`, ...box(x, y) } }
        : { band: 'header', properties: { text: label, ...box(x, headerTop + titleHeight) } };
    return type === 'label' ? [column] : [{ kind: 'text', name: `${name}_t`, ...place }, column];
  });
  if (title !== undefined) {
    const wide = (isStacked ? 2 : columns.length) * (width + spread) - spread;
    // A tab would start an expression.
    controls.unshift({
      kind: 'text',
      band: 'header',
      properties: { text: title.replaceAll('\t', ' '), alignment: '2', ...box(left, headerTop, wide) },
    });
  }
  const headerLines = titleHeight + (isStacked ? 0 : height);
  const heights = {
    header: headerLines && headerTop + headerLines + measure('header_bottom_margin', MARGIN * down),
    detail:
      detailTop +
      (isStacked ? Math.min(perColumn, columns.length) - 1 : 0) * lineStep +
      height +
      measure('detail_bottom_margin', MARGIN * down),
  };
  return {
    style: TYPES.get(type) as Style,
    groups: groupsOf(presentation, columns),
    controls,
    sections: Object.entries(heights).map(([name, bandHeight]) => ({ name, properties: { height: bandHeight } })),
  };
}
