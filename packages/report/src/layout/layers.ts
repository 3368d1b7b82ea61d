import { propertyFlag } from '@pbds/definition';
import type { Item } from '../page';
import { drawBorder, drawControl } from './controls';
import type { Band } from './plan';
import type { Flow, Scene } from './scene';

/** How far down the layers behind and before the bands reach. */
export function layersHeight({ plan }: Scene): number {
  const parts = [...plan.background.parts, ...plan.foreground.parts].filter(({ visible }) => visible);
  return parts.reduce((most, { look }) => Math.max(most, look.y + look.height), 0);
}

/** A layer belongs to the page, and shows its first row. `size` is what a graph fills that is sized to the display. */
export function drawLayer(
  out: Item[],
  scene: Scene,
  layer: Band,
  x: number,
  y: number,
  size?: { width: number; height: number },
): void {
  const row = scene.pageRows?.[0] ?? 0;
  for (const part of layer.parts.filter((each) => scene.isVisible(each, row))) {
    const look = scene.look(part, row);
    const fills = size && propertyFlag(part.control.properties, 'sizetodisplay');
    const box = fills ? { x, y, ...size } : { x: x + look.x, y: y + look.y, width: look.width, height: look.height };
    if (part.control.kind !== 'report') {
      drawControl(out, scene, part, row, box, look);
      continue;
    }
    const slice = scene.openNested(part, row, box.width)?.next(box.height, true);
    if (slice?.isLast === false) scene.noteCut(part);
    slice?.draw(out, box.x, box.y);
    drawBorder(out, look.border, box);
  }
}

/** A DataWindow of the graph style, which has only layers. */
export function graphFlow(scene: Scene, width: number, height: number): Flow {
  return {
    next(room, isForced) {
      if (height > room && !isForced) return undefined;
      const size = { width, height: Math.min(height, room) };
      const draw = (out: Item[], x: number, y: number) => {
        scene.pageRows = [0, scene.rowCount - 1];
        for (const layer of [scene.plan.background, scene.plan.foreground]) drawLayer(out, scene, layer, x, y, size);
      };
      return { height: size.height, isLast: true, draw };
    },
  };
}
