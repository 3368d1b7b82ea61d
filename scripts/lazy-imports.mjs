// Makes a bundle load each module that it imports when it first uses it, so that a program pays only for what it calls.
// The source keeps its ordinary imports. A module must therefore not rely on being loaded for a side effect.

/** esbuild's form of an import that is left outside the bundle. Every use of it is `import_name.member`. */
const IMPORT = /^(var | +)(import_\w+) = ((?:__toESM\()?require\("([^"]+)"\)(?:, 1)?\)?);$/gm;

/** The first use loads the module and puts it in the stand-in's place, so later uses cost nothing. */
const STAND_IN = 'var __onFirstUse = (load) => new Proxy({}, { get: (_, member) => load()[member] });';

/** `z` is exported, and an ES module's export needs its value at once. This one copies zod's when anything touches it. */
const Z_STAND_IN = `var __filledOnFirstUse = (load) => {
  let isFilled = false;
  const trapOf = (_, trap) => (target, ...args) => {
    if (!isFilled) Object.defineProperties(target, Object.getOwnPropertyDescriptors(load()));
    isFilled = true;
    return Reflect[trap](target, ...args);
  };
  return new Proxy({}, new Proxy({}, { get: trapOf }));
};`;

/** `isEager` tells the modules that are still to load with the bundle. */
export function withLazyImports(code, isEager) {
  const lazy = code.replace(IMPORT, (line, start, variable, load, name) => {
    if (isEager(name)) return line;
    const replacing = `${variable} = ${load}`;
    const standIn =
      name === 'zod' ? `{ z: __filledOnFirstUse(() => (${replacing}).z) }` : `__onFirstUse(() => ${replacing})`;
    return `${start}${variable} = ${standIn};`;
  });
  const helpers = [STAND_IN, Z_STAND_IN].filter((helper) => lazy.includes(`${helper.split(' ')[1]}(`));
  return lazy.replace(/^"use strict";$/m, (directive) => [directive, ...helpers].join('\n'));
}
