import type { Definition, ProcedureArgument, UpdateRules } from '@pbds/definition';
import { selectText } from '../database/source';
import { badProperty } from '../errors';
import type { Store } from '../store';
import { NO_KNOWN_PROPERTIES } from './known-properties';
import { parseProcedureArguments, procedureArgumentsText } from './procedure-arguments';
import { keptProperty, type Property, readFlag, withField, yesNo } from './property';

export function changeDefinition<Key extends keyof Definition>(store: Store, key: Key, value?: Definition[Key]): void {
  store.redefine(withField(store.definition, key, value));
}

/** Replaces the filter criteria. Throws if they do not compile. */
export function setFilter(store: Store, text: string): void {
  if (text.trim() !== '') store.layout.filter(text);
  store.filter = text.trim() === '' ? '' : text;
}

export function setSort(store: Store, text: string): void {
  if (text.trim() !== '') store.layout.sort(text);
  store.sort = text.trim() === '' ? '' : text;
}

function updateProperty(store: Store, name: string): Property | undefined {
  const { update } = store.definition;
  const change = (fields: Partial<UpdateRules>) => {
    if (update === undefined) throw badProperty(`DataWindow.Table.${name}`, 'set UpdateTable first');
    changeDefinition(store, 'update', { ...update, ...fields });
  };
  switch (name) {
    case 'updatetable':
      return {
        get: () => update?.table ?? '',
        set: (table) =>
          changeDefinition(store, 'update', table ? { where: 1, keyInPlace: false, ...update, table } : undefined),
      };
    case 'updatewhere':
      return {
        get: () => String(update?.where ?? 0),
        set(value) {
          if (!/^[012]$/.test(value)) throw badProperty('DataWindow.Table.UpdateWhere', `"${value}" is not 0, 1 or 2`);
          change({ where: Number(value) as UpdateRules['where'] });
        },
      };
    case 'updatekeyinplace':
      return { get: () => yesNo(update?.keyInPlace), set: (value) => change({ keyInPlace: readFlag(name, value) }) };
    default:
      return undefined;
  }
}

/** `InsertAction.Type`, `UpdateAction.Method`, `DeleteAction.Arguments` and so on. */
function procedureProperty(store: Store, name: string): Property | undefined {
  const [, given, part] =
    /^(insert|update|delete)(?:action)?\.(type|method|arguments|method\.arguments)$/.exec(name) ?? [];
  if (given === undefined) return undefined;
  const action = given as 'insert' | 'update' | 'delete';
  const all = store.definition.updateProcedures ?? {};
  const procedure = all[action];
  const change = (fields?: { name?: string; arguments?: readonly ProcedureArgument[] }) => {
    const next = withField(all, action, fields && { name: '', arguments: [], ...procedure, ...fields });
    changeDefinition(store, 'updateProcedures', Object.keys(next).length > 0 ? next : undefined);
  };
  if (part === 'type') {
    return {
      get: () => (procedure ? 'SP' : 'SQL'),
      set: (value) => change(value.toUpperCase() === 'SP' ? {} : undefined),
    };
  }
  if (part === 'method') return { get: () => procedure?.name ?? '', set: (value) => change({ name: value }) };
  return {
    get: () => (procedure ? procedureArgumentsText(procedure.arguments) : ''),
    set: (value) => change({ arguments: parseProcedureArguments(value) }),
  };
}

/** A property under `DataWindow.Table`. */
export function tableProperty(store: Store, name: string): Property | undefined {
  const { source, tableProperties } = store.definition;
  switch (name) {
    case 'select':
    case 'sqlselect':
      return {
        get: () => (source.kind === 'procedure' ? '' : selectText(store)),
        set: (text) =>
          changeDefinition(store, 'source', { kind: /^\s*PBSELECT\s*\(/i.test(text) ? 'pbselect' : 'sql', text }),
      };
    case 'procedure':
      return {
        get: () => (source.kind === 'procedure' ? source.text : ''),
        set: (text) => changeDefinition(store, 'source', { kind: 'procedure', text }),
      };
    case 'arguments':
      return { get: () => store.definition.arguments.map(({ name, type }) => `${name}\t${type}`).join('\n') };
    case 'filter':
      return { get: () => store.filter, set: (text) => setFilter(store, text) };
    case 'sort':
      return { get: () => store.sort && store.layout.sort(store.sort).text, set: (text) => setSort(store, text) };
    default:
      return (
        updateProperty(store, name) ??
        procedureProperty(store, name) ??
        keptProperty(tableProperties, name, NO_KNOWN_PROPERTIES, (next) =>
          changeDefinition(store, 'tableProperties', next),
        )
      );
  }
}
