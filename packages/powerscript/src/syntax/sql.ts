import type { Cursor } from './cursor';
import { parseReference } from './expressions';
import { type Piece, readPieces, splitAtCommas, textOf } from './sql-pieces';
import type { Expression, HostTarget, ProcedureArgument, SqlSyntax, StatementSyntax } from './tree';

const ALWAYS_SQL = new Set(['select', 'selectblob', 'updateblob', 'declare']);
/** These are names of functions too. */
const SQL_UNLESS_CALLED = new Set(
  'insert update delete commit rollback connect disconnect fetch execute prepare describe open close'.split(' '),
);
const DIRECTIONS = ['next', 'first', 'prior', 'last'] as const;

export function startsSql(cursor: Cursor): boolean {
  const { key } = cursor.token;
  if (ALWAYS_SQL.has(key)) return true;
  return SQL_UNLESS_CALLED.has(key) && !['(', '.', '=', ':'].includes(cursor.peek().key);
}

export function parseSql(cursor: Cursor): StatementSyntax {
  const { line } = cursor.token;
  return new SqlParser(readPieces(cursor), cursor, line).statement();
}

class SqlParser {
  private at = 1;

  constructor(
    private pieces: readonly Piece[],
    private readonly cursor: Cursor,
    private readonly line: number,
  ) {}

  statement(): StatementSyntax {
    const using = this.takeTransaction();
    const sql = this.shape(this.pieces[0]?.key ?? '');
    if (this.at < this.pieces.length) throw this.unexpected('";"');
    return { kind: 'sql', sql, using };
  }

  private shape(verb: string): SqlSyntax {
    switch (verb) {
      case 'commit':
      case 'rollback':
        this.accept('work');
        return { verb };
      case 'connect':
      case 'disconnect':
        return { verb };
      case 'select':
      case 'selectblob':
        return this.select(verb === 'selectblob');
      case 'declare':
        return this.declaration();
      case 'open':
        this.accept('dynamic');
        return { verb, name: this.name(), ...this.inputs() };
      case 'execute':
        if (this.accept('immediate')) return { verb: 'immediate', source: this.value() };
        this.accept('dynamic');
        return { verb, name: this.name(), ...this.inputs() };
      case 'close':
        return { verb, name: this.name() };
      case 'fetch':
        return this.fetch();
      case 'prepare':
        return { verb, area: this.variableBefore('from'), source: this.value() };
      case 'describe':
        return { verb, area: this.variableBefore('into'), descriptor: this.variable(this.rest()) };
      default:
        return this.change(verb === 'updateblob');
    }
  }

  /** A closing `USING name` names the Transaction. `USING :a`, `USING DESCRIPTOR d` and `USING (id)` do not. */
  private takeTransaction(): Expression | undefined {
    const at = this.pieces.findLastIndex(({ key, depth }) => key === 'using' && depth === 0);
    const after = this.pieces.slice(at + 1);
    const [first] = after;
    const takesInputs = ['open', 'fetch'].includes(this.pieces[0]?.key ?? '') || first?.key === 'descriptor';
    if (at === -1 || first === undefined || first.key === '(' || takesInputs) return undefined;
    if (first.value !== undefined && this.pieces[0]?.key === 'execute' && this.pieces[1]?.key !== 'immediate') {
      return undefined;
    }
    const isWord = ({ key }: Piece) => /^[\p{L}\p{N}_]/u.test(key);
    if (after.some((piece, index) => index > 0 && isWord(piece) && isWord(after[index - 1] ?? piece))) return undefined;
    this.pieces = this.pieces.slice(0, at);
    return first.value ?? this.variable(after);
  }

  private select(isBlob: boolean): SqlSyntax {
    const { pieces } = this;
    const into = pieces.findIndex(({ key }, index) => key === 'into' && pieces[index + 1]?.value !== undefined);
    if (into === -1) return this.change(isBlob);
    this.at = into + 1;
    const targets = this.targets();
    const kept = [...this.withVerb('select').slice(0, into), ...this.rest()];
    return { verb: 'select', text: textOf(kept), into: targets, isBlob };
  }

  private change(isBlob: boolean): SqlSyntax {
    const pieces = this.withVerb(this.pieces[0]?.key.replace('blob', '') ?? '');
    const [verb, table] = pieces;
    // Only some databases take `DELETE t`, and all take `DELETE FROM t`.
    const lacksFrom =
      verb?.key === 'delete' && table?.key !== 'top' && !pieces.some(({ key, depth }) => key === 'from' && depth === 0);
    if (lacksFrom) pieces[0] = { ...verb, text: `${verb.text} ${verb.text === 'DELETE' ? 'FROM' : 'from'}` };
    const [current, of, cursor] = pieces.slice(-3);
    this.at = pieces.length;
    const currentOf = current?.key === 'current' && of?.key === 'of' ? cursor?.text : undefined;
    return { verb: 'change', text: textOf(pieces), isBlob, currentOf };
  }

  /** SELECTBLOB and UPDATEBLOB are PowerBuilder's own words. */
  private withVerb(verb: string): Piece[] {
    return this.pieces.map((piece, index) =>
      index > 0 ? piece : { ...piece, text: piece.text.slice(0, verb.length) },
    );
  }

