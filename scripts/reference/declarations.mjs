// Finds a declaration in the source by the name that a package exports it under, with its doc comments.
import fs from 'node:fs';
import path from 'node:path';
import { parseSync } from '@swc/core';
import { inRoot } from '../paths.mjs';

class SourceFile {
  constructor(file) {
    this.file = file;
    const text = fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
    // swc counts bytes on from wherever its last parse ended, so a first statement marks where this file starts.
    this.bytes = Buffer.from(`;${text}`);
    this.statements = parseSync(`;${text}`, { syntax: 'typescript' }).body;
    this.base = this.statements[0].span.start;
  }

  between(start, end) {
    return this.bytes.toString('utf8', start - this.base, end - this.base);
  }

  textOf({ span }) {
    return this.between(span.start, span.end);
  }

  /** Each node with the comments that stand between it and the one before. */
  commented(nodes, start = this.base) {
    return nodes.map((node, index) => {
      const before = this.between(nodes[index - 1]?.span.end ?? start, node.span.start);
      const comment = /\/\*\*(?:(?!\*\/)[\s\S])*\*\/(?=(?:\s|\/\/.*)*$)/.exec(before)?.[0];
      return { node, comment, heading: /\n\n {2}\/\/ ([^.\n]+).*\n\n/.exec(before)?.[1], source: this };
    });
  }

  imported(specifier) {
    if (specifier.startsWith('@pbds/')) return packageSource(path.basename(specifier));
    const base = path.resolve(path.dirname(this.file), specifier);
    const file = [`${base}.ts`, path.join(base, 'index.ts')].find(fs.existsSync);
    return file && sourceOf(file);
  }

  /** The declarations of a name, here or where it is imported from. A function has one for each overload. */
  find(name) {
    const declared = this.commented(this.statements)
      .map((found) => ({ ...found, node: found.node.declaration ?? found.node }))
      .filter(({ node }) => (node.identifier ?? node.id ?? node.declarations?.[0].id)?.value === name);
    if (declared.length > 0) return declared;
    for (const { type, source, specifiers = [] } of this.statements) {
      const passed = specifiers.find((each) => (each.local ?? each.exported ?? each.orig).value === name);
      if (!source || !(passed || type === 'ExportAllDeclaration')) continue;
      const found = this.imported(source.value)?.find((passed?.imported ?? passed?.orig)?.value ?? name);
      if (found) return found;
    }
    return undefined;
  }
}

const sources = new Map();

function sourceOf(file) {
  if (!sources.has(file)) sources.set(file, new SourceFile(file));
  return sources.get(file);
}

export const packageSource = (name) => sourceOf(inRoot('packages', name, 'src/index.ts'));
