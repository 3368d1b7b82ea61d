// A graph's title and legend, around its plot.
import type { Fonts } from '../fonts/fonts';
import { setLabel } from '../fonts/lettering';
import { lineHeight } from '../fonts/lines';
import type { Box, Item } from '../page';
import { drawPies } from './pie';
import { drawPlot } from './plot';
import { type Chart, colorAt, type Labeller } from './types';

const PADDING = 5;

/** Draws it along the foot of a box, and gives its height. */
function drawLegend(out: Item[], labels: Labeller, names: readonly string[], box: Box): number {
  const { height } = labels;
  const widest = names.reduce((most, name) => Math.max(most, labels.width(name)), 0) + 2 * height;
  const mostLines = Math.max(1, Math.floor(box.height / 3 / height));
  const across = Math.min(
    names.length,
    Math.max(1, Math.floor(box.width / widest), Math.ceil(names.length / mostLines)),
  );
  const [width, lines] = [Math.min(widest, box.width / across), Math.ceil(names.length / across)];
  for (const [at, name] of names.entries()) {
    const x = box.x + (box.width - across * width) / 2 + (at % across) * width;
    const y = box.y + box.height - (lines - Math.floor(at / across)) * height;
    out.push({ kind: 'box', x, y: y + height * 0.2, width: height * 0.6, height: height * 0.6, fill: colorAt(at) });
    labels.write(name, { x: x + height, y, width: Math.max(1, width - height) }, { alignment: 'left' });
  }
  return lines * height + PADDING;
}

export function drawChart(out: Item[], fonts: Fonts, chart: Chart, box: Box): void {
  const size = Math.max(5, Math.min(9, box.height / 22, box.width / 30));
  const font = { face: chart.face, size, isBold: false, isItalic: false };
  const labels: Labeller = {
    height: lineHeight(font),
    width: (text) => fonts.width(text, font),
    write: (text, place, style) =>
      setLabel(
        out,
        fonts,
        text,
        { height: lineHeight(font), ...place },
        { font, color: '#000000', alignment: 'center', ...style },
      ),
  };
  let { x, y, width, height } = {
    x: box.x + PADDING,
    y: box.y + PADDING,
    width: box.width - 2 * PADDING,
    height: box.height - 2 * PADDING,
  };
  if (Math.min(width, height) < 4 * PADDING) return;
  if (chart.title) {
    const large = { ...font, size: size * 1.3, isBold: true };
    labels.write(chart.title, { x, y, width }, { font: large });
    y += lineHeight(large) + PADDING;
    height -= lineHeight(large) + PADDING;
  }
  const names = chart.kind === 'pie' ? chart.categories : chart.series.map(({ name }) => name);
  if (chart.hasLegend && names.some(Boolean)) height -= drawLegend(out, labels, names, { x, y, width, height });
  (chart.kind === 'pie' ? drawPies : drawPlot)(out, labels, chart, { x, y, width, height });
}
