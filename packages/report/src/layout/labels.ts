import { propertyFlag } from '@pbds/definition';
import type { Item } from '../page';
import { HAIR } from './band-cells';
import { BandFlow } from './band-flow';
import { numberIn } from './measures';
import type { Flow, Scene } from './scene';

/** Sheets of labels, one for each row. */
export function labelFlow(scene: Scene): Flow {
  const { definition } = scene.source;
  const { units, detail } = scene.plan;
  const setting = (name: string) => Math.max(0, numberIn(definition, `label.${name}`));
  const height = units.down(setting('height')) || detail.height;
  const [stepAcross, stepDown] = [
    units.across(setting('width') + setting('columns.spacing')),
    height + units.down(setting('rows.spacing')),
  ];
  const across = Math.max(1, Math.floor(setting('columns')));
  const label = { ...detail, height };
  const goesDown = propertyFlag(definition.properties, 'label.topdown');
  let next = 0;
  return {
    next(room, isForced) {
      const fitting = Math.min(
        Math.floor(setting('rows')) || Number.POSITIVE_INFINITY,
        Math.floor((room - height + HAIR) / (stepDown || 1)) + 1,
      );
      if (fitting < 1 && !isForced) return undefined;
      const [first, down] = [next, Math.max(1, fitting)];
      const count = Math.min(scene.rowCount - first, across * down);
      next += count;
      const draw = (out: Item[], x: number, y: number) => {
        scene.pageRows = [first, first + count - 1];
        for (let at = 0; at < count; at++) {
          const [column, line] = goesDown ? [Math.floor(at / down), at % down] : [at % across, Math.floor(at / across)];
          const slice = new BandFlow(scene, label, { row: first + at, end: first + at + 1 }).next(height, true);
          slice?.draw(out, x + column * stepAcross, y + line * stepDown);
        }
      };
      const lines = goesDown ? Math.min(down, count) : Math.ceil(count / across);
      return { height: Math.min(room, lines * stepDown), isLast: next >= scene.rowCount, draw };
    },
  };
}
