import { counted } from '../convert/inputs';
import { printable } from '../printable';
import { type Findings, NOTE_KINDS, PROBLEM_KINDS } from './findings';
import { type Plan, tallyRemarks } from './plan';

/** So many functions or children are named under a cause, so that the summary fits on one screen. */
const MOST_NAMED = 4;

const line = (label: string, text: string | undefined) =>
  text ? [`  ${label.padEnd(11)}${printable(text.replace(/\s+/g, ' '))}`] : [];
const ranked = (count: number, text: string, depth = 0) =>
  `${String(count).padStart(6 + 4 * depth)}  ${printable(text)}`;

const listed = (counts: Record<string, number>) =>
  Object.entries(counts)
    .map(([name, count]) => `${name} ${count}`)
    .join(', ');

export function findingsText(findings: Findings, { functions }: Plan): string {
  return [
    printable(`${findings.name} (${findings.file})`),
    ...line('source', [findings.source, findings.procedure].filter(Boolean).join(' ')),
    ...line('tables', findings.tables.join(', ')),
    ...line('updates', findings.updateTable),
    ...line('arguments', findings.arguments.map(({ name, type }) => `${name} ${type}`).join(', ')),
    ...line('children', findings.children.join(', ')),
    ...findings.globalFunctions.flatMap((name) => line('function', functions[name]?.signature)),
    ...findings.problems.flatMap(({ message }) => line('problem', message)),
    ...findings.notes.flatMap(({ message }) => line('note', message)),
  ].join('\n');
}

interface Totals {
  readonly dataWindows: number;
  readonly ready: number;
  readonly withProblems: number;
  readonly unreadable: number;
  readonly sources: Record<string, number>;
}

export function summaryText(all: readonly Findings[], totals: Totals, { causes }: Plan): string {
  const causeLines = causes.flatMap(({ kind, blocks, subjects }) => [
    ranked(blocks, PROBLEM_KINDS[kind]),
    ...subjects.slice(0, MOST_NAMED).map((subject) => ranked(subject.blocks, `${subject.name}: ${subject.advice}`, 1)),
    ...(subjects.length > MOST_NAMED ? [`${' '.repeat(12)}and ${subjects.length - MOST_NAMED} more`] : []),
  ]);
  const notes = all.map((findings) => findings.notes);
  const noteLines = Object.entries(tallyRemarks(notes)).map(([kind, count]) => {
    const subjects = listed(tallyRemarks(notes, kind));
    return ranked(count, `${NOTE_KINDS[kind as keyof typeof NOTE_KINDS]}${subjects && ` (${subjects})`}`);
  });
  return [
    `${counted(totals.dataWindows, 'DataWindow')}: ${totals.ready} ready, ${totals.withProblems} with problems`,
    ...line('unreadable', totals.unreadable > 0 ? counted(totals.unreadable, 'file') : undefined),
    ...line('sources', listed(totals.sources)),
    ...(causeLines.length > 0 ? ['', 'Causes, by the DataWindows that each blocks:', ...causeLines] : []),
    ...(noteLines.length > 0 ? ['', 'Notes, which block nothing:', ...noteLines] : []),
  ].join('\n');
}
