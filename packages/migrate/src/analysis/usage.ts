// What the scripts of the whole application use, where a declaration depends on that.
import {
  type Access,
  type Block,
  type ClassSymbol,
  classOf,
  declarationsOf,
  descendsFrom,
  eachExpression,
  type Program,
  type Routine,
  type Typed,
  type TypedUnit,
  type Variable,
} from '@pbds/powerscript';
import { familyOf } from './classes';

const OPENNESS: readonly Access[] = ['private', 'protected', 'public'];

export class Usage {
  /** The variables named as a class that some script uses. */
  readonly classGlobals = new Set<Variable>();
  /** In lower case. */
  readonly dynamicNames = new Set<string>();
  private readonly widened = new Map<Routine | Variable, Access>();

  constructor(
    private readonly program: Program,
    units: readonly TypedUnit[],
  ) {
    for (const unit of units) {
      for (const block of declarationsOf(unit))
        this.note(block, unit.classes.find((each) => each.settings === block || each.variables === block)?.symbol);
      for (const { body } of unit.functions) this.note(body, undefined);
      for (const { symbol, scripts } of unit.classes) for (const { body } of scripts) this.note(body, symbol);
    }
    for (const routine of [...program.members.values()].flat()) {
      if (routine.overrides) this.widen(familyOf(routine), routine.access === 'public' ? 'public' : 'protected');
    }
  }

  /** As declared, unless PowerScript allows a use that TypeScript would not. */
  accessOf(member: Routine | Variable): Access {
    const first = 'kind' in member ? familyOf(member) : member;
    return this.widened.get(first) ?? first.access ?? 'public';
  }

  private widen(member: Routine | Variable, access: Access): void {
    if (OPENNESS.indexOf(access) > OPENNESS.indexOf(this.accessOf(member))) this.widened.set(member, access);
  }

  private note(block: Block, user: ClassSymbol | undefined): void {
    const reach = (member: Routine | Variable, target: Typed | undefined) => {
      const isOwnKind = user !== undefined && target !== undefined && descendsFrom(classOf(target.type), user);
      const needed = member.owner === user ? 'private' : isOwnKind ? 'protected' : 'public';
      this.widen('kind' in member ? familyOf(member) : member, needed);
    };
    eachExpression(block, (node) => {
      if (node.kind === 'dynamic') this.dynamicNames.add(node.name.toLowerCase());
      else if (node.kind === 'call')
        reach(
          node.routine,
          node.ancestor && (node.ancestor !== user?.parent || node.target?.kind !== 'this') ? undefined : node.target,
        );
      else if (node.kind === 'variable') {
        const { variable } = node;
        if (variable.owner) reach(variable, node.target);
        else if (this.program.classGlobals.get(variable.name.toLowerCase()) === variable)
          this.classGlobals.add(variable);
      }
    });
  }
}
