import fs from 'node:fs';
import path from 'node:path';
import type { Printer, PrintJob } from '@pbds/api';
import { safeFileStem, writeFileWhole } from '@pbds/export';
import { checkPrintOptions, type PaperName } from '@pbds/values';
import { printable } from '../printable';

export interface PrintFlags {
  readonly paper?: string;
  readonly landscape?: boolean;
  readonly fitToWidth?: boolean;
  readonly fonts?: string[];
  readonly pictures?: string[];
  readonly printTo?: string;
}

/** Each job gets the first number that no file in the folder has. */
function printingTo(folder: string): Printer['onPrint'] {
  const taken = new Set<string>();
  return async ({ dataObject, pdf }: PrintJob) => {
    const fileOf = (number: number) => path.join(folder, `${safeFileStem(dataObject)}-${number}.pdf`);
    let number = 1;
    while (taken.has(fileOf(number)) || fs.existsSync(fileOf(number))) number++;
    const file = fileOf(number);
    taken.add(file);
    try {
      fs.mkdirSync(folder, { recursive: true });
      await writeFileWhole(file, [pdf]);
    } finally {
      taken.delete(file);
    }
  };
}

export function printerOf({ paper, landscape, fitToWidth, fonts, pictures, printTo }: PrintFlags): Printer {
  const printer = { paper: paper?.toLowerCase() as PaperName | undefined, landscape, fitToWidth, fonts, pictures };
  checkPrintOptions(printer);
  const onNotice = (message: string) => console.error(`pbds: note: ${printable(message)}`);
  return { ...printer, onNotice, onPrint: printTo === undefined ? undefined : printingTo(printTo) };
}
