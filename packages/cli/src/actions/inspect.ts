import { type Findings, findingsOf, PROBLEM_KINDS } from '../convert/findings';
import { counted, Inputs } from '../convert/inputs';
import { EXIT } from '../exit';

interface InspectFlags {
  readonly json?: boolean;
  readonly encoding?: string;
}

/** Problems are the report's content, so only a file that cannot be read makes the command fail. */
export async function inspect(paths: string[], { json, encoding }: InspectFlags): Promise<number> {
  const inputs = new Inputs(paths, { encoding });
  const dataWindows: Findings[] = [];
  // The copy lets go of the file's whole text, which every string sliced from it would keep alive.
  for await (const { definition, file } of inputs) dataWindows.push(structuredClone(findingsOf(definition, file)));
  addMissingChildren(dataWindows);
  const unreadable = inputs.failures.map(({ code, message, details }) => ({ file: details.file, code, message }));
  const totals = totalsOf(dataWindows, unreadable.length);
  if (json) console.log(JSON.stringify({ dataWindows, unreadable, totals }, null, 2));
  else console.log([...dataWindows.map(findingsText), totalsText(totals)].join('\n\n'));
  return unreadable.length > 0 ? EXIT.failure : EXIT.success;
}

function addMissingChildren(all: readonly Findings[]): void {
  const known = new Set(all.map(({ name }) => name.toLowerCase()));
  for (const { children, problems } of all) {
    for (const child of children.filter((name) => !known.has(name))) {
      problems.push({ kind: 'missingChild', message: `the child ${child} is missing, and will stay empty` });
    }
  }
}

/** How often each key occurs, commonest first. */
function tally(keys: readonly string[]): Record<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]));
}

/** Every number counts DataWindows, but that of unreadable files. */
function totalsOf(all: readonly Findings[], unreadable: number) {
  const ready = all.filter(({ problems }) => problems.length === 0).length;
  return {
    dataWindows: all.length,
    ready,
    withProblems: all.length - ready,
    unreadable,
    sources: tally(all.map(({ source }) => source)),
    problems: tally(all.flatMap(({ problems }) => [...new Set(problems.map(({ kind }) => kind))])),
    globalFunctions: tally(all.flatMap(({ globalFunctions }) => globalFunctions)),
  };
}

const line = (label: string, text: string | undefined) => (text ? [`  ${label.padEnd(11)}${text}`] : []);

function findingsText(findings: Findings): string {
  return [
    `${findings.name} (${findings.file})`,
    ...line('source', [findings.source, findings.procedure].filter(Boolean).join(' ')),
    ...line('tables', findings.tables.join(', ')),
    ...line('updates', findings.updateTable),
    ...line('arguments', findings.arguments.map(({ name, type }) => `${name} ${type}`).join(', ')),
    ...line('children', findings.children.join(', ')),
    ...findings.problems.flatMap(({ message }) => line('problem', message.replace(/\s+/g, ' '))),
  ].join('\n');
}

function totalsText(totals: ReturnType<typeof totalsOf>): string {
  const listed = (counts: Record<string, number>) =>
    Object.entries(counts)
      .map(([name, count]) => `${name} ${count}`)
      .join(', ');
  return [
    `${counted(totals.dataWindows, 'DataWindow')}: ${totals.ready} ready, ${totals.withProblems} with problems`,
    ...line('unreadable', totals.unreadable > 0 ? counted(totals.unreadable, 'file') : undefined),
    ...line('sources', listed(totals.sources)),
    ...Object.entries(PROBLEM_KINDS).flatMap(([kind, label]) =>
      line('problem', totals.problems[kind] ? `${totals.problems[kind]} with ${label}` : undefined),
    ),
    ...line('functions', listed(totals.globalFunctions)),
  ].join('\n');
}
