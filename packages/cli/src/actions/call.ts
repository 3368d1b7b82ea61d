import { connect } from '@pbds/api';
import { loadApplication } from '@pbds/migrate';
import { type MessageBoxCall, openSession } from '@pbds/runtime';
import { EXIT } from '../exit';
import { printable } from '../printable';
import { type PrintFlags, printerOf } from './printing';

interface CallFlags extends PrintFlags {
  readonly db?: string;
  readonly open?: string | true;
  readonly refs?: boolean;
  readonly rollback?: boolean;
}

/** Nobody is there to answer, so the default button is taken. */
function messageBox({ title, text }: MessageBoxCall): void {
  console.error(`MessageBox: ${printable(title)}: ${printable(text)}`);
}

export async function call(folder: string, name: string, args: string[], flags: CallFlags): Promise<number> {
  const { application } = await loadApplication(folder);
  const library = (await application.library()).usePrinter(printerOf(flags));
  const database = flags.db ? await connect(flags.db, { library }) : undefined;
  try {
    const session = await openSession(application, { database, messageBox });
    try {
      if (flags.open !== undefined) await session.open(flags.open === true ? '' : flags.open);
      const answer = await session.call(name, args);
      await session.close(flags.rollback ? 'rollback' : 'commit');
      console.log(JSON.stringify(flags.refs ? answer : (answer.result ?? null)));
      return EXIT.success;
    } finally {
      await session.close('rollback');
    }
  } finally {
    await database?.close();
  }
}
