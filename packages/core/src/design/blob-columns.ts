import { type Definition, propertyText } from '@pbds/definition';

/** The columns, counted from 0 and ascending, that a TableBlob or an InkPicture reads by its key clause, and no SELECT. */
export function controlBlobs({ controls, columns }: Definition): number[] {
  const indexes = controls
    .filter(({ kind }) => kind === 'tableblob' || kind === 'inkpic')
    .map(({ properties }) => Number(propertyText(properties, 'id')) - 1);
  return [...new Set(indexes)].filter((index) => columns[index]?.type === 'blob').sort((a, b) => a - b);
}
