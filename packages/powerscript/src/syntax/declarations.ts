import type { Cursor } from './cursor';
import { parseExpression } from './expressions';
import type { Access, BoundSyntax, ParameterSyntax, SignatureSyntax, TypeName, VariableSyntax } from './tree';

const ACCESS_DETAIL = /^(?:private|protected|system)(?:read|write)$/;

export const isAccess = (key: string): key is Access => key === 'public' || key === 'protected' || key === 'private';

export function parseTypeName(cursor: Cursor): TypeName {
  const name = cursor.word('a datatype');
  if (!cursor.accept('{')) return { name };
  const size = Number(cursor.takeOf('integer', 'a number'));
  cursor.expect('}');
  return { name, size };
}

function parseBounds(cursor: Cursor): BoundSyntax[] | undefined {
  if (!cursor.accept('[')) return undefined;
  return cursor.list(']', () => {
    const first = parseExpression(cursor);
    return cursor.accept('to') ? { lower: first, upper: parseExpression(cursor) } : { upper: first };
  });
}

/** `descriptor "name" = "value"` is a note of the IDE's. */
export function skipDescriptors(cursor: Cursor): void {
  if (!cursor.accept('descriptor')) return;
  do {
    cursor.takeOf('string', 'the name of a descriptor');
    cursor.expect('=');
    cursor.takeOf('string', 'the value of a descriptor');
  } while (cursor.accept(','));
}

/** `[access] [constant] type name [bounds] [= value], …` */
export function parseVariables(cursor: Cursor, sectionAccess: Access = 'public'): VariableSyntax[] {
  let [access, isConstant] = [sectionAccess, false];
  for (; cursor.peek().kind === 'word'; cursor.take()) {
    const { key } = cursor.token;
    if (isAccess(key)) access = key;
    else if (key === 'constant') isConstant = true;
    else if (!ACCESS_DETAIL.test(key)) break;
  }
  const type = parseTypeName(cursor);
  const variables: VariableSyntax[] = [];
  do {
    const { line } = cursor.token;
    const name = cursor.word('the name of a variable');
    cursor.declared.add(name.toLowerCase());
    const bounds = parseBounds(cursor);
    const initial = cursor.accept('=') ? parseExpression(cursor) : undefined;
    skipDescriptors(cursor);
    variables.push({ name, type, bounds, initial, isConstant, access, line });
  } while (cursor.accept(','));
  return variables;
}

function parseParameter(cursor: Cursor): ParameterSyntax[] {
  if (cursor.accept('...')) return [];
  const passing = cursor.accept('ref') ? 'ref' : cursor.accept('readonly') ? 'readonly' : 'value';
  const type = parseTypeName(cursor);
  const name = cursor.word('the name of an argument');
  cursor.declared.add(name.toLowerCase());
  return [{ name, type, bounds: parseBounds(cursor), passing }];
}

export function parseParameters(cursor: Cursor): ParameterSyntax[] {
  cursor.expect('(');
  const parameters = cursor.list(')', () => parseParameter(cursor)).flat();
  skipThrows(cursor);
  return parameters;
}

export function skipThrows(cursor: Cursor): void {
  if (!cursor.accept('throws')) return;
  do cursor.word('the class of an exception');
  while (cursor.accept(','));
}

/** `[access] function type name (…)` or `[access] subroutine name (…)` */
export function parseFunctionHead(cursor: Cursor, sectionAccess: Access = 'public'): SignatureSyntax {
  const { key, line } = cursor.token;
  if (isAccess(key) || key === 'global') cursor.take();
  let returns: TypeName | undefined;
  if (!cursor.accept('subroutine')) {
    cursor.expect('function');
    returns = parseTypeName(cursor);
  }
  const name = cursor.word('the name of a function');
  return { name, access: isAccess(key) ? key : sectionAccess, returns, parameters: parseParameters(cursor), line };
}
