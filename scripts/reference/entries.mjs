// Makes the reference's entries from declarations and their doc comments, and names each part that one lacks.
import { parse } from 'comment-parser';
import { packageSource } from './declarations.mjs';

const oneLine = (text) => text.replace(/\s*\n\s*/g, ' ').trim();

/** The lines of a tag as they were written, since an example's first word is no name and its braces are no type. */
const linesOf = (tag) =>
  tag.source.map(({ source }) => source.replace(/\s*\*\/$/, '').replace(/^\s*\* ?(@\w+ ?)?/, '')).join('\n');

function readComment(comment = '/** */') {
  const [{ description, tags } = { description: '', tags: [] }] = parse(comment);
  const named = (name) => tags.filter(({ tag }) => tag === name);
  const meanings = (name) => named(name).map((tag) => [tag.name, tag.description.replace(/^- /, '')]);
  const [, needs, example] = /^(?:<caption>(.*)<\/caption>)?([\s\S]*)/.exec(named('example').map(linesOf).join('\n'));
  return {
    description,
    meanings: meanings('param'),
    sharedMeanings: meanings('sharedParam'),
    result: oneLine(named('returns').map(linesOf).join(' ')),
    example: example.trim(),
    needs,
    isInternal: /@internal\b/.test(comment),
  };
}

/** The lists of parameters that a rest parameter's tuple type stands for. */
function tuplesOf(type, source) {
  if (type?.type === 'TsTupleType') return [type.elemTypes.flatMap(({ label }) => label ?? [])];
  if (type?.type === 'TsUnionType') return type.types.flatMap((each) => tuplesOf(each, source));
  const [alias] = (type?.type === 'TsTypeReference' && source.find(type.typeName.value)) || [];
  return alias ? tuplesOf(alias.node.typeAnnotation, alias.source) : [];
}

/** Each way to give these parameters. A rest parameter is spelled out unless it has a meaning of its own. */
function formsOf([first, ...others], source, meanings) {
  if (first === undefined) return [[]];
  const pattern = first.pat ?? first.param ?? first;
  const { value: name, optional } = pattern.left ?? pattern.argument ?? pattern;
  const isRest = pattern.type === 'RestElement';
  const type = pattern.typeAnnotation?.typeAnnotation;
  // `...changed: [Value?]` is one optional argument, whose absence the function can tell from undefined.
  if (isRest && type?.elemTypes?.[0].label === null) return [[{ name, text: `${name}?` }]];
  const tuples = isRest && !meanings.has(name) ? tuplesOf(type, source) : [];
  if (tuples.length > 0) return tuples.flatMap((labels) => formsOf(labels, source, meanings));
  const shownDefault = /^(Boolean|Numeric|String)Literal$/.test(pattern.right?.type);
  const mark = shownDefault ? ` = ${source.textOf(pattern.right)}` : optional || pattern.right ? '?' : '';
  const text = isRest ? `...${name}` : name + mark;
  return formsOf(others, source, meanings).map((rest) => [{ name, text }, ...rest]);
}

/** The node that has the parameters. A property has none. */
function signatureOf({ node }) {
  if (node.kind === 'getter' || node.kind === 'setter') return {};
  return node.function ?? node.declarations?.[0].init ?? node;
}

function returnTypeOf(declaration) {
  const type = signatureOf(declaration).returnType?.typeAnnotation;
  return type ? declaration.source.textOf(type) : '';
}

function resultOf(returns) {
  if (/^(void|Promise<void>)$/.test(returns)) return 'Nothing.';
  return returns === 'this' ? 'The same object, so that calls can be chained.' : '';
}

/** `declarations` are the overloads of one function, method or property, and `call` is how a program names it. */
function entryOf(title, call, declarations, shared = []) {
  const overloads = declarations.filter((each) => signatureOf(each).params && !signatureOf(each).body);
  const shown = overloads.length > 0 ? overloads : declarations.slice(0, 1);
  const comments = shown.map(({ comment }) => readComment(comment));
  const own = comments.flatMap((comment) => comment.meanings);
  const meanings = new Map([...shared, ...own]);
  const allForms = shown.flatMap((each, index) => {
    const { params } = signatureOf(each);
    if (!params) return [{ text: call, names: [] }];
    return formsOf(params, each.source, meanings).map((form) => ({
      text: `${returnTypeOf(each).startsWith('Promise<') ? 'await ' : ''}${call}(${form.map(({ text }) => text).join(', ')})`,
      names: form.map(({ name }) => name),
      note: index > 0 ? comments[index].description : '',
    }));
  });
  // Overloads that differ only in their types are one form.
  const forms = [...new Map(allForms.map((form) => [form.names.join(), form])).values()];
  const names = [...new Set(forms.flatMap((form) => form.names))];
  const { description, example, needs } = comments[0];
  const result = comments[0].result || resultOf(returnTypeOf(shown[0]));
  const hasResult = signatureOf(shown[0]).params && shown[0].node.type !== 'Constructor';
  const faults = [
    description ? [] : 'has no description',
    names.filter((name) => !meanings.get(name)).map((name) => `has no @param ${name}`),
    own.filter(([name]) => !names.includes(name)).map(([name]) => `has @param ${name}, but no such argument`),
    hasResult && !result ? 'has no @returns' : [],
    example ? [] : 'has no @example',
    example && !needs && !example.includes('// => ') ? 'has an example that shows no result' : [],
  ].flat();
  const args = names.map((name) => [name, meanings.get(name)]);
  return { title, forms, description, args, result, example, needs, faults: faults.map((fault) => `${call} ${fault}`) };
}

function declarationsOf(from, name) {
  const found = packageSource(from).find(name);
  if (!found) throw new Error(`The package ${from} exports no ${name}`);
  return found;
}

/** The entry of a function or constant that a package exports. */
export const exported = (from, name) => entryOf(name, name, declarationsOf(from, name));

function isPublic({ node, comment }) {
  if (!['Constructor', 'ClassMethod', 'ClassProperty'].includes(node.type)) return false;
  if (node.accessibility === 'private' || node.accessibility === 'protected' || node.isOverride) return false;
  const { isInternal, example } = readComment(comment);
  return !isInternal && (node.type !== 'ClassProperty' || example !== '');
}

/**
 * The entries of a class's public members, with the `heading` of each that follows a line comment. `receiver` is what
 * the page calls an instance. A `@sharedParam` of the class gives an argument's meaning for all of its methods.
 */
export function members(from, className, receiver, { titled = (name) => `${receiver}.${name}` } = {}) {
  const [{ node, comment, source }] = declarationsOf(from, className);
  const { sharedMeanings } = readComment(comment);
  const byName = new Map();
  for (const member of source.commented(node.body, node.identifier.span.end).filter(isPublic)) {
    const name = member.node.key.value ?? source.textOf(member.node.key);
    byName.set(name, [...(byName.get(name) ?? []), member]);
  }
  return [...byName].map(([name, declarations]) => {
    const [title, call] =
      name === 'constructor'
        ? [`new ${className}`, `new ${className}`]
        : [titled(name), name.startsWith('[') ? receiver + name : `${receiver}.${name}`];
    return { ...entryOf(title, call, declarations, sharedMeanings), heading: declarations[0].heading };
  });
}
