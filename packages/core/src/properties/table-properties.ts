// The properties under `DataWindow.Table` that have fields of their own.
import { isPbSelect, type ProcedureArgument, type UpdateRules } from '@pbds/definition';
import { selectText } from '../database/source';
import { withField } from '../design/with-field';
import { badProperty } from '../errors';
import { crosstabData } from './data-properties';
import type { Draft } from './draft';
import { parseProcedureArguments, procedureArgumentsText } from './procedure-arguments';
import { type Place, yesNo } from './property';

function updatePlace(draft: Draft, name: string): Place | undefined {
  const { update } = draft.definition;
  const change = (fields: Partial<UpdateRules>) => {
    if (update === undefined) throw badProperty(`DataWindow.Table.${name}`, 'set UpdateTable first');
    draft.change('update', { ...update, ...fields });
  };
  switch (name) {
    case 'updatetable':
      return {
        read: () => update?.table,
        write: (table) => draft.change('update', table ? { where: 1, keyInPlace: false, ...update, table } : undefined),
      };
    case 'updatewhere':
      return {
        read: () => update && String(update.where),
        write(value) {
          if (!/^[012]$/.test(value)) throw badProperty('DataWindow.Table.UpdateWhere', `"${value}" is not 0, 1 or 2`);
          change({ where: Number(value) as UpdateRules['where'] });
        },
      };
    case 'updatekeyinplace':
      return { read: () => yesNo(update?.keyInPlace), write: (value) => change({ keyInPlace: value === 'yes' }) };
    default:
      return undefined;
  }
}

/** `InsertAction.Type`, `UpdateAction.Method`, `DeleteAction.Arguments` and so on. */
function procedurePlace(draft: Draft, name: string): Place | undefined {
  const [, given, part] = /^(insert|update|delete)(?:action)?\.(.+)$/.exec(name) ?? [];
  if (given === undefined) return undefined;
  const action = given as 'insert' | 'update' | 'delete';
  const all = draft.definition.updateProcedures ?? {};
  const procedure = all[action];
  const change = (fields?: { name?: string; arguments?: readonly ProcedureArgument[] }) => {
    const next = withField(all, action, fields && { name: '', arguments: [], ...procedure, ...fields });
    draft.change('updateProcedures', Object.keys(next).length > 0 ? next : undefined);
  };
  if (part === 'type')
    return { read: () => procedure && 'SP', write: (value) => change(value === 'SP' ? {} : undefined) };
  if (part === 'method') return { read: () => procedure?.name, write: (value) => change({ name: value }) };
  return {
    read: () => procedure && procedureArgumentsText(procedure.arguments),
    write: (value) => change({ arguments: parseProcedureArguments(value) }),
  };
}

export function tablePlace(draft: Draft, name: string): Place | undefined {
  const { store, definition } = draft;
  const { source } = definition;
  switch (name) {
    case 'select':
    case 'sqlselect':
      return {
        read: () => (source.kind === 'procedure' ? '' : selectText(store)),
        write: (text) => draft.change('source', { kind: isPbSelect(text) ? 'pbselect' : 'sql', text }),
      };
    case 'procedure':
      return {
        read: () => (source.kind === 'procedure' ? source.text : ''),
        write: (text) => draft.change('source', { kind: 'procedure', text }),
      };
    case 'arguments':
      return { read: () => definition.arguments.map(({ name, type }) => `${name}\t${type}`).join('\n') };
    case 'filter':
      return { read: () => store.view.criterion(name).text, write: (text) => draft.setCriterion(name, text) };
    case 'sort':
      return {
        read() {
          const { text, author } = store.view.criterion(name);
          return text && author.design.sort(text).text;
        },
        write: (text) => draft.setCriterion(name, text),
      };
    case 'crosstabdata':
      return crosstabData(store.view);
    default:
      return updatePlace(draft, name) ?? procedurePlace(draft, name);
  }
}
