import type { MaskPiece } from './mask';

type Place = (character: string) => string;

const asItIs: Place = (character) => character;

const DISPLAY_PLACES = new Map([['@', asItIs]]);
const EDIT_PLACES = new Map<string, Place>([
  ['!', (character) => character.toUpperCase()],
  ['^', (character) => character.toLowerCase()],
  ...['#', 'a', 'A', 'x', 'X'].map((code): [string, Place] => [code, asItIs]),
]);

/** Each place takes the next character; what is left over is dropped. */
export function stringFormat(section: readonly MaskPiece[], isEditMask: boolean): (value: string) => string {
  if (section.some(({ kind, text }) => kind === 'keyword' && text !== 'general')) return () => '';
  const places = isEditMask ? EDIT_PLACES : DISPLAY_PLACES;
  const parts = section.flatMap(({ kind, text }): (Place | string | undefined)[] => {
    if (kind === 'code') return Array.from(text, (code) => places.get(code) ?? code);
    return [kind === 'literal' ? text : undefined];
  });
  return (value) => {
    const characters = value[Symbol.iterator]();
    let text = '';
    for (const part of parts) {
      if (typeof part === 'function') text += part(characters.next().value ?? '');
      else text += part ?? [...characters].join('');
    }
    return text;
  };
}
