// Declarations in PowerScript's notation, by which the runtime finds functions, events and members by name.
import { findInLine, type Routine, type Type, typeName, type Variable } from '@pbds/powerscript';
import type { Analysis } from '../analysis/application';

function spelled(type: Type): string {
  if (type.kind === 'array') return spelled(type.element);
  if (type.kind !== 'object') return typeName(type);
  return findInLine(type.class, (each) => (each.unit || each.system?.runtime ? each.name : undefined)) ?? 'powerobject';
}

export function declaredText({ name, type, passing }: Variable): string {
  return `${passing === 'ref' ? 'ref ' : ''}${spelled(type)} ${name}${type.kind === 'array' ? '[]' : ''}`;
}

export function memberText({ names }: Analysis, member: Variable): string {
  const name = names.of(member);
  return declaredText(member) + (name === member.name ? '' : ` = ${name}`);
}

/** As the key of a global function, which is given beside it. */
export function headText({ kind, name, access, returns, parameters }: Routine): string {
  const words = [access !== 'public' && access, kind === 'event' && kind, returns.kind !== 'void' && spelled(returns)];
  return `${[...words.filter(Boolean), name].join(' ')}(${parameters.map(declaredText).join(', ')})`;
}

export function methodText({ names }: Analysis, routine: Routine): string {
  const method = names.of(routine);
  const usual = routine.kind === 'event' ? `on_${routine.name.toLowerCase()}` : routine.name;
  return headText(routine) + (method === usual ? '' : ` = ${method}`);
}
