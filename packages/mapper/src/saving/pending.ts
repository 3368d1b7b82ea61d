import { AsyncLocalStorage } from 'node:async_hooks';
import type { DataContext } from '@pbds/sql';
import { save, type Work } from './save';
import type { SaveResult } from './writer';

/** One call of `db.transaction`, while it runs. */
interface Frame {
  readonly outer: Frame | undefined;
  readonly owner: Pending;
  ended: boolean;
}

/** The work that one chain of calls has tracked. */
export interface Unit {
  work: Work[];
  /** The save that has taken its work and not yet ended. */
  saving?: Promise<unknown> | undefined;
}

const frames = new AsyncLocalStorage<Frame>();

/** The unsaved work of one mapper, kept apart by the chain and the transaction that it was tracked in. */
export class Pending {
  private readonly units = new Map<Unit, Frame | undefined>();
  /** Chains whose own save failed. The mapper can retry them until it is given other work. */
  private readonly failed = new Set<Unit>();

  constructor(private readonly context: DataContext) {}

  add(unit: Unit, work: readonly Work[]): void {
    for (const other of this.failed) this.units.delete(other);
    this.failed.clear();
    for (const item of work) unit.work.push(item);
    this.units.set(unit, this.frame());
  }

  /** Runs a transaction's work. What it tracks is hidden from other callers, and dropped if it fails. */
  async apart<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const frame: Frame = { outer: frames.getStore(), owner: this, ended: false };
    let succeeded = false;
    try {
      const result = await frames.run(frame, work);
      succeeded = true;
      return result;
    } finally {
      frame.ended = true;
      for (const [unit, within] of this.units) {
        if (within === frame && succeeded) this.units.set(unit, this.frame());
        else if (within === frame) this.units.delete(unit);
      }
    }
  }

  clear(): void {
    for (const unit of this.visible()) {
      unit.work = [];
      this.units.delete(unit);
    }
  }

  saveAll(): Promise<SaveResult> {
    return this.save(this.visible());
  }

  async saveUnit(unit: Unit): Promise<SaveResult> {
    // If that save fails the work comes back, and this one has to try it too.
    while (unit.saving) await unit.saving.catch(() => {});
    return this.save([unit], true);
  }

  private frame(from = frames.getStore()): Frame | undefined {
    let frame = from;
    while (frame && (frame.owner !== this || frame.ended)) frame = frame.outer;
    return frame;
  }

  /** The units of the running transaction, of those around it, and of none. */
  private visible(): Unit[] {
    const around = new Set<Frame | undefined>([undefined]);
    for (let frame = frames.getStore(); frame; frame = frame.outer) around.add(frame);
    return [...this.units].flatMap(([unit, frame]) => (around.has(frame) ? unit : []));
  }

  /** Takes the work at once, so that what is tracked while it is being saved waits for the next save. */
  private async save(units: readonly Unit[], isChain = false): Promise<SaveResult> {
    const taken = units.map((unit) => ({ unit, work: unit.work.splice(0), frame: this.units.get(unit) }));
    const giveBack = () => {
      for (const { unit, work } of taken) unit.work = work.concat(unit.work);
    };
    for (const unit of units) this.units.delete(unit);
    const saving = save(
      this.context,
      taken.flatMap(({ work }) => work),
    );
    for (const unit of units) unit.saving = saving;
    try {
      const result = await saving;
      this.context.onRollback(giveBack);
      return result;
    } catch (error) {
      giveBack();
      for (const { unit, frame } of taken) this.units.set(unit, frame && this.frame(frame));
      if (isChain) this.failed.add(units[0] as Unit);
      throw error;
    } finally {
      for (const unit of units) if (unit.saving === saving) unit.saving = undefined;
    }
  }
}
