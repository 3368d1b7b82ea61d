export type { Note } from './notes';
export { pdfChunks } from './print';
export type { ReportSource, Shown } from './source';
