import { Breaks, compileExpression } from '@pbds/expression';
import { ColumnTable, dataType, SlotList } from '@pbds/values';

/** A scope and a context from `'name type'` columns and rows of values. */
export function rowsOf(columns, rows, { groups = [], computes = {}, scope: moreScope = {}, ...moreContext } = {}) {
  const fields = columns.map((text) => ({ name: text.split(' ')[0], type: dataType(text.split(' ')[1]) }));
  const table = new ColumnTable(fields);
  for (const row of rows) {
    const slot = table.addRows();
    row.forEach((value, column) => {
      if (!table.vector(column).set(slot, value)) throw new Error(`${value} is no ${columns[column]}`);
    });
  }
  const scope = {
    fields,
    groupCount: groups.length,
    computes: Object.entries(computes).map(([name, expression]) => ({ name, expression })),
    ...moreScope,
  };
  const context = { table, slots: SlotList.range(0, rows.length), ...moreContext };
  const breaks = new Breaks(
    groups.map((key) => [compileExpression(key, scope)]),
    context,
  );
  context.groups = (level) => breaks.level(level);
  const text = (expression, row = 1) => compileExpression(expression, scope).text(context, row - 1);
  return { scope, context, text, down: (expression) => rows.map((_, at) => text(expression, at + 1)).join('|') };
}
