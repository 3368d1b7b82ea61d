import { checkLimit } from '@pbds/values';
import { Cursor } from './cursor';
import {
  isAccess,
  parseFunctionHead,
  parseParameters,
  parseTypeName,
  parseVariables,
  skipDescriptors,
  skipThrows,
} from './declarations';
import { prepareSource } from './source-text';
import { parseSql } from './sql';
import { parseBlock } from './statements';
import type {
  Access,
  EventSyntax,
  ExternalSyntax,
  FileSyntax,
  ScriptSyntax,
  Statement,
  TypeSyntax,
  VariableSyntax,
} from './tree';

/** Parses an export of any kind of object that holds PowerScript. `file` is what messages call it. */
export function parseFile(source: string, file: string): FileSyntax {
  checkLimit('scriptBytes', source.length, `${file}: the size of the object`);
  const { text, comment } = prepareSource(source);
  return { comment, ...new FileParser(new Cursor(text, file)).parse() };
}

class FileParser {
  private readonly types: TypeSyntax[] = [];
  private readonly shared: Statement[] = [];
  private readonly globals: Statement[] = [];
  private readonly implicitGlobals: VariableSyntax[] = [];

  constructor(private readonly cursor: Cursor) {}

  parse(): FileSyntax {
    const { cursor, shared, globals, implicitGlobals } = this;
    for (cursor.skipEnds(); cursor.token.kind !== 'eof'; cursor.skipEnds()) {
      cursor.takeComments([]);
      this.section();
    }
    const { main } = this;
    const nested = this.types.filter((type) => type !== main);
    return { main, nested, shared, globals, implicitGlobals, lineCount: cursor.token.line };
  }

  private get main(): TypeSyntax {
    const main = this.types.find(({ isGlobal }) => isGlobal);
    if (main === undefined) throw this.cursor.unexpected('GLOBAL TYPE');
    return main;
  }

  /** A script belongs to the type that was declared last. */
  private get current(): TypeSyntax {
    return this.types.findLast(({ ancestor }) => ancestor.toLowerCase() !== 'structure') ?? this.main;
  }

  private section(): void {
    const { cursor } = this;
    const { key } = cursor.token;
    const next = cursor.peek().key;
    if (cursor.accept('forward', 'prototypes')) this.prototypes();
    else if (cursor.accept('forward')) this.forward();
    else if (cursor.accept('type', 'prototypes')) this.current.externals.push(...this.prototypes());
    else if (cursor.accept('type', 'variables')) this.variables(this.current.variables);
    else if (cursor.accept('shared', 'variables')) this.variables(this.shared);
    else if (cursor.accept('global', 'variables')) this.variables(this.globals);
    else if (key === 'type' || (key === 'global' && next === 'type')) this.types.push(this.type());
    else if ([key, next].some((word) => word === 'function' || word === 'subroutine')) this.functionScript();
    else if (cursor.accept('global')) this.implicitGlobals.push(...parseVariables(cursor));
    else if (key === 'event')
      this.current.scripts.push({ ...this.eventHead(), kind: 'event', body: this.body('event') });
    else if (key === 'on') this.onScript();
    else throw cursor.unexpected('a type, a function or an event');
  }

  /** Each item of a section, up to and including its `end word`. */
  private until(word: string, item: () => void): void {
    const { cursor } = this;
    for (cursor.skipEnds(); !cursor.is('end') && cursor.token.kind !== 'eof'; cursor.skipEnds()) item();
    cursor.expect('end', word);
  }

  private forward(): void {
    const { cursor } = this;
    this.until('forward', () => {
      if (cursor.is('type') || cursor.is('global', 'type')) this.type();
      else {
        cursor.expect('global');
        this.implicitGlobals.push(...parseVariables(cursor));
      }
    });
  }

