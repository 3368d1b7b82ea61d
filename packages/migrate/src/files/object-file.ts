// The file of one object: its structures, its class and those nested in it, or its global functions.
import {
  type ClassSymbol,
  isCopied,
  isStructure,
  lineOf,
  mainOf,
  type Routine,
  scriptsOf,
  type TypedClass,
  type TypedScript,
  type TypedUnit,
  versionsOf,
} from '@pbds/powerscript';
import type { Analysis } from '../analysis/application';
import { hasScript } from '../analysis/classes';
import { boxed } from '../script/conversions';
import { Module } from '../script/module';
import { localsOf, type ScriptLocals, signatureOf, writeScript } from '../script/script';
import { writeAssignment } from '../script/simple-statements';
import { atom, callText, commentLines, list, quoted } from '../text/code';
import { Lines, layOut } from '../text/layout';
import { accessPrefix, hasFields, outerWriter, writeFields } from './fields';
import { memberText, methodText } from './signatures';

export interface WrittenFile {
  readonly text: string;
  /** The PowerScript line of each line, or 0. */
  readonly sources: readonly number[];
}

/** Puts the imports that `body` uses above it. */
export function finishFile(module: Module, heading: readonly string[], body: Lines): WrittenFile {
  const code = body.all.map(({ text }) => (text.startsWith('//') ? '' : text)).join('\n');
  const top = new Lines();
  for (const text of [...heading, ...module.importLines(code)]) top.add(text);
  if (body.all.length > 0) top.add('');
  return layOut([...top.all, ...body.all]);
}

export function objectFile(analysis: Analysis, typed: TypedUnit): WrittenFile {
  return new ObjectFile(analysis, typed).write();
}

class ObjectFile {
  private readonly lines = new Lines();
  private readonly locals: Map<TypedScript, ScriptLocals>;
  private readonly module: Module;

  constructor(
    private readonly analysis: Analysis,
    private readonly typed: TypedUnit,
  ) {
    this.locals = new Map(scriptsOf(typed).map((script) => [script, localsOf(script, typed.unit, analysis.names)]));
    const names = [...this.locals.values()].flatMap((each) => [...each.names.values(), ...each.parameterNames]);
    this.module = new Module(analysis, typed.unit, new Set(names));
  }

  write(): WrittenFile {
    const { lines, module, typed } = this;
    const { file, syntax } = typed.unit;
    if (hasFields(typed.shared)) {
      lines.add(`const shared = ${module.runtime('sessionVariables')}(class {`);
      lines.indented(() => writeFields(outerWriter(module, lines, file, 'shared'), typed.shared));
      lines.add('});');
    } else writeFields(this.writer(), typed.shared);
    const main = mainOf(typed.unit);
    const rank = ({ symbol }: TypedClass) => (symbol === main ? 1 : isStructure(symbol) ? 0 : 2);
    for (const each of typed.classes.toSorted((a, b) => rank(a) - rank(b))) this.writeClass(each);
    for (const script of typed.functions) {
      lines.separate();
      const { routine } = script;
      this.writeScript(`export ${this.asyncPrefix(routine)}function ${module.nameOf(routine)}`, script);
    }
    const heading = commentLines(` ${file}${syntax.comment ? `: ${syntax.comment.replaceAll('\n', '\n ')}` : ''}`);
    if (typed.classes.length + typed.functions.length === 0) lines.add('export {};');
    return finishFile(module, heading, lines);
  }

  private writer() {
    return outerWriter(this.module, this.lines, this.typed.unit.file);
  }

  private asyncPrefix(routine: Routine): string {
    return this.analysis.waits.isAsync(routine) ? 'async ' : '';
  }

  private localsOf(script: TypedScript): ScriptLocals {
    return this.locals.get(script) ?? localsOf(script, this.typed.unit, this.analysis.names);
  }

  private writeScript(head: string, script: TypedScript): void {
    writeScript(this.module, this.lines, head, script, this.localsOf(script));
  }

