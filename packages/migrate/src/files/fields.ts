// The variables of a class, of its shared part or of the application, as fields.
import { type Block, type Declaration, isCopied, type Variable } from '@pbds/powerscript';
import { replacedBy } from '../analysis/names';
import { isHandle } from '../script/conversions';
import { expression } from '../script/expressions';
import type { Module } from '../script/module';
import { isLiteralConstant } from '../script/places';
import { initialValue, writeComment } from '../script/simple-statements';
import { NO_LOCALS, Writer } from '../script/writer';
import { hanging } from '../text/code';
import type { Lines } from '../text/layout';

/** A writer for what stands outside any script. */
export const outerWriter = (module: Module, lines: Lines, file: string, scope?: Variable['scope']): Writer =>
  new Writer(module, lines, NO_LOCALS, expression, file, scope);

export function accessPrefix(module: Module, member: Parameters<Module['analysis']['usage']['accessOf']>[0]): string {
  const access = member.owner ? module.analysis.usage.accessOf(member) : 'public';
  return access === 'public' ? '' : `${access} `;
}

function nestedField(writer: Writer, variable: Variable, name: string): string {
  const type = writer.module.typeValue(variable.type);
  const override = replacedBy(variable.owner, variable.name.toLowerCase()) ? 'override ' : '';
  return `${override}${name}: ${type} = ${writer.call('nested', 'this', `new ${type}()`)};`;
}

function writeField(writer: Writer, declaration: Declaration): void {
  const { module, lines } = writer;
  const { variable, initial } = declaration;
  const { type, isConstant } = variable;
  const name = module.analysis.names.of(variable);
  if (variable.isNested) {
    lines.add(nestedField(writer, variable, name));
    return;
  }
  const value = hanging(initialValue(writer, declaration));
  const prefix = isConstant ? (variable.scope === 'shared' ? '' : 'static ') : accessPrefix(module, variable);
  if (isLiteralConstant(variable) && initial?.kind !== 'mark') {
    lines.add(`${prefix}readonly ${name}: ${module.type(type, false)} = ${value};`);
  } else if (isConstant) {
    // It may name the constants of a class that has not been loaded yet.
    lines.add(`${prefix}get ${name}(): ${module.type(type, !isLiteralConstant(variable))} {`);
    lines.indented(() => lines.add(`return ${value};`));
    lines.add('}');
  } else if (isCopied(type) || type.kind === 'cursor') {
    lines.add(`${prefix}readonly ${name}: ${module.type(type)} = ${value};`);
  } else lines.add(`${prefix}${name}: ${module.type(type)}${isHandle(type) && !initial ? '' : ` = ${value}`};`);
}

export function writeFields(writer: Writer, block: Block): void {
  const { lines } = writer;
  for (const statement of block) {
    if (statement.followsBlankLine) lines.separate();
    lines.source = statement.line;
    if (statement.kind === 'comment') writeComment(lines, statement);
    else if (statement.kind === 'declare') for (const each of statement.declarations) writeField(writer, each);
  }
}

export const hasFields = (block: Block): boolean =>
  block.some((statement) => statement.kind === 'declare' && statement.declarations.length > 0);
