import { type Definition, propertyText } from '@pbds/definition';
import type { Library } from '../library';
import { mayWait } from './function-results';

const CALL = /([\p{L}_][\p{L}\p{N}_$#%]*)\s*\(/gu;

/** The names that stand before a parenthesis in some text. A tilde escape may be stuck to the front of one. */
function calledIn(text: string): string[] {
  return Array.from(text.replace(/~[trn]/g, ' ').matchAll(CALL), ([, name]) => (name as string).toLowerCase());
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return value.includes('(') ? [value] : [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

const namesByDefinition = new WeakMap<Definition, readonly string[]>();

function namesIn(definition: Definition): readonly string[] {
  const { controls, groups, xmlTemplates } = definition;
  const names = namesByDefinition.get(definition) ?? [
    ...new Set(textsIn([controls, groups, xmlTemplates]).flatMap(calledIn)),
  ];
  namesByDefinition.set(definition, names);
  return names;
}

/** Whether writing out a DataWindow and its children, with any further text, may need an asynchronous global function. */
export function callsWaitingFunction(definition: Definition, library: Library | undefined, more = ''): boolean {
  if (!library?.functionsVersion) return false;
  const family = new Set([definition]);
  for (const { controls } of family) {
    for (const { dataObject, properties } of controls) {
      const child = library.find(dataObject ?? propertyText(properties, 'dddw.name') ?? '');
      if (child) family.add(child);
    }
  }
  return [...[...family].flatMap(namesIn), ...calledIn(more)].some((name) => mayWait(library.globalFunction(name)));
}
