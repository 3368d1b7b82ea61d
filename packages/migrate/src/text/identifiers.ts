const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield async undefined NaN Infinity globalThis
  exports module require __dirname __filename __esModule __proto__ globals shared Promise Uint8Array Object Array`.split(
    /\s+/,
  ),
);

/** Words that a variable may have for its name, but a class may not. */
export const TYPE_WORDS = `any bigint boolean never number object string symbol unknown type keyof infer readonly unique
  abstract declare as is asserts`.split(/\s+/);

/** The name with `_` for each character that JavaScript does not allow, such as `-`, `#` and `%`. */
export function identifier(name: string): string {
  if (/^[A-Za-z_]\w*$/.test(name)) return name;
  // Letters that Unicode added lately are not letters to every compiler.
  return name
    .replace(/[^\p{ID_Continue}$]|[^\0-\uffff]|[\u30fb\uff65\u200c\u200d]/gu, '_')
    .replace(/^(?![\p{ID_Start}$_])/u, '_');
}

/** The name itself if it is free, or else with a number. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${name}_${count}`;
  return free;
}

/** A name for a variable, a function or a class. */
export function bindingName(name: string, isTaken: (name: string) => boolean): string {
  const legal = identifier(name);
  return freeName(RESERVED.has(legal) ? `${legal}_` : legal, isTaken);
}
