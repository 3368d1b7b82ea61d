// From export files to classes with their ancestors. Unless visual objects are wanted, only their ancestry is kept.
import { checkLimit, DataStoreError } from '@pbds/values';
import { type Cause, type ClassSymbol, isSystemKind, lineOf, type Unit } from '../model';
import { parseFile } from '../syntax/file';
import { scriptSyntax } from '../syntax/lexer';
import { outlineOf } from '../syntax/source-text';
import type { FileSyntax, TypeSyntax } from '../syntax/tree';
import { mainOf, newClass, type Program } from './program';

export interface Source {
  /** The export's name with no folder. */
  readonly file: string;
  /** Where it is, for messages. */
  readonly place: string;
  readonly text: string;
}

export interface Outcome {
  readonly source: Source;
  readonly name: string;
  /** `repeated`: an earlier source has the name. */
  readonly status: 'translated' | 'visual' | 'repeated' | 'failed';
  readonly error?: DataStoreError;
  /** For a repeated name whose text differs, the source that is used. */
  readonly hiddenBy?: Source;
}

interface Outlined {
  readonly source: Source;
  readonly name: string;
  readonly ancestor: string;
}

const comparable = ({ text }: Source) => text.replace(/^\ufeff?(?:HA)?\$PBExport.*|\s+/gm, '');

export function declareClasses(program: Program, sources: readonly Source[]): Outcome[] {
  return new ClassDeclarer(program).declareAll(sources);
}

class ClassDeclarer {
  private readonly outcomes: Outcome[] = [];
  private readonly outlines = new Map<string, Outlined>();
  private readonly started = new Set<Outlined>();
  /** The objects that wait for their ancestors. */
  private readonly waiting = new Set<Outlined>();

  constructor(private readonly program: Program) {}

  declareAll(sources: readonly Source[]): Outcome[] {
    for (const source of sources) {
      const outline = outlineOf(source.text) ?? { name: source.file.replace(/\.\w+$/, ''), ancestor: '' };
      const first = this.outlines.get(outline.name.toLowerCase())?.source;
      if (first === undefined) this.outlines.set(outline.name.toLowerCase(), { source, ...outline });
      else {
        const hiddenBy = first.text === source.text || comparable(first) === comparable(source) ? undefined : first;
        this.outcomes.push({ source, name: outline.name, status: 'repeated', hiddenBy });
      }
    }
    for (const outlined of this.outlines.values()) this.declare(outlined);
    // Only now is every global class there for a nested object to descend from.
    for (const unit of this.program.units) this.declareNested(unit);
    return this.outcomes;
  }

  private declare(outlined: Outlined): void {
    if (this.started.has(outlined)) return;
    this.started.add(outlined);
    const { source, name } = outlined;
    let parent: ClassSymbol | undefined;
    try {
      parent = this.ancestorOf(outlined);
      const hasNoAncestor = parent.cause?.need === 'missing';
      const isVisual = isSystemKind(parent, 'graphicobject') || /\.sr[wm]$/i.test(source.file);
      if (isVisual && !this.program.hasWindows) this.addVisual(outlined, parent);
      else {
        const syntax = parseFile(source.text, source.place);
        if (hasNoAncestor && hasSize(syntax.main) && !this.program.hasWindows) this.addVisual(outlined, parent);
        else this.addUnit(outlined, syntax, parent);
      }
    } catch (error) {
      if (!(error instanceof DataStoreError)) throw error;
      this.addOpaque(name, parent ?? this.program.systemClass('nonvisualobject'), { need: 'broken', subject: name });
      this.outcomes.push({ source, name, status: 'failed', error });
    }
  }

  private ancestorOf(outlined: Outlined): ClassSymbol {
    const { source, name, ancestor } = outlined;
    const key = ancestor.toLowerCase();
    const declared = this.outlines.get(key);
    this.waiting.add(outlined);
    try {
      checkLimit('scriptDepth', this.waiting.size, `${source.place}:1: the number of ancestors`);
      if (declared && this.waiting.has(declared)) throw scriptSyntax(source.place, 1, `${name} descends from itself`);
      if (declared) this.declare(declared);
    } finally {
      this.waiting.delete(outlined);
    }
    const parent = this.program.classes.get(key) ?? this.program.unknownClass({ need: 'missing', subject: ancestor });
    checkLimit('scriptDepth', lineOf(parent).length, `${source.place}:1: the number of ancestors`);
    return parent;
  }

  private addVisual({ source, name }: Outlined, parent: ClassSymbol): void {
    const visualParent = isSystemKind(parent, 'graphicobject') ? parent : this.program.systemClass('graphicobject');
    this.addOpaque(name, visualParent, { need: 'screen', subject: name });
    this.outcomes.push({ source, name, status: 'visual' });
  }

  private addOpaque(name: string, parent: ClassSymbol, cause: Cause): void {
    this.program.classes.set(name.toLowerCase(), newClass({ name, parent, cause }));
  }

  private addUnit({ source }: Outlined, syntax: FileSyntax, parent: ClassSymbol): void {
    const unit: Unit = { file: source.file, syntax, classes: new Map(), shared: new Map(), functions: [] };
    const { name } = syntax.main;
    if (parent.system?.name !== 'function_object') {
      const symbol = newClass({ name, parent, unit, syntax: syntax.main });
      unit.classes.set(name.toLowerCase(), symbol);
      this.program.classes.set(name.toLowerCase(), symbol);
      if (isSystemKind(symbol, 'application')) this.program.application ??= symbol;
    }
    this.program.units.push(unit);
    this.outcomes.push({ source, name, status: 'translated' });
  }

  private declareNested(unit: Unit): void {
    const { program } = this;
    for (const syntax of unit.syntax.nested) {
      const { name, ancestor, within } = syntax;
      if (unit.classes.has(name.toLowerCase())) continue;
      const found = ancestor.includes('`') ? program.findClass(ancestor) : program.classes.get(ancestor.toLowerCase());
      const parent = found ?? program.unknownClass({ need: 'missing', subject: ancestor });
      const isObject = parent.system?.name !== 'structure' && within !== undefined;
      const container = isObject ? (unit.classes.get(within.toLowerCase()) ?? mainOf(unit)) : undefined;
      unit.classes.set(name.toLowerCase(), newClass({ name, parent, unit, syntax, container }));
    }
  }
}

const hasSize = ({ properties }: TypeSyntax) => properties.some(({ name }) => /^(width|height)$/i.test(name));
