// Rearranges a script into what JavaScript can say: declarations at the top level, no GOTO, and Destructors in FINALLY.
import {
  type Block,
  classOf,
  eachStatement,
  findEvent,
  isAutoInstantiated,
  mapBlocks,
  read,
  type TypedScript,
  type TypedStatement,
  type TypedUnit,
  type Variable,
  versionsOf,
} from '@pbds/powerscript';
import { hasJump, structureGotos } from './gotos';

/** Moves the declarations of a block and those inside it to `found`, each with the comment on its line. */
function withoutDeclarations(block: Block, found: TypedStatement[]): Block {
  return block.flatMap((statement, index) => {
    const isItsComment = statement.kind === 'comment' && statement.isTrailing && block[index - 1]?.kind === 'declare';
    if (statement.kind !== 'declare' && !isItsComment) {
      return mapBlocks(statement, (inner) => withoutDeclarations(inner, found));
    }
    found.push({ ...statement, followsBlankLine: false });
    return [];
  });
}

/** A variable lives for the whole script, so it is declared before the block that its declaration is in. */
function hoisted(script: Block, firstJump: number): Block {
  const result: TypedStatement[] = [];
  const add = (part: Block, lift: (found: TypedStatement[]) => Block) => {
    const found: TypedStatement[] = [];
    const kept = lift(found);
    // The comments above a statement stay with it.
    const above =
      found.length === 0
        ? result.length
        : result.findLastIndex((each) => each.kind !== 'comment' || each.isTrailing) + 1;
    result.splice(above === 0 ? result.length : above, 0, ...found);
    for (const statement of found.length === 0 ? part : kept) result.push(statement);
  };
  for (const statement of script.slice(0, firstJump)) {
    add([statement], (found) => [mapBlocks(statement, (inner) => withoutDeclarations(inner, found))]);
  }
  const jumping = script.slice(firstJump);
  add(jumping, (found) => withoutDeclarations(jumping, found));
  return result;
}

function hasDestructor({ type }: Variable): boolean {
  const event = isAutoInstantiated(classOf(type)) ? findEvent(classOf(type), 'destructor') : undefined;
  const works = ({ kind }: { kind: string }) => kind !== 'comment' && kind !== 'callAncestor';
  return event !== undefined && versionsOf(event).some(({ script }) => script?.body.some(works));
}

/** An autoinstantiated object ends with the script that declares it. */
function destroying(block: Block): Block {
  const mortals = (statement: TypedStatement) =>
    statement.kind === 'declare' ? statement.declarations.map(({ variable }) => variable).filter(hasDestructor) : [];
  const first = block.findIndex((statement) => mortals(statement).length > 0);
  if (first === -1) return block;
  const work = block.findIndex(({ kind }, index) => index > first && kind !== 'declare' && kind !== 'comment');
  const end = block.slice(0, work === -1 ? undefined : work).findLastIndex(({ kind }) => kind === 'declare') + 1;
  const place = { line: block[first]?.line ?? 0, followsBlankLine: false };
  const variables = block.slice(first, end).flatMap(mortals);
  const cleanup = variables.map((variable): TypedStatement => ({ kind: 'destroy', value: read(variable), ...place }));
  return [...block.slice(0, end), { kind: 'try', body: destroying(block.slice(end)), catches: [], cleanup, ...place }];
}

function prepareScript(script: TypedScript): TypedScript {
  let [jumps, declarations] = [false, 0];
  eachStatement(script.body, ({ kind }) => {
    jumps ||= kind === 'goto' || kind === 'label';
    if (kind === 'declare') declarations++;
  });
  const implicit = [...script.implicit];
  const isInOrder = !jumps && declarations === script.body.filter(({ kind }) => kind === 'declare').length;
  const flat = isInOrder
    ? script.body
    : hoisted(script.body, jumps ? script.body.findIndex(hasJump) : script.body.length);
  const body = jumps ? structureGotos(flat, (variable) => implicit.push(variable)) : flat;
  return { ...script, implicit, body: destroying(body) };
}

export function prepareUnit(unit: TypedUnit): TypedUnit {
  const classes = unit.classes.map((each) => ({ ...each, scripts: each.scripts.map(prepareScript) }));
  return { ...unit, classes, functions: unit.functions.map(prepareScript) };
}