  private declaration(): SqlSyntax {
    const name = this.name();
    const isDynamic = this.accept('dynamic');
    const isProcedure = this.accept('procedure');
    if (!isProcedure) this.expect('cursor');
    this.expect('for');
    const rest = this.rest();
    if (isDynamic) return { verb: 'declareDynamic', name, area: this.variable(rest), isProcedure };
    if (!isProcedure) return { verb: 'declareCursor', name, text: textOf(rest) };
    return { verb: 'declareProcedure', name, ...procedureCall(rest) };
  }

  private fetch(): SqlSyntax {
    const isDirected = !['into', 'using'].includes(this.pieces[2]?.key ?? '');
    const direction = (isDirected && DIRECTIONS.find((word) => this.accept(word))) || 'next';
    this.accept('from');
    const name = this.name();
    if (this.accept('into')) return { verb: 'fetch', name, direction, into: this.targets() };
    this.expect('using');
    this.expect('descriptor');
    return { verb: 'fetch', name, direction, into: [], descriptor: this.variable(this.rest()) };
  }

  private inputs(): { args: Expression[]; descriptor?: Expression } {
    const args: Expression[] = [];
    if (!this.accept('using')) return { args };
    if (this.accept('descriptor')) return { args, descriptor: this.variable(this.rest()) };
    do args.push(this.value());
    while (this.accept(','));
    return { args };
  }

  private targets(): HostTarget[] {
    const targets: HostTarget[] = [];
    do {
      const variable = this.value();
      this.accept('indicator');
      targets.push({ variable, indicator: this.pieces[this.at]?.value && this.value() });
    } while (this.accept(','));
    return targets;
  }

  private value(): Expression {
    const value = this.pieces[this.at]?.value;
    if (value === undefined) throw this.unexpected('a host variable such as :name');
    this.at++;
    return value;
  }

  /** The name of a cursor may hold what SQL takes for an operator. */
  private name(): string {
    let name = '';
    do {
      const piece = this.pieces[this.at];
      if (piece === undefined || piece.key === '') throw this.unexpected('a name');
      name += piece.text;
    } while (this.pieces[++this.at]?.spaceBefore === '');
    return name;
  }

  private variableBefore(key: string): Expression {
    const end = this.pieces.findIndex((piece) => piece.key === key);
    if (end === -1) throw this.unexpected(key.toUpperCase());
    const variable = this.variable(this.pieces.slice(this.at, end));
    this.at = end + 1;
    return variable;
  }

  private variable(pieces: readonly Piece[]): Expression {
    const [first] = pieces;
    if (first?.value !== undefined && pieces.length === 1) return first.value;
    const source = pieces.map(({ text, spaceBefore }) => (spaceBefore ? ` ${text}` : text)).join('');
    const cursor = this.cursor.over(source, this.line);
    const variable = parseReference(cursor);
    if (!cursor.isAtEnd) throw cursor.unexpected('";"');
    return variable;
  }

  private rest(): Piece[] {
    const rest = this.pieces.slice(this.at);
    this.at = this.pieces.length;
    return rest;
  }

  private accept(key: string): boolean {
    if (this.pieces[this.at]?.key !== key) return false;
    this.at++;
    return true;
  }

  private expect(key: string): void {
    if (!this.accept(key)) throw this.unexpected(key.toUpperCase());
  }

  private unexpected(wanted: string): Error {
    const found = JSON.stringify(this.pieces[this.at]?.text ?? ';');
    return this.cursor.fault(`expected ${wanted} in this SQL statement, but found ${found}`, this.line);
  }
}

/** `[@rc =] name [(] [@a =] value [OUTPUT], … [)]` */
function procedureCall(all: readonly Piece[]): { procedure: string; args: ProcedureArgument[] } {
  const pieces = all[1]?.key === '=' ? all.slice(2) : all;
  const isDot = (index: number) => pieces[index]?.key === '.';
  const endsName = ({ spaceBefore, key, value }: Piece, index: number) =>
    index > 0 && (key === '(' || value !== undefined || (spaceBefore !== '' && !isDot(index) && !isDot(index - 1)));
  const found = pieces.findIndex(endsName);
  const nameEnd = found === -1 ? pieces.length : found;
  let rest = pieces.slice(nameEnd);
  if (rest[0]?.key === '(' && rest.at(-1)?.key === ')') rest = rest.slice(1, -1);
  const args = splitAtCommas(rest).map((group): ProcedureArgument => {
    const isNamed = group[1]?.key === '=';
    const isOutput = group.length > 1 && ['output', 'out'].includes(group.at(-1)?.key ?? '');
    const value = group.slice(isNamed ? (group[2]?.key === '>' ? 3 : 2) : 0, isOutput ? -1 : undefined);
    return { name: isNamed ? group[0]?.text : undefined, value: textOf(value), isOutput };
  });
  const name = pieces.slice(0, nameEnd).map(({ text }) => text);
  return { procedure: (pieces === all ? '' : `${all[0]?.text} = `) + name.join(''), args };
}
