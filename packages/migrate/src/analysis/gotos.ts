// Gives GOTOs a structure. Most leave a labelled block or start a loop again. The others set a variable that says
// which label is sought, and go round a loop that skips everything before it.
import {
  type Action,
  type Block,
  checkComparison,
  eachStatement,
  lazily,
  literal,
  mapBlocks,
  read,
  type StatementOf,
  TYPES,
  type Typed,
  type TypedStatement,
  type Variable,
} from '@pbds/powerscript';

function named(kind: 'goto' | 'label', block: Block): string[] {
  const labels: string[] = [];
  eachStatement(block, (statement) => statement.kind === kind && labels.push(statement.label));
  return labels;
}

export const hasJump = (statement: TypedStatement): boolean =>
  named('goto', [statement]).length + named('label', [statement]).length > 0;

const placed = (action: Action, { line }: { line: number }): TypedStatement => ({
  ...action,
  line,
  followsBlankLine: false,
});

function counted(labels: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

/** `addVariable` declares a variable for the whole script. */
export function structureGotos(script: Block, addVariable: (variable: Variable) => void): Block {
  const totals = counted(named('goto', script));
  let dispatches = 0;
  const structure = (original: Block): Block => {
    const block = original.map((statement): TypedStatement => {
      if (statement.kind !== 'label' || totals.has(statement.label)) return mapBlocks(statement, structure);
      return { ...statement, kind: 'comment', text: ` ${statement.label}:`, isBlock: false, isTrailing: false };
    });
    // A label is dealt with in the innermost block that has all its GOTOs.
    const here = counted(named('goto', block));
    const labels = new Set(named('label', block).filter((label) => here.get(label) === totals.get(label)));
    if (labels.size === 0) return block;
    const direct = block.filter((statement) => statement.kind === 'label' && labels.has(statement.label));
    const regions = direct.length === labels.size && labels.size <= MOST_REGIONS ? asRegions(block, labels) : undefined;
    // No label of PowerScript's has a blank in it.
    return regions ?? new Dispatch(labels, `dispatch${' '.repeat(++dispatches)}`, addVariable).of(block);
  };
  return structure(script);
}

/** More would nest too deeply to read. */
const MOST_REGIONS = 12;

/** Undefined where a GOTO would have to enter a region. */
function asRegions(block: Block, labels: ReadonlySet<string>): Block | undefined {
  const own = (kind: 'goto' | 'label', part: Block) => named(kind, part).filter((label) => labels.has(label));
  const enters = (from: Block, into: Block) => own('goto', from).some((label) => own('label', into).includes(label));
  const places = block.flatMap((each, index) =>
    each.kind === 'label' && labels.has(each.label) ? { ...each, index } : [],
  );
  if (places.length === 0) return block;
  const region = (place: StatementOf<'label'>, repeats: boolean, body: Block) =>
    placed({ kind: 'region', label: place.label, repeats, body }, place);
  for (const place of places.toReversed()) {
    const [before, after] = [block.slice(0, place.index), block.slice(place.index + 1)];
    if (enters(before, after) || enters(after, before)) continue;
    const isLeft = own('goto', before).includes(place.label);
    const start = isLeft ? before.findIndex((each) => own('goto', [each]).length + own('label', [each]).length > 0) : 0;
    const [left, right] = [asRegions(before.slice(start), labels), asRegions(after, labels)];
    if (left === undefined || right === undefined) return undefined;
    return [
      ...before.slice(0, start),
      ...(isLeft ? [region(place, false, left)] : left),
      ...(own('goto', after).includes(place.label) ? [region(place, true, right)] : right),
    ];
  }
  return undefined;
}

class Dispatch {
  private readonly sought: Variable = { name: 'sought', type: TYPES.string, scope: 'local' };

  constructor(
    private readonly labels: ReadonlySet<string>,
    private readonly name: string,
    private readonly addVariable: (variable: Variable) => void,
  ) {
    addVariable(this.sought);
  }

  of(block: Block): Block {
    const start = block.findIndex(hasJump);
    const body = this.seeking(this.redirected(block.slice(start)));
    const place = { line: block[start]?.line ?? 0 };
    return [...block.slice(0, start), placed({ kind: 'region', label: this.name, repeats: true, body }, place)];
  }

  private seek(label: string, place: { line: number }): TypedStatement {
    return placed({ kind: 'assign', target: read(this.sought), value: literal(TYPES.string, label) }, place);
  }

  /** No label is sought while statements run as usual. */
  private seeks(...labels: string[]): Typed {
    return lazily(
      'or',
      labels.map((label) => checkComparison('=', read(this.sought), literal(TYPES.string, label))),
    );
  }

  private only(condition: Typed, body: Block): TypedStatement {
    const line = body[0]?.line ?? 0;
    return placed({ kind: 'if', branches: [{ line, condition, body }] }, { line });
  }

  private labelsIn(block: Block = []): string[] {
    return named('label', block).filter((label) => this.labels.has(label));
  }

  private redirected(block: Block): Block {
    return block.flatMap((statement) =>
      statement.kind === 'goto' && this.labels.has(statement.label)
        ? [this.seek(statement.label, statement), { ...statement, label: this.name }]
        : mapBlocks(statement, (inner) => this.redirected(inner)),
    );
  }

  /** What follows the last label needs no guard, since the block is entered only for a label of its own. */
  private seeking(block: Block): Block {
    const result: TypedStatement[] = [];
    let plain: TypedStatement[] = [];
    for (const statement of block) {
      const labels = this.labelsIn([statement]);
      if (labels.length === 0) {
        plain.push(statement);
        continue;
      }
      if (plain.length > 0) result.push(this.only(this.seeks(''), plain));
      plain = [];
      if (statement.kind === 'label') result.push(this.only(this.seeks(...labels), [this.seek('', statement)]));
      else result.push(this.only(this.seeks('', ...labels), this.entered(statement)));
    }
    return [...result, ...plain];
  }

  private entered(statement: TypedStatement): Block {
    const usually = (action: Action | undefined) =>
      action ? [this.only(this.seeks(''), [placed(action, statement)])] : [];
    const inner = mapBlocks(statement, (block) => this.seeking(block));
    if (inner.kind === 'loop' && inner.test?.isFirst) {
      const { condition, isUntil } = inner.test;
      const entry = isUntil ? this.seeks('') : this.seeks(...this.labelsIn([statement]));
      const test = { ...inner.test, condition: lazily(isUntil ? 'and' : 'or', [entry, condition]) };
      return [...usually(inner.start), { ...inner, start: undefined, test }];
    }
    if (inner.kind === 'if' && statement.kind === 'if') {
      const branches = inner.branches.map((branch, index) => {
        const labels = this.labelsIn(statement.branches[index]?.body).map((label) => this.seeks(label));
        return { ...branch, condition: lazily('or', [...labels, lazily('and', [this.seeks(''), branch.condition])]) };
      });
      const { value, holder } = inner.subject ?? {};
      const choosing: Action | undefined =
        value && holder && value !== holder ? { kind: 'assign', target: holder, value } : undefined;
      if (choosing && holder) this.addVariable(holder.variable);
      return [...usually(choosing), { ...inner, branches, subject: undefined }];
    }
    if (statement.kind !== 'try') return [inner];
    const closed = this.labelsIn([{ ...statement, body: [] }]);
    const mark = {
      need: 'invalid',
      subject: 'a GOTO into CATCH or FINALLY',
      line: statement.line,
      source: '',
    } as const;
    const refusal = placed({ kind: 'evaluate', value: { kind: 'mark', mark, type: TYPES.void } }, statement);
    return closed.length > 0 ? [this.only(this.seeks(...closed), [refusal]), inner] : [inner];
  }
}
