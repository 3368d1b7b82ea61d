import type { ProcedureArgument, UpdateRules } from '@pbds/definition';
import { selectText } from '../database/source';
import { withField } from '../design/with-field';
import { badProperty } from '../errors';
import type { Draft } from './draft';
import { NO_KNOWN_PROPERTIES } from './known-properties';
import { parseProcedureArguments, procedureArgumentsText } from './procedure-arguments';
import { keptProperty, type Property, readFlag, yesNo } from './property';

function updateProperty(draft: Draft, name: string): Property | undefined {
  const { update } = draft.definition;
  const change = (fields: Partial<UpdateRules>) => {
    if (update === undefined) throw badProperty(`DataWindow.Table.${name}`, 'set UpdateTable first');
    draft.change('update', { ...update, ...fields });
  };
  switch (name) {
    case 'updatetable':
      return {
        get: () => update?.table ?? '',
        set: (table) => draft.change('update', table ? { where: 1, keyInPlace: false, ...update, table } : undefined),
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
function procedureProperty(draft: Draft, name: string): Property | undefined {
  const [, given, part] =
    /^(insert|update|delete)(?:action)?\.(type|method|arguments|method\.arguments)$/.exec(name) ?? [];
  if (given === undefined) return undefined;
  const action = given as 'insert' | 'update' | 'delete';
  const all = draft.definition.updateProcedures ?? {};
  const procedure = all[action];
  const change = (fields?: { name?: string; arguments?: readonly ProcedureArgument[] }) => {
    const next = withField(all, action, fields && { name: '', arguments: [], ...procedure, ...fields });
    draft.change('updateProcedures', Object.keys(next).length > 0 ? next : undefined);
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
export function tableProperty(draft: Draft, name: string): Property | undefined {
  const { source, tableProperties } = draft.definition;
  switch (name) {
    case 'select':
    case 'sqlselect':
      return {
        get: () => (source.kind === 'procedure' ? '' : selectText(draft.store)),
        set: (text) => draft.change('source', { kind: /^\s*PBSELECT\s*\(/i.test(text) ? 'pbselect' : 'sql', text }),
      };
    case 'procedure':
      return {
        get: () => (source.kind === 'procedure' ? source.text : ''),
        set: (text) => draft.change('source', { kind: 'procedure', text }),
      };
    case 'arguments':
      return { get: () => draft.definition.arguments.map(({ name, type }) => `${name}\t${type}`).join('\n') };
    case 'filter':
      return { get: () => draft.store.view.criterion(name).text, set: (text) => draft.setCriterion(name, text) };
    case 'sort':
      return {
        get() {
          const { text, author } = draft.store.view.criterion(name);
          return text && author.design.sort(text).text;
        },
        set: (text) => draft.setCriterion(name, text),
      };
    default:
      return (
        updateProperty(draft, name) ??
        procedureProperty(draft, name) ??
        keptProperty(tableProperties, name, NO_KNOWN_PROPERTIES, (next) => draft.change('tableProperties', next))
      );
  }
}
