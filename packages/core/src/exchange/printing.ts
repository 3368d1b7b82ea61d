import { type Control, propertyText } from '@pbds/definition';
import type { Chunks, PdfOptions } from '@pbds/export';
import type { RowContext } from '@pbds/expression';
import type * as Report from '@pbds/report';
import { checkPrintOptions, DataStoreError, loadOptional, messageOf } from '@pbds/values';
import { inTurn } from '../editing/pace';
import { notApplicable } from '../errors';
import { displayedText, displayedValue, listedDisplay } from '../evaluate/display-values';
import type { Family } from './family';
import { isRehearsal } from './rehearsal';

const NOTHING: Report.Shown = { text: '', value: null, isFigure: false };

/** PDFKit takes a tenth of a second to load, which programs that never print should not pay. */
const report = (): typeof Report => loadOptional('pdf', () => require('@pbds/report'));

function reportSource(store: Family, given: RowContext): Report.ReportSource {
  const { view, children } = store;
  const { design, definition } = view;
  const rows = view.contextOf(given.slots, given.rowOffset);
  const slotAt = (row: number) => (row < rows.slots.length ? rows.slots.at(row) : undefined);

  function shownColumn(control: Control, row: number, format: string): Report.Shown {
    const [column, slot] = [(control.id ?? 0) - 1, slotAt(row)];
    const vector = rows.table.vectors[column];
    if (vector === undefined || slot === undefined || vector.type.kind === 'blob') return NOTHING;
    const listed = listedDisplay(store, column, slot);
    const text = listed ?? displayedText(store, column, slot, { control, format });
    return { text, value: vector.get(slot), isFigure: listed === undefined && vector.type.kind !== 'string' };
  }

  function shownCompute(control: Control, row: number, format: string): Report.Shown {
    if (!control.expression?.trim()) return NOTHING;
    const compiled = design.compute(control);
    const value = compiled.evaluate(rows, row);
    const isText = compiled.type === 'string' || (compiled.type === 'unknown' && typeof value === 'string');
    return { text: displayedValue(view, compiled, value, format), value, isFigure: !isText };
  }

  return {
    definition,
    rows,
    again: () => reportSource(store, given),
    expression: (text) => design.expression(text),
    expressionIfValid: (text) => design.expressionIfValid(text),
    shown: (control, row, format) => (control.kind === 'column' ? shownColumn : shownCompute)(control, row, format),
    nested(control, row) {
      const child = children.report(control, slotAt(row));
      return child && reportSource(child, child.view.printContext());
    },
  };
}

/** Rows as a PDF. What it lacks is told, and becomes the store's last error. */
export function printed(store: Family, rows: RowContext, { printing = {}, onNotice }: PdfOptions = {}): Chunks {
  const given = Object.entries(printing).filter(([, value]) => value !== undefined);
  const options = { ...store.view.host.printer, ...Object.fromEntries(given) };
  const { name } = store.view.definition;
  checkPrintOptions(options);
  return report().pdfChunks(reportSource(store, rows), options, (notes) => {
    if (isRehearsal()) return;
    const losses = notes.filter(({ isLoss }) => isLoss).map(({ message }) => message);
    if (losses.length > 0) {
      const message = `${name} is not printed whole. ${losses.join('. ')}`;
      const error = new DataStoreError('PRINT_INCOMPLETE', message, { dataWindow: name });
      if (options.strict) throw error;
      store.view.host.fail(error);
    }
    for (const { message } of notes) (onNotice ?? options.onNotice)?.(message);
  });
}

/** The primary buffer as a PDF in memory. */
export function pdfOf(store: Family): Promise<Buffer> {
  const { view } = store;
  view.design.requireDefinition();
  return inTurn(view.rows, (turn) =>
    turn.evaluate(() => {
      view.rows.requireCurrent();
      return Buffer.concat([...printed(store, view.printContext())]);
    }),
  );
}

export async function sendToPrinter(store: Family): Promise<void> {
  const { onPrint } = store.view.host.printer;
  if (onPrint === undefined) throw notApplicable('There is no printer: give printing.onPrint, or use SaveAs with PDF!');
  const pdf = await pdfOf(store);
  const { name, properties } = store.view.definition;
  const setting = (property: string) => propertyText(properties, `print.${property}`) ?? '';
  const copies = Math.max(1, Number(setting('copies')) || 1);
  try {
    await onPrint({
      dataObject: name,
      documentName: setting('documentname'),
      printerName: setting('printername'),
      copies,
      pdf,
    });
  } catch (cause) {
    throw new DataStoreError(
      'PRINT_FAILED',
      `${name} could not be printed: ${messageOf(cause)}`,
      { dataWindow: name },
      { cause },
    );
  }
}
