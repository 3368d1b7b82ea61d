// Open and its kin make an object of the variable's own class, unless the script names another.
import { classOf, isText, lineOf, type Typed } from '../model';
import type { SystemFunction } from '../system';
import { Refusal, refusal } from './scope';

export const opensObject = ({ name, parameters }: SystemFunction): boolean =>
  name.startsWith('Open') && parameters[0]?.ref === true;

/** The variable, its class or a class's name, and any parameter. With no screen, a parent or a position means nothing. */
export function openingArguments({ parameters }: SystemFunction, [first, ...others]: readonly Typed[]): Typed[] {
  const variable = first?.kind === 'reference' ? first.value : undefined;
  if (variable === undefined || !classOf(variable.type))
    throw new Refusal('invalid', 'Open of something that is no window');
  const { type } = variable;
  const cause = lineOf(classOf(type)).find((each) => each.cause)?.cause;
  if (cause) throw refusal(cause);
  const named = others.slice(parameters.length - 1).find((each) => isText(each.type));
  return [
    { kind: 'reference', value: variable, type },
    named ?? { kind: 'class', type },
    ...others.slice(0, parameters.length - 1),
  ];
}