  private type(): TypeSyntax {
    const { cursor } = this;
    const { line } = cursor.token;
    const isGlobal = cursor.accept('global');
    cursor.expect('type');
    const name = cursor.word('the name of a type');
    cursor.expect('from');
    const ancestor = cursor.word('the name of an ancestor');
    const within = cursor.accept('within') ? cursor.word() : undefined;
    const isAutoInstantiated = cursor.accept('autoinstantiate');
    const native = cursor.accept('native') ? cursor.takeOf('string', 'the name of an extension') : undefined;
    skipDescriptors(cursor);
    const [properties, events, externals]: [VariableSyntax[], EventSyntax[], ExternalSyntax[]] = [[], [], []];
    this.until('type', () => {
      const isFunction = [cursor.token, cursor.peek()].some(({ key }) => key === 'function' || key === 'subroutine');
      if (cursor.is('event')) events.push(this.eventHead());
      else if (isFunction && native !== undefined) externals.push({ ...this.external('public'), library: native });
      else properties.push(...parseVariables(cursor));
    });
    const parts = { properties, events, externals, variables: [], scripts: [] };
    return { name, ancestor, within, isGlobal, isAutoInstantiated, native, line, ...parts };
  }

  private accessLabel(): Access | undefined {
    const { key } = this.cursor.token;
    return isAccess(key) && this.cursor.accept(key, ':') ? key : undefined;
  }

  private variables(statements: Statement[]): void {
    const { cursor } = this;
    let access: Access = 'public';
    this.until('variables', () => {
      cursor.takeComments(statements);
      const first = cursor.token;
      const label = this.accessLabel();
      if (label !== undefined) access = label;
      else if (cursor.is('indirect') || cursor.peek().key === 'indirect') this.skipLine();
      else if (cursor.is('declare')) statements.push({ ...parseSql(cursor), ...cursor.placeFrom(first) });
      else statements.push({ kind: 'declare', variables: parseVariables(cursor, access), ...cursor.placeFrom(first) });
    });
    cursor.takeComments(statements);
  }

  /** An INDIRECT variable stands for calls. It is left undeclared, so that its uses are marked. */
  private skipLine(): void {
    while (!this.cursor.isAtEnd) this.cursor.take();
  }

  private prototypes(): ExternalSyntax[] {
    const externals: ExternalSyntax[] = [];
    let access: Access = 'public';
    this.until('prototypes', () => {
      const label = this.accessLabel();
      if (label === undefined) externals.push(this.external(access));
      else access = label;
    });
    return externals;
  }

  private external(access: Access): ExternalSyntax {
    const { cursor } = this;
    const signature = parseFunctionHead(cursor, access);
    let [library, alias]: (string | undefined)[] = [];
    for (;;) {
      if (cursor.accept('library') || cursor.accept('system', 'library')) library = cursor.takeOf('string', 'a DLL');
      else if (cursor.accept('alias', 'for'))
        alias = cursor.takeOf(cursor.token.kind === 'word' ? 'word' : 'string', 'a name');
      else if (!cursor.accept('rpcfunc')) break;
    }
    skipThrows(cursor);
    skipDescriptors(cursor);
    return { ...signature, library, alias };
  }

  private eventHead(): EventSyntax {
    const { cursor } = this;
    const { line } = cursor.take();
    const returns =
      cursor.is('type') && cursor.peek().kind === 'word' && cursor.take() ? parseTypeName(cursor) : undefined;
    let name = cursor.word('the name of an event');
    if (cursor.accept('::')) name = cursor.word('the name of an event');
    const parameters = cursor.is('(') ? parseParameters(cursor) : undefined;
    skipThrows(cursor);
    const eventId = cursor.token.kind === 'word' ? cursor.word() : undefined;
    return { name, access: 'public', returns, parameters, eventId, line };
  }

  private functionScript(): void {
    const head = parseFunctionHead(this.cursor);
    const body = this.body(head.returns ? 'function' : 'subroutine');
    this.main.scripts.push({ ...head, kind: 'function', body });
  }

  /** `on name.create` is generated. `on clicked;` is an event as old versions exported it. */
  private onScript(): void {
    const { cursor } = this;
    const { line } = cursor.take();
    const names = [cursor.word()];
    while (cursor.accept('.') || cursor.accept('::')) names.push(cursor.word());
    const [name = '', ownerName] = names.reverse();
    const owner = this.types.findLast((type) => type.name.toLowerCase() === ownerName?.toLowerCase()) ?? this.current;
    const kind: ScriptSyntax['kind'] = /^(create|destroy)$/i.test(name) ? 'on' : 'event';
    owner.scripts.push({ kind, name, access: 'public', line, body: this.body('on') });
  }

  private body(word: string): Statement[] {
    const { cursor } = this;
    if (!cursor.isAtEnd) throw cursor.unexpected('";"');
    const body = parseBlock(cursor);
    cursor.expect('end', word);
    return body;
  }
}
