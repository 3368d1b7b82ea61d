import { isDecimal, type Value } from '@pbds/values';
import type { Dialect } from '../dialects/dialect';
import type { Parameter } from '../parameter';
import type { Spelling } from './binding';

/** All that binding asks of a value, apart from what the dialect does. */
const kindOf = (value: Parameter['value']) =>
  value === null ? 'null' : typeof value === 'number' || isDecimal(value) ? 'number' : typeof value;

/** The text of a statement of single values, which serves again for values that are spelled in the same way. */
export class RepeatedStatement {
  private readonly kinds: readonly string[];
  private readonly uses: readonly (Omit<Spelling, 'given'> & { readonly argument: number })[];

  constructor(
    readonly sql: string,
    args: readonly Parameter[],
    spellings: readonly Spelling[],
    private readonly dialect: Dialect,
  ) {
    this.kinds = args.map(({ value }) => kindOf(value));
    // Only the marks are kept, so that no argument outlives its statement.
    this.uses = spellings.map(({ given, parameter, ...spelling }) => ({
      ...spelling,
      parameter: { ...parameter, value: null },
      argument: args.indexOf(given),
    }));
  }

  /** Undefined if these values need another text. */
  parametersFor(values: readonly (Value | readonly Value[])[]): Parameter[] | undefined {
    for (let at = 0; at < this.kinds.length; at++) {
      const value = values[at] ?? null;
      if (Array.isArray(value) || kindOf(value as Value) !== this.kinds[at]) return undefined;
    }
    const parameters: Parameter[] = [];
    for (const use of this.uses) {
      const parameter = { ...use.parameter };
      parameter.value = (values[use.argument] ?? null) as Value;
      if (this.dialect.typed(use.placeholder, parameter, use.alone) !== use.text) return undefined;
      if (use.isSent) parameters.push(parameter);
    }
    return parameters;
  }
}
