import { type Crosstab, type Group, type Properties, STYLES, sectionProperties } from '@pbds/definition';
import { writeSyntax } from '@pbds/srd';
import { exportedDataProperty } from './data-properties';
import type { Draft } from './draft';
import { BAND_PROPERTIES, DATAWINDOW_PROPERTIES, NO_KNOWN_PROPERTIES, SECTIONS } from './known-properties';
import { keptProperty, type Property, readFlag, yesNo } from './property';
import { tableProperty } from './table-properties';

/** The members of enumerations, which Modify takes in place of their numbers. */
const ENUMERATED = new Map([
  ['xmlnone!', '0'],
  ['xmlschema!', '1'],
  ['xmldtd!', '2'],
  ['metadatainternal!', '0'],
  ['metadataexternal!', '1'],
]);

function sectionProperty(draft: Draft, path: string): Property | undefined {
  const { sections } = draft.definition;
  const name = [...SECTIONS.keys(), ...sections.map((section) => section.name)].find((each) =>
    path.startsWith(`${each}.`),
  );
  if (name === undefined) return undefined;
  const replace = (properties: Properties) => {
    const at = sections.findIndex((section) => section.name === name);
    draft.change('sections', at === -1 ? [...sections, { name, properties }] : sections.with(at, { name, properties }));
  };
  const known = SECTIONS.get(name) ?? NO_KNOWN_PROPERTIES;
  const found = keptProperty(sectionProperties(draft.definition, name), path.slice(name.length + 1), known, replace);
  return found && { ...found, set: (value) => found.set?.(ENUMERATED.get(value.toLowerCase()) ?? value) };
}

/** `Header.1.Height` and `Trailer.2.Color` are kept with their groups. */
function groupProperty(draft: Draft, path: string): Property | undefined {
  const [, band, level, name = ''] = /^(header|trailer)\.(\d+)\.(.+)$/.exec(path) ?? [];
  const { groups } = draft.definition;
  const group: Group | undefined = groups[Number(level) - 1];
  if (group === undefined) return undefined;
  const fallback = BAND_PROPERTIES.defaults.get(name);
  const known = { families: [], defaults: new Map(fallback === undefined ? [] : [[`${band}.${name}`, fallback]]) };
  return keptProperty(group.properties, `${band}.${name}`, known, (properties) =>
    draft.change('groups', groups.with(Number(level) - 1, { ...group, properties })),
  );
}

function templateProperty({ definition: { xmlTemplates = [] } }: Draft, path: string): Property | undefined {
  if (path === 'export.xml.templatecount') return { get: () => String(xmlTemplates.length) };
  const [, number, part] = /^export\.xml\.template\[(\d+)\]\.(name|xml)$/.exec(path) ?? [];
  const template = xmlTemplates[Number(number) - 1];
  return template && { get: () => (part === 'name' ? template.name : template.xml), verbatim: true };
}

function crosstabProperty(draft: Draft, path: string): Property | undefined {
  const { crosstab } = draft.definition;
  const keys: (keyof Omit<Crosstab, 'properties'>)[] = ['rows', 'columns', 'values', 'sourceNames'];
  const key = keys.find((each) => path === `crosstab.${each.toLowerCase()}`);
  if (crosstab === undefined || key === undefined) return undefined;
  return {
    get: () => crosstab[key],
    set: (value) => draft.change('crosstab', { ...crosstab, [key]: value }),
  };
}

function bands({ definition: { groups } }: Draft): string {
  const headers = groups.map(({ level }) => `header.${level}`);
  const trailers = groups.map(({ level }) => `trailer.${level}`).reverse();
  return ['header', ...headers, 'detail', ...trailers, 'summary', 'footer'].join('\t');
}

function ownProperty(draft: Draft, path: string): Property | undefined {
  const { definition, store } = draft;
  switch (path) {
    case 'type':
      return { get: () => 'datawindow' };
    case 'name':
    case 'dataobject':
      return { get: () => store.dataObject };
    case 'column.count':
      return { get: () => String(definition.columns.length) };
    case 'objects':
      return { get: () => definition.controls.flatMap(({ name }) => (name ? [name] : [])).join('\t') };
    case 'bands':
      return { get: () => bands(draft) };
    case 'processing':
      return { get: () => String(STYLES.indexOf(definition.style)) };
    case 'nested':
      return { get: () => yesNo(definition.controls.some(({ kind }) => kind === 'report')) };
    case 'syntax':
      return { get: () => writeSyntax(store.view.currentDefinition), verbatim: true };
    case 'firstrowonpage':
      return { get: () => String(Math.min(1, store.view.buffers.primary.length)) };
    case 'lastrowonpage':
      return { get: () => String(store.view.buffers.primary.length) };
    case 'querymode':
      return {
        get: () => yesNo(store.view.rows.isInQueryMode),
        set: (value) => draft.setQueryMode(readFlag(path, value)),
      };
    case 'queryclear':
      return {
        get: () => 'no',
        set(value) {
          if (readFlag(path, value)) draft.clearQuery();
        },
      };
    default:
      return undefined;
  }
}

/** A property under `DataWindow`, by its lower-case path. */
export function dataWindowProperty(draft: Draft, path: string): Property | undefined {
  if (path.startsWith('table.')) return tableProperty(draft, path.slice('table.'.length));
  const replace = (properties: Properties) => draft.change('properties', properties);
  return (
    ownProperty(draft, path) ??
    exportedDataProperty(draft.store, path) ??
    templateProperty(draft, path) ??
    crosstabProperty(draft, path) ??
    groupProperty(draft, path) ??
    sectionProperty(draft, path) ??
    keptProperty(draft.definition.properties, path, DATAWINDOW_PROPERTIES, replace)
  );
}