  private writeClass({ symbol, variables, settings, scripts }: TypedClass): void {
    const { lines, module } = this;
    lines.separate();
    lines.source = symbol.syntax?.line ?? 0;
    lines.add(`export class ${module.nameOf(symbol)} extends ${module.nameOf(symbol.parent ?? symbol)} {`);
    lines.indented(() => {
      const routines = [...symbol.events.values(), ...[...symbol.functions.values()].flat()];
      this.writeStatics(symbol, routines);
      if (variables.some((each) => each.kind === 'comment') || hasFields(variables)) lines.separate();
      writeFields(this.writer(), variables);
      if (settings.length > 0) {
        lines.separate();
        lines.add('constructor() {');
        lines.indented(() => {
          lines.add('super();');
          const writer = this.writer();
          for (const setting of settings) {
            lines.source = setting.line;
            if (setting.kind === 'assign') writeAssignment(writer, setting);
          }
        });
        lines.add('}');
      }
      if (symbol.container) this.writeParent(symbol, symbol.container);
      for (const routine of routines) if (routine.script === undefined) this.writeScriptless(routine);
      for (const script of scripts) {
        lines.separate();
        this.writeScript(this.methodHead(script.routine), script);
      }
    });
    lines.add('}');
  }

  private writeParent(symbol: ClassSymbol, container: ClassSymbol): void {
    const { lines, module } = this;
    const [type, name] = [module.nameOf(container), this.analysis.names.parentOf(symbol)];
    const isInherited = lineOf(symbol.parent).some((each) => this.analysis.names.parentOf(each) === name);
    const parent = `${module.runtime('cast')}(this.GetParent(), ${type})`;
    lines.separate();
    lines.add(`${isInherited ? 'override ' : ''}get ${name}(): ${type} {`);
    lines.indented(() => lines.add(`return ${module.runtime('valid')}(${parent});`));
    lines.add('}');
  }

  private methodHead(routine: Routine): string {
    const override = routine.overrides ? 'override ' : '';
    return accessPrefix(this.module, routine) + override + this.asyncPrefix(routine) + this.analysis.names.of(routine);
  }

  private writeStatics(symbol: ClassSymbol, routines: readonly Routine[]): void {
    const { lines, analysis } = this;
    const writeList = (name: string, items: string[]) =>
      lines.add(`static override readonly ${name}: readonly string[] = ${list('[', items.map(quoted), ']')};`);
    lines.add(`static override readonly className: string = ${quoted(symbol.name)};`);
    if (symbol.syntax?.isAutoInstantiated) lines.add('static override readonly autoinstantiate = true;');
    if (isStructure(symbol))
      writeList(
        'members',
        [...symbol.variables.values()].map((each) => memberText(analysis, each)),
      );
    const isListed = (routine: Routine) => {
      const isInherited = versionsOf(routine).some(
        (each) => each !== routine && !each.owner?.system && each.access === routine.access,
      );
      const isReached = routine.access === 'public' || analysis.usage.dynamicNames.has(routine.name.toLowerCase());
      const isSystemEvent = routine.overrides?.owner?.system !== undefined;
      return (
        isReached &&
        !isInherited &&
        routine.library === undefined &&
        (!isSystemEvent || analysis.usage.dynamicNames.has(routine.name.toLowerCase()))
      );
    };
    const listed = routines.filter(isListed);
    if (listed.length > 0)
      writeList(
        'signatures',
        listed.map((routine) => methodText(analysis, routine)),
      );
  }

  /** An event that waits for a descendant's script, or a stored procedure. */
  private writeScriptless(routine: Routine): void {
    const { lines, module } = this;
    const isOpen =
      routine.kind === 'event' && !hasScript(routine) && (!routine.overrides || routine.overrides.owner?.system);
    if (!isOpen && routine.procedure === undefined) return;
    const { parameterNames } = this.localsOf({ routine, body: [], implicit: [] });
    const signature = signatureOf(module, routine, parameterNames);
    lines.separate();
    lines.source = routine.line;
    if (routine.procedure === undefined) {
      lines.add(`${routine.overrides ? 'override ' : ''}${this.analysis.names.of(routine)}?${signature};`);
      return;
    }
    const writer = this.writer();
    const args = routine.parameters.map(({ type, passing }, index) => {
      const name = parameterNames[index] ?? '';
      if (passing === 'ref' && !isCopied(type)) return writer.call('refAs', module.typeValue(type), name);
      return /date|time/.test(type.kind) ? boxed(writer, atom(name, true), type).text : name;
    });
    const returns = routine.returns.kind === 'void' ? 'undefined' : module.typeValue(routine.returns);
    const call = callText('this.callRemote', [quoted(routine.procedure), returns, list('[', args, ']')]);
    lines.add(`${this.methodHead(routine)}${signature} {`);
    lines.indented(() => lines.add(`${routine.returns.kind === 'void' ? 'await' : 'return'} ${call};`));
    lines.add('}');
  }
}
