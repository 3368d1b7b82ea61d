// Only arguments from outside need the list of enumerated values, so it is loaded for the first such call.

let enumerations: ReadonlyMap<string, readonly string[]> = new Map();

export async function loadEnumerations(): Promise<void> {
  if (enumerations.size === 0) enumerations = (await import('@pbds/powerscript')).ENUMERATIONS;
}

/** In the spelling that scripts compare with. The first is a variable's initial value. */
export const valuesOf = (enumeration: string): readonly string[] => enumerations.get(enumeration) ?? [];
