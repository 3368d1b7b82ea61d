import { type FoundDefinition, streamDefinitions } from '@pbds/srd';
import { DataStoreError } from '@pbds/values';
import { reportFailure } from '../exit';

/** The inputs of convert or inspect hold no DataWindow. */
function noDataWindows(paths: readonly string[]): DataStoreError {
  return new DataStoreError('NO_DATAWINDOWS', `Found no DataWindow in ${paths.join(', ')}`);
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The DataWindows that a command was pointed at. Warnings and broken files are printed as they come. */
export class Inputs {
  readonly failures: DataStoreError[] = [];

  constructor(
    private readonly paths: readonly string[],
    private readonly options: { readonly encoding?: string; readonly sourcesOnly?: boolean },
  ) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<FoundDefinition> {
    const onWarning = (message: string) => console.error(`warning: ${message}`);
    const onError = (error: DataStoreError) => this.fail(error);
    let isEmpty = true;
    for await (const found of streamDefinitions(this.paths, { ...this.options, onWarning, onError })) {
      isEmpty = false;
      yield found;
    }
    if (isEmpty && this.failures.length === 0) throw noDataWindows(this.paths);
  }

  private fail(error: DataStoreError): void {
    this.failures.push(error);
    reportFailure(error);
  }
}
