// TypeScript narrows a variable's type as it follows the code. We follow it too, for two reasons: where a variable
// cannot be null, JavaScript's own operators will do; and where TypeScript believes that it knows a variable's very
// value, it refuses a comparison with another, although a call may have changed it.
import type { Variable } from '@pbds/powerscript';

/** Immutable. Everything that is not null here is so for TypeScript, and all that it has narrowed is narrowed here. */
export class Flow {
  /** Code that cannot be reached, or that runs later. Nothing is known of it. */
  static readonly UNREACHED = new Flow(new Set(), new Set());
  static readonly START = new Flow(new Set(), new Set());

  private constructor(
    private readonly present: ReadonlySet<Variable>,
    /** The text of each reference that may have been narrowed to a literal or to null. */
    private readonly narrowed: ReadonlySet<string>,
  ) {}

  /** Where several paths meet. */
  static join(flows: readonly Flow[]): Flow {
    const [first = Flow.UNREACHED, ...others] = new Set(flows.filter((flow) => flow.isReached));
    if (others.length === 0) return first;
    const common = <Item>(of: (flow: Flow) => ReadonlySet<Item>) =>
      new Set([...of(first)].filter((item) => others.every((other) => of(other).has(item))));
    return new Flow(
      common((flow) => flow.present),
      common((flow) => flow.narrowed),
    );
  }

  get isReached(): boolean {
    return this !== Flow.UNREACHED;
  }

  isPresent(variable: Variable): boolean {
    return this.present.has(variable);
  }

  isNarrowed(reference: string): boolean {
    return !this.isReached || this.narrowed.has(reference);
  }

  withPresent(variable: Variable, isPresent: boolean): Flow {
    if (!this.isReached || this.present.has(variable) === isPresent) return this;
    return new Flow(changed(this.present, variable, isPresent), this.narrowed);
  }

  withNarrowed(reference: string, isNarrowed = true): Flow {
    if (!this.isReached || this.narrowed.has(reference) === isNarrowed) return this;
    return new Flow(this.present, changed(this.narrowed, reference, isNarrowed));
  }

  /** At the top of a loop or a CATCH, which may be reached after any of these has become null. */
  forgetting(assigned: ReadonlySet<Variable>): Flow {
    if (!this.isReached) return this;
    return new Flow(new Set([...this.present].filter((variable) => !assigned.has(variable))), this.narrowed);
  }

  /** With all that the other has narrowed too. */
  narrowedAs(other: Flow): Flow {
    if (!this.isReached || !other.isReached) return Flow.UNREACHED;
    return new Flow(this.present, new Set([...this.narrowed, ...other.narrowed]));
  }
}

function changed<Item>(items: ReadonlySet<Item>, item: Item, isIn: boolean): Set<Item> {
  const copy = new Set(items);
  if (isIn) copy.add(item);
  else copy.delete(item);
  return copy;
}
