// Check boxes and radio buttons.
import { propertyFlag, propertyText } from '@pbds/definition';
import { setLabel } from '../fonts/lettering';
import { lineHeight } from '../fonts/lines';
import type { Box, Item } from '../page';
import { BLACK, WHITE } from './colors';
import { type Look, withoutAccelerator } from './look';
import type { Part } from './plan';
import type { Scene } from './scene';

const SIDE = 8;
const LABEL_GAP = 3;
const OUTLINE = { color: BLACK, width: 0.5 };

function isChosen(value: unknown, choice: string | undefined): boolean {
  if (value === null || choice === undefined) return false;
  return typeof value === 'string' ? value.trimEnd() === choice.trimEnd() : Number(value) === Number.parseFloat(choice);
}

/** Sets the label, and gives the place of the mark beside it. */
function labelled(out: Item[], scene: Scene, label: string, box: Box, look: Look, isLabelFirst: boolean): Box {
  const y = box.y + (box.height - SIDE) / 2;
  if (label.trim() === '') return { x: box.x + (box.width - SIDE) / 2, y, width: SIDE, height: SIDE };
  const taken = SIDE + LABEL_GAP;
  const top = box.y + (box.height - lineHeight(look.font)) / 2;
  const cell = { ...box, x: box.x + (isLabelFirst ? 0 : taken), y: top, width: Math.max(1, box.width - taken) };
  setLabel(out, scene.sheet.fonts, withoutAccelerator(label), cell, { ...look, alignment: 'left' });
  return { x: isLabelFirst ? box.x + box.width - SIDE : box.x + 0.5, y, width: SIDE, height: SIDE };
}

export function drawCheckBox(out: Item[], scene: Scene, { control }: Part, value: unknown, box: Box, look: Look): void {
  const setting = (name: string) => propertyText(control.properties, `checkbox.${name}`);
  const mark = labelled(
    out,
    scene,
    setting('text') ?? '',
    box,
    look,
    propertyFlag(control.properties, 'checkbox.lefttext'),
  );
  const { x, y } = mark;
  out.push({ kind: 'box', ...mark, pen: OUTLINE, fill: isChosen(value, setting('other')) ? '#c0c0c0' : WHITE });
  if (!isChosen(value, setting('on'))) return;
  const points = [
    [x + 1.6, y + 4.2],
    [x + 3.3, y + 6.2],
    [x + 6.5, y + 1.8],
  ] as const;
  out.push({ kind: 'path', points, pen: { color: BLACK, width: 1 } });
}

export function drawRadioButtons(
  out: Item[],
  scene: Scene,
  { control }: Part,
  value: unknown,
  box: Box,
  look: Look,
): void {
  const choices = scene.source.definition.columns[(control.id ?? 0) - 1]?.values ?? [];
  const across = Math.max(1, Number(propertyText(control.properties, 'radiobuttons.columns')) || 1);
  const [width, height] = [box.width / across, box.height / Math.ceil(choices.length / across)];
  for (const [at, { display, data }] of choices.entries()) {
    const place = { x: box.x + (at % across) * width, y: box.y + Math.floor(at / across) * height, width, height };
    const mark = labelled(out, scene, display, place, look, propertyFlag(control.properties, 'radiobuttons.lefttext'));
    out.push({ kind: 'ellipse', ...mark, pen: OUTLINE, fill: WHITE });
    if (isChosen(value, data))
      out.push({ kind: 'ellipse', x: mark.x + 2, y: mark.y + 2, width: 4, height: 4, fill: BLACK });
  }
}
