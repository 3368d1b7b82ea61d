import { type Group, type Properties, STYLES, sectionProperties } from '@pbds/definition';
import { writeSyntax } from '@pbds/srd';
import { DATAWINDOW_PROPERTIES, SECTION_NAMES, withoutNumbers } from '../design/property-table/datawindow';
import type { PropertySpec } from '../design/property-table/spec';
import { badProperty } from '../errors';
import { dataPlace } from './data-properties';
import type { Draft } from './draft';
import { keptProperty, type Place, type Property, placed, yesNo } from './property';
import { tablePlace } from './table-properties';

function sectionProperty(
  draft: Draft,
  section: string,
  name: string,
  spec: PropertySpec | undefined,
): Property | undefined {
  const { sections } = draft.definition;
  const replace = (properties: Properties) => {
    const [at, changed] = [sections.findIndex((each) => each.name === section), { name: section, properties }];
    draft.change('sections', at === -1 ? [...sections, changed] : sections.with(at, changed));
  };
  return keptProperty(sectionProperties(draft.definition, section), name, spec, replace);
}

/** `Header.1.Height` and `Trailer.2.Color` are kept with their groups. */
function groupProperty(
  draft: Draft,
  level: number,
  name: string,
  spec: PropertySpec | undefined,
): Property | undefined {
  const { groups } = draft.definition;
  const group: Group | undefined = groups[level - 1];
  const replace = (properties: Properties) =>
    group && draft.change('groups', groups.with(level - 1, { ...group, properties }));
  return group && keptProperty(group.properties, name, spec, replace);
}

/** Finds the statement of the syntax that keeps a property by its name. */
function keptInSyntax(draft: Draft, path: string, spec: PropertySpec | undefined): Property | undefined {
  const { sections, properties, tableProperties, style } = draft.definition;
  const [, level] = /^(?:header|trailer)\.(\d+)\./.exec(path) ?? [];
  if (level !== undefined) return groupProperty(draft, Number(level), withoutNumbers(path), spec);
  if (path === 'sparse') return sectionProperty(draft, path, 'names', spec);
  if (path.startsWith('table.') || path === 'retrieve.asneeded') {
    return keptProperty(tableProperties, path.replace(/^table\./, ''), spec, (next) =>
      draft.change('tableProperties', next),
    );
  }
  const section = [...SECTION_NAMES, ...sections.map(({ name }) => name)].find((name) => path.startsWith(`${name}.`));
  if (section !== undefined) return sectionProperty(draft, section, path.slice(section.length + 1), spec);
  if (path.startsWith('trailer.') || path.includes('[')) return undefined;
  const known = spec && path === 'print.preview' && style === 'composite' ? { ...spec, default: 'yes' } : spec;
  return keptProperty(properties, path, known, (next) => draft.change('properties', next));
}

function templatePlace({ definition: { xmlTemplates = [] } }: Draft, path: string): Place | undefined {
  if (path === 'export.xml.templatecount') return { read: () => String(xmlTemplates.length) };
  const [, number, part] = /^export\.xml\.template\[(\d+)\]\.(name|xml)$/.exec(path) ?? [];
  const template = xmlTemplates[Number(number) - 1];
  return template && { read: () => (part === 'name' ? template.name : template.xml), isVerbatim: true };
}

function crosstabPlace(draft: Draft, path: string): Place | undefined {
  const { crosstab } = draft.definition;
  const key = (['rows', 'columns', 'values', 'sourceNames'] as const).find(
    (each) => path === `crosstab.${each.toLowerCase()}`,
  );
  if (crosstab === undefined || key === undefined) return undefined;
  return { read: () => crosstab[key], write: (value) => draft.change('crosstab', { ...crosstab, [key]: value }) };
}

function bands({ definition: { groups } }: Draft): string {
  const headers = groups.map(({ level }) => `header.${level}`);
  const trailers = groups.map(({ level }) => `trailer.${level}`).reverse();
  return ['header', ...headers, 'detail', ...trailers, 'summary', 'footer'].join('\t');
}

function ownPlace(draft: Draft, path: string): Place | undefined {
  const { definition, store } = draft;
  const { view } = store;
  switch (path) {
    case 'attributes':
      return { read: () => DATAWINDOW_PROPERTIES.names.join('\t') };
    case 'type':
      return { read: () => 'datawindow' };
    case 'name':
    case 'dataobject':
      return { read: () => store.dataObject };
    case 'column.count':
      return { read: () => String(definition.columns.length) };
    case 'objects':
      return { read: () => definition.controls.flatMap(({ name }) => (name ? [name] : [])).join('\t') };
    case 'bands':
      return { read: () => bands(draft) };
    case 'processing':
      return {
        read: () => String(STYLES.indexOf(definition.style)),
        write(value) {
          const style = STYLES[Number(value)];
          if (style === undefined) throw badProperty('DataWindow.Processing', `${value} is no presentation style`);
          draft.change('style', style);
        },
      };
    case 'nested':
      return { read: () => yesNo(definition.controls.some(({ kind }) => kind === 'report')) };
    case 'syntax':
      return { read: () => writeSyntax(view.currentDefinition), isVerbatim: true };
    case 'firstrowonpage':
      return { read: () => String(Math.min(1, view.buffers.primary.length)) };
    case 'lastrowonpage':
      return { read: () => String(view.buffers.primary.length) };
    case 'querymode':
      return { read: () => yesNo(view.rows.isInQueryMode), write: (value) => draft.setQueryMode(value === 'yes') };
    case 'querysort':
      return { read: () => yesNo(view.rows.hasQuerySort), write: (value) => draft.setQuerySort(value === 'yes') };
    case 'queryclear':
      return { read: () => 'no', write: (value) => value === 'yes' && draft.clearQuery() };
    default:
      return path.startsWith('table.') ? tablePlace(draft, path.slice('table.'.length)) : undefined;
  }
}

/** A property under `DataWindow`, by its lower-case path. */
export function dataWindowProperty(draft: Draft, path: string): Property | undefined {
  const spec = DATAWINDOW_PROPERTIES.get(withoutNumbers(path));
  const own =
    spec &&
    (ownPlace(draft, path) ?? dataPlace(draft.store, path) ?? templatePlace(draft, path) ?? crosstabPlace(draft, path));
  return placed(spec, own) ?? (path.includes('.template[') ? undefined : keptInSyntax(draft, path, spec));
}
