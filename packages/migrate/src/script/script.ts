// One function or event.
import {
  eachExpression,
  eachStatement,
  isCopied,
  type Routine,
  type TypedScript,
  targetsOf,
  type Unit,
  type Variable,
} from '@pbds/powerscript';
import type { Names } from '../analysis/names';
import { list } from '../text/code';
import { bindingName } from '../text/identifiers';
import { Lines } from '../text/layout';
import { expression } from './expressions';
import type { Module } from './module';
import { writeDeclaration, writeReturn } from './simple-statements';
import { StatementWriter } from './statements';
import { type Locals, Writer } from './writer';

export interface ScriptLocals extends Locals {
  /** The names in the signature. They differ from `names` for a parameter that is put in a box. */
  readonly parameterNames: readonly string[];
}

/** Each pass learns of more variables that can be null. Only a long chain of assignments needs more than three. */
const MOST_PASSES = 6;

export function localsOf({ routine, body, implicit }: TypedScript, unit: Unit, names: Names): ScriptLocals {
  const own = new Set([...unit.classes.values(), ...unit.functions].map((each) => names.of(each)));
  const [taken, boxed, caught] = [new Set<string>(), new Set<Variable>(), new Set<Variable>()];
  const variables = [...routine.parameters];
  eachStatement(body, (statement) => {
    if (statement.kind === 'declare') variables.push(...statement.declarations.map(({ variable }) => variable));
    else if (statement.kind === 'try') {
      for (const { variable } of statement.catches) if (!implicit.includes(variable)) caught.add(variable);
    }
  });
  eachExpression(body, (node) => {
    if (node.kind !== 'reference' || node.value.kind !== 'variable' || isCopied(node.type)) return;
    const { variable } = node.value;
    const isOwn = variable.scope === 'local' || (variable.scope === 'parameter' && variable.passing !== 'ref');
    if (isOwn && !variable.isConstant && !isCopied(variable.type)) boxed.add(variable);
  });
  const take = (wanted: string) => {
    const name = bindingName(wanted, (each) => taken.has(each) || own.has(each));
    taken.add(name);
    return name;
  };
  const localNames = new Map([...variables, ...implicit].map((variable) => [variable, take(variable.name)]));
  const parameterNames = routine.parameters.map((parameter) => localNames.get(parameter) ?? '');
  for (const parameter of routine.parameters)
    if (boxed.has(parameter)) localNames.set(parameter, take(`${parameter.name}_ref`));
  // Each CATCH is a block of its own, so several may use one name.
  const caughtNames = new Map<string, string>();
  for (const variable of caught) {
    const name = caughtNames.get(variable.name) ?? take(variable.name);
    caughtNames.set(variable.name, name);
    localNames.set(variable, name);
  }
  const assigned = new Set<Variable>();
  eachStatement(body, (statement) => {
    for (const target of targetsOf(statement)) if (target.kind === 'variable') assigned.add(target.variable);
  });
  const required = new Set([...caught].filter((variable) => !assigned.has(variable) && !boxed.has(variable)));
  return {
    names: localNames,
    parameterNames,
    boxed,
    required,
    caught,
    nullable: new Set(routine.parameters),
    nullableIn: new Map(),
  };
}

/** `(a: T, …): R`. An array or a structure needs no box to be passed by ref. */
export function signatureOf(module: Module, routine: Routine, parameterNames: readonly string[]): string {
  const parameters = routine.parameters.map(({ type, passing }, index) => {
    const own = module.type(type);
    return `${parameterNames[index]}: ${passing === 'ref' && !isCopied(type) ? `${module.runtime('Ref')}<${own}>` : own}`;
  });
  const returns = module.type(routine.returns);
  return `${list('(', parameters, ')')}: ${module.analysis.waits.isAsync(routine) ? `Promise<${returns}>` : returns}`;
}

function writeBody(writer: Writer, { routine, body, implicit }: TypedScript, locals: ScriptLocals): void {
  const { module, lines } = writer;
  lines.source = routine.line;
  for (const [index, parameter] of routine.parameters.entries()) {
    if (!locals.boxed.has(parameter)) continue;
    const box = `${module.runtime('ref')}<${module.type(parameter.type)}>(${locals.parameterNames[index]})`;
    lines.add(`const ${locals.names.get(parameter)} = ${box};`);
  }
  for (const variable of implicit) writeDeclaration(writer, { variable });
  new StatementWriter(writer, routine.returns).block(body);
  if (writer.flow.isReached && routine.returns.kind !== 'void') writeReturn(writer, undefined, routine.returns);
}

/** Writes the script after `head`, which is all that stands before its parameters. */
export function writeScript(
  module: Module,
  lines: Lines,
  head: string,
  script: TypedScript,
  locals: ScriptLocals,
): void {
  const { routine } = script;
  lines.source = routine.line;
  lines.add(`${head}${signatureOf(module, routine, locals.parameterNames)} {`);
  // A variable is declared without null until an assignment shows that it needs it, and then we start again.
  for (let pass = 1; ; pass++) {
    for (const variable of pass === MOST_PASSES ? locals.names.keys() : []) {
      for (const known of [locals.nullable, ...locals.nullableIn.values()]) known.add(variable);
    }
    const writer = new Writer(module, new Lines(lines.depth + 1), locals, expression, module.unit?.file ?? '');
    writeBody(writer, script, locals);
    if (writer.isOutdated) continue;
    lines.append(writer.lines.all);
    break;
  }
  lines.add('}');
}
