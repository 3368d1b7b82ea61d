// Makes a bundle load each module that it imports when it first uses it, so that a program pays only for what it calls.
// The source keeps its ordinary imports. A module must therefore not rely on being loaded for a side effect.

/** esbuild's form of an import that is left outside the bundle. Every use of it is `import_name.member`. */
const IMPORT = /^(var | +)(import_\w+) = ((?:__toESM\()?require\("([^"]+)"\)(?:, 1)?\)?);$/gm;

/** The first use loads the module and puts it in the stand-in's place, so later uses cost nothing. */
const STAND_IN = 'var __onFirstUse = (load) => new Proxy({}, { get: (_, member) => load()[member] });';

/** An ES module's export, such as `z`, needs its value at once. This one copies the real object when anything touches it. */
const OBJECT_STAND_IN = `var __filledOnFirstUse = (load) => {
  let isFilled = false;
  const trapOf = (_, trap) => (target, ...args) => {
    if (!isFilled) Object.defineProperties(target, Object.getOwnPropertyDescriptors(load()));
    isFilled = true;
    return Reflect[trap](target, ...args);
  };
  return new Proxy({}, new Proxy({}, { get: trapOf }));
};`;

/** The entry point's few exports from the bundles srd, definition and mapper, which would otherwise load with it. */
const PASSED_ON =
  /^ {2}(convertSrd|parseDefinition|defineModel|modelFromDefinition|field): \(\) => (import_\w+\.\1)\b/gm;

function passedOn(_, name, real) {
  const standIn =
    name === 'field' ? `__filledOnFirstUse(() => ${real})` : `function ${name}(...args) { return ${real}(...args); }`;
  return `  ${name}: () => ${standIn}`;
}

/** `isEager` tells the modules that are still to load with the bundle. */
export function withLazyImports(code, isEager) {
  const lazy = code.replace(PASSED_ON, passedOn).replace(IMPORT, (line, start, variable, load, name) => {
    if (isEager(name)) return line;
    const replacing = `${variable} = ${load}`;
    const standIn =
      name === 'zod' ? `{ z: __filledOnFirstUse(() => (${replacing}).z) }` : `__onFirstUse(() => ${replacing})`;
    return `${start}${variable} = ${standIn};`;
  });
  const helpers = [STAND_IN, OBJECT_STAND_IN].filter((helper) => lazy.includes(`${helper.split(' ')[1]}(`));
  return lazy.replace(/^"use strict";$/m, (directive) => [directive, ...helpers].join('\n'));
}
