import { checkLimit } from '@pbds/values';
import { type Place, syntaxError } from './errors';
import { type Token, tokenize } from './lexer';
import type { Call, Case, Chain, Comparison, Level, Relation, Syntax } from './syntax';

const RELATIONS = ['=', '<>', '<', '>', '<=', '>='];
const CONDITIONS = ['like', 'in', 'between'];
const ARITHMETIC_RANKS = [['+', '-'], ['*', '/'], ['^']];
const WHOLE_RANGES = ['all', 'page', 'crosstab', 'graph', 'object'];

/** Reads expressions with DataWindow precedence: AND and OR rank equally, and NOT takes all that follows. */
export class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    isName: (name: string) => boolean,
  ) {
    this.tokens = tokenize(source, isName);
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)] as Token;
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Takes the next token if it is one of these words or symbols. */
  accept(...texts: string[]): string | undefined {
    return this.sees(texts) ? this.next().text : undefined;
  }

  whole(): Syntax {
    const syntax = this.expression();
    if (this.sees(['is'])) throw syntaxError('Use IsNull(x) in place of IS NULL', this.place());
    if (this.peek().kind !== 'end') throw this.unexpected('an operator');
    return syntax;
  }

  expression(): Syntax {
    return this.nested(() => this.chain('logic', ['and', 'or'], () => this.term()));
  }

  private sees(texts: readonly string[], ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return (kind === 'name' || kind === 'symbol') && texts.includes(text);
  }

  private expect(...texts: string[]): string {
    const text = this.accept(...texts);
    if (text === undefined) throw this.unexpected(texts.join(' or ').toUpperCase());
    return text;
  }

  private place(): Place {
    return { source: this.source, at: this.peek().at };
  }

  private unexpected(wanted: string) {
    const { kind, at, end } = this.peek();
    const found = kind === 'end' ? 'the end' : this.source.slice(at, Math.min(end, at + 30));
    return syntaxError(`Expected ${wanted} but found ${found}`, this.place());
  }

  private nested(read: () => Syntax): Syntax {
    checkLimit('expressionDepth', ++this.depth, 'The nesting of the expression');
    const syntax = read();
    this.depth--;
    return syntax;
  }

  private list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.accept(',')) items.push(read());
    return items;
  }

  private chain(kind: Chain['kind'], operators: readonly string[], operand: () => Syntax): Syntax {
    const first = operand();
    const rest: Chain['rest'][number][] = [];
    while (this.sees(operators)) rest.push({ operator: this.next().text, operand: operand() });
    return rest.length === 0 ? first : { kind, first, rest, source: this.source, at: first.at };
  }

  private term(): Syntax {
    const place = this.place();
    if (this.accept('not')) return { kind: 'not', operand: this.expression(), ...place };
    return this.negatable(
      RELATIONS,
      () => this.condition(),
      (subject, relation, at) => {
        const all = [{ relation: relation as Relation, operand: this.condition() }];
        return { kind: 'compare', subject, all, ...at };
      },
    );
  }

  /** A run of operators that may each have NOT before them. */
  private negatable(
    operators: readonly string[],
    first: () => Syntax,
    apply: (subject: Syntax, operator: string, place: Place) => Syntax,
  ): Syntax {
    let syntax = first();
    while (this.sees(operators, this.sees(['not']) ? 1 : 0)) {
      const place = this.place();
      const negated = this.accept('not');
      syntax = apply(syntax, this.next().text, place);
      if (negated) syntax = { kind: 'not', operand: syntax, ...place };
    }
    return syntax;
  }

  private condition(): Syntax {
    return this.negatable(
      CONDITIONS,
      () => this.arithmetic(),
      (subject, operator, place) => {
        if (operator === 'in') {
          this.expect('(');
          const items = this.list(() => this.expression());
          this.expect(')');
          return { kind: 'in', subject, items, ...place };
        }
        const operand = this.arithmetic();
        if (operator === 'like') {
          return {
            kind: 'like',
            args: [subject, operand, ...(this.accept('escape') ? [this.arithmetic()] : [])],
            ...place,
          };
        }
        this.expect('and');
        return { kind: 'compare', subject, all: between(operand, this.arithmetic()), ...place };
      },
    );
  }

  private arithmetic(rank = 0): Syntax {
    const operators = ARITHMETIC_RANKS[rank];
    return operators ? this.chain('arithmetic', operators, () => this.arithmetic(rank + 1)) : this.unary();
  }

  private unary(): Syntax {
    const place = this.place();
    const sign = this.accept('+', '-');
    if (sign === undefined) return this.primary(place);
    const operand = this.nested(() => this.unary());
    return sign === '+' ? operand : { kind: 'negate', operand, ...place };
  }

  private primary(place: Place): Syntax {
    if (this.accept('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    // A retrieval argument may be written as in the SELECT.
    if (this.peek(1).kind === 'name') this.accept(':');
    const { kind, text } = this.peek();
    if (kind === 'symbol' || kind === 'end') throw this.unexpected('a value');
    this.next();
    if (kind === 'name' && this.accept('(')) return text === 'case' ? this.case(place) : this.call(text, place);
    const operand = { kind, text, ...place } as Syntax;
    if ((kind !== 'name' && kind !== 'columnNumber') || !this.accept('[')) return operand;
    const rows = (this.accept('+', '-') === '-' ? -1 : 1) * this.wholeNumber();
    this.expect(']');
    return rows === 0 ? operand : { kind: 'offset', operand, rows, ...place };
  }

  private wholeNumber(): number {
    if (this.peek().kind !== 'number' || !/^\d{1,9}$/.test(this.peek().text)) throw this.unexpected('a whole number');
    return Number(this.next().text);
  }

  private call(name: string, place: Place): Call {
    const args = this.sees([')']) ? [] : this.list(() => this.expression());
    let level: Level | undefined;
    let distinct: Syntax[] | undefined;
    if (this.accept('for')) level = this.range();
    if (this.accept('distinct')) distinct = this.sees([')']) ? [] : this.list(() => this.expression());
    this.expect(')');
    return { kind: 'call', name, args, level, distinct, ...place };
  }

  /** Old DataWindows write a group's number alone. */
  private range(): Level {
    if (this.peek().kind === 'number') return this.wholeNumber();
    const range = this.expect(...WHOLE_RANGES, 'group');
    if (range === 'page' || range === 'graph') return range;
    return range === 'group' ? this.wholeNumber() : 0;
  }

  private case(place: Place): Case {
    const subject = this.expression();
    const branches: Case['branches'][number][] = [];
    this.expect('when');
    do {
      const tests = this.list(() => this.caseTest());
      this.expect('then');
      branches.push({ tests, result: this.expression() });
    } while (this.accept('when'));
    const otherwise = this.accept('else') ? this.expression() : undefined;
    this.expect(')');
    return { kind: 'case', subject, branches, otherwise, ...place };
  }

  private caseTest(): Comparison[] {
    if (this.accept('is') || this.sees(RELATIONS)) {
      return [{ relation: this.expect(...RELATIONS) as Relation, operand: this.expression() }];
    }
    const operand = this.expression();
    return this.accept('to') ? between(operand, this.expression()) : [{ relation: '=', operand }];
  }
}

function between(low: Syntax, high: Syntax): Comparison[] {
  return [
    { relation: '>=', operand: low },
    { relation: '<=', operand: high },
  ];
}
