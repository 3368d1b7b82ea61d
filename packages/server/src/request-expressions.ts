// A filter or sort from a request may use a small part of the language, whose cost for a row is known beforehand.
import { type Scope, type Token, tokenize } from '@pbds/expression';
import { checkLimit, invalidArgument, limits } from '@pbds/values';

const words = (list: string) => new Set(list.split(/\s+/));

/** None of these reads anything but its arguments and the row, or builds text much longer than it is given. */
const FUNCTIONS = words(`if case isnull getrow rowcount len left right mid pos lastpos asc char trim lefttrim righttrim
  upper lower wordcap match string date datetime time isdate istime year month day hour minute second daynumber dayname
  daysafter secondsafter relativedate relativetime today now abs sign int ceiling round truncate mod sqrt exp log logten
  integer long number real double dec isnumber`);
const AGGREGATES = words('sum avg count min max first last median');
const KEYWORDS = words('and or not in like between when then else is to escape distinct');

/** In steps, each about one operation on a decimal. */
const COSTS = { call: 4, power: 1000, patternCharacter: 2, literalCharacter: 1 / 16 };
/** An expression this plain may run on any number of rows. */
const FREE_STEPS = 64;

const isSymbol = (token: Token | undefined, text: string) => token?.kind === 'symbol' && token.text === text;
const isWord = (token: Token | undefined, text: string) => token?.kind === 'name' && token.text === text;

class Estimate {
  private steps = 0;
  private patternLength = 0;
  private joins = 0;
  private tokenCount = 0;
  /** The function of each open parenthesis, or '' for a plain one. */
  private readonly open: string[] = [];

  constructor(private readonly scope: Scope) {}

  /** Joined text makes each pattern's subject longer. */
  get total(): number {
    return this.steps + this.patternLength * COSTS.patternCharacter * (1 + this.joins);
  }

  add(text: string, within: readonly string[] = []): void {
    const tokens = tokenize(text, (name) => this.isColumn(name) || this.compute(name) !== undefined);
    this.tokenCount += tokens.length;
    checkLimit('requestExpressionLength', this.tokenCount, 'The expression with its computed fields');
    tokens.forEach((token, at) => {
      this.steps += 1 + (token.kind === 'string' ? token.text.length * COSTS.literalCharacter : 0);
      if (token.kind === 'symbol') this.symbol(tokens, at);
      else if (isWord(token, 'like')) this.pattern('LIKE', tokens, at + 1);
      else if (token.kind === 'name' && !isSymbol(tokens[at + 1], '(')) this.name(token.text, within);
    });
  }

  private isColumn(name: string): boolean {
    return this.scope.aliases?.has(name) || this.scope.fields.some((field) => field.name.toLowerCase() === name);
  }

  private compute(name: string): string | undefined {
    return this.scope.computes?.find((each) => each.name.toLowerCase() === name)?.expression;
  }

  /** A computed field counts as its own expression, and is held to the same rules. */
  private name(name: string, within: readonly string[]): void {
    const expression = this.isColumn(name) || within.includes(name) ? undefined : this.compute(name);
    if (expression !== undefined) this.add(expression, [...within, name]);
  }

  private symbol(tokens: readonly Token[], at: number): void {
    const { text } = tokens[at] as Token;
    const inside = this.open.at(-1);
    if (text === '(') this.call(tokens[at - 1]);
    else if (text === ')') this.open.pop();
    else if (text === '+') this.joins++;
    else if (text === '^') this.steps += COSTS.power;
    else if (text === ',' && (inside === 'match' || inside === 'string')) this.pattern(inside, tokens, at + 1);
  }

  private call(before: Token | undefined): void {
    const name = before?.kind === 'name' && !KEYWORDS.has(before.text) ? before.text : '';
    if (AGGREGATES.has(name) && this.open.some((outer) => AGGREGATES.has(outer))) {
      throw invalidArgument('A request may not use one aggregate inside another');
    }
    if (name !== '' && !FUNCTIONS.has(name) && !AGGREGATES.has(name)) {
      throw invalidArgument(`A request may not use the function ${name}, even through a computed field`);
    }
    if (name !== '') this.steps += COSTS.call;
    this.open.push(name);
  }

  private pattern(user: string, tokens: readonly Token[], at: number): void {
    const token = tokens[at];
    if (token?.kind !== 'string' || isSymbol(tokens[at + 1], '+')) {
      throw invalidArgument(`In a request, the pattern or format of ${user} must be one quoted string`);
    }
    const isPlainSearch = user === 'LIKE' && /^%?[^%_]*%?$/.test(token.text) && !isWord(tokens[at + 1], 'escape');
    if (!isPlainSearch) this.patternLength += token.text.length;
  }
}

/** The steps that an expression takes for one row. Throws if a request may not use it. */
export function stepsOf(text: string, scope: Scope): number {
  checkLimit('requestExpressionLength', text.length, 'The length of the expression');
  const estimate = new Estimate(scope);
  estimate.add(text.replace(/\\s\s*$/i, ''));
  return estimate.total;
}

/** How many rows expressions of so many steps may run on. */
export function affordableRows(steps: number): number {
  return steps <= FREE_STEPS ? Number.POSITIVE_INFINITY : Math.floor(limits.requestExpressionCost / steps);
}
