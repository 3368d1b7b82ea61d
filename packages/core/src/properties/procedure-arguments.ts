// The text of Table.InsertAction.Arguments and its kin: `(("id", column=("id", new, in)), …)`.
import type { ProcedureArgument } from '@pbds/definition';
import { convertSrd, quoteText } from '@pbds/srd';

export function parseProcedureArguments(text: string): readonly ProcedureArgument[] {
  const table = `table(column=(type=long name=a) insert.method="p" insert.method.arguments=${text || '()'} )`;
  return convertSrd(`release 22;\ndatawindow()\n${table}`).updateProcedures?.insert?.arguments ?? [];
}

export function procedureArgumentsText(list: readonly ProcedureArgument[]): string {
  const items = list.map(({ name, from, value, original, direction }) => {
    const details = [quoteText(value), from === 'column' && (original ? 'orig' : 'new'), direction].filter(Boolean);
    return `(${quoteText(name)},${from === 'unused' ? from : `${from}=(${details.join(',')})`})`;
  });
  return `(${items.join(',')})`;
}
